package lariat.portfolio;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.engine.core.WorkClock;
import org.jspecify.annotations.Nullable;

/**
 * Says which answer counts, and which jobs could still give it. In real time that is the first to
 * come. In a repeatable search it is the one of least {@link WorkClock rank}, so the jobs that have
 * yet to reach that rank go on until they do.
 */
final class Referee {
  private static final long OUT = -1;

  private final Budget budget;
  private final boolean ranks;
  private final long horizon;
  private final List<Job> jobs = new ArrayList<>();
  private final Set<Race> groups = new LinkedHashSet<>();
  private final Race whole = new Race();

  /** The rank by which every group has a plan. */
  private long groupsSolved = WorkClock.NEVER;

  private int unsolvedGroups;

  /** The rank at which the last awaited job ended, once all have. */
  private long end = WorkClock.NEVER;

  private boolean hasEnded;

  Referee(List<Method> methods, Budget budget, boolean ranks) {
    this.budget = budget;
    this.ranks = ranks;
    horizon = budget.workLeft();
    int turn = 0;
    for (Method method : methods) {
      int part = 0;
      for (Job job : method.jobs()) {
        job.place = jobs.size();
        job.start = ranks ? method.role.start(turn, part++) : 0;
        jobs.add(job);
        if (job.race != null && method.seeks != Method.Seeks.PROOFS) {
          groups.add(job.race);
        }
      }
      turn += method.jobs().isEmpty() ? 0 : 1;
    }
    unsolvedGroups = groups.size();
  }

  /** The budget for a run of a job. */
  Budget enter(Job job, Budget search) {
    if (!ranks) {
      return search.child();
    }
    WorkClock clock = new WorkClock(job.start, job::price, horizon);
    clock.cutOffAfter(cutoff(job));
    job.clock = clock;
    return search.fork(clock);
  }

  boolean wants(Job job) {
    return job.isWanted() && job.rank() <= cutoff(job);
  }

  /** Whether the search goes on for as long as this method does. */
  boolean awaits(Method method) {
    return method.role.awaited || isClosing();
  }

  /** Whether the jobs that are left only have to reach a known rank. */
  boolean isClosing() {
    return hasEnded || whole.answer() != null;
  }

  void hear(Job job, Result answer) {
    if (!wants(job) && ranks) {
      return;
    }
    Race race = job.race != null && answer instanceof Result.Solved ? job.race : whole;
    boolean isNew = race.answer() == null;
    race.offer(job, answer);
    if (groups.contains(race) && (unsolvedGroups -= isNew ? 1 : 0) == 0) {
      groupsSolved = groups.stream().mapToLong(Race::rank).max().orElseThrow();
    }
  }

  /** Hears that no awaited job is left; returns whether the others are to catch up with them. */
  boolean close() {
    if (!ranks || isClosing()) {
      return false;
    }
    hasEnded = true;
    end = lastAwaited();
    return true;
  }

  /** The answer for the whole problem, if there is one. Its work is charged to the budget. */
  @Nullable Result verdict() {
    Job winner = whole.winner();
    boolean counts =
        winner != null
            && (!ranks
                || budget.isStopped()
                || (whole.rank() <= cutoff(winner)
                    && (winner.method.role.awaited || whole.rank() <= lastAwaited())));
    if (counts) {
      budget.charge(whole.work());
    } else if (hasSolvedGroups()) {
      budget.charge(groups.stream().mapToLong(Race::work).sum());
    } else if (ranks && lastAwaited() > horizon) {
      budget.charge(horizon + 1);
    }
    return counts ? whole.answer() : null;
  }

  /** Whether an answer counts that comes only while the stopped jobs wind down. */
  boolean takesLate(Job job, Result answer) {
    return (!ranks || budget.isStopped())
        && (job.race == null || answer instanceof Result.Infeasible);
  }

  boolean hasSolvedGroups() {
    return !groups.isEmpty() && unsolvedGroups == 0;
  }

  /** The last rank at which a job's answer would count. */
  long cutoff(Job job) {
    boolean plans = job.method.seeks != Method.Seeks.PROOFS;
    long cutoff = ranks ? Math.min(horizon, end) : WorkClock.NEVER;
    long rank = Math.min(groupsSolved, job.race == null ? WorkClock.NEVER : job.race.rank());
    if (rank < WorkClock.NEVER) {
      cutoff = plans && ranks ? Math.min(cutoff, rank) : OUT;
    }
    Job winner = whole.winner();
    if (winner != null) {
      cutoff = ranks && isRival(job, winner) ? Math.min(cutoff, whole.rank()) : OUT;
    }
    return cutoff;
  }

  /** A problem with a plan has no proof. And one from the background counts only until the end. */
  private boolean isRival(Job job, Job winner) {
    return whole.answer() instanceof Result.Solved
        ? job.method.seeks != Method.Seeks.PROOFS
        : job.method.seeks != Method.Seeks.PLANS || !winner.method.role.awaited;
  }

  private long lastAwaited() {
    long last = 0;
    for (Job job : jobs) {
      if (job.method.role.awaited) {
        Race race = job.race;
        last = Math.max(last, race == null || race.answer() == null ? job.rank() : race.rank());
      }
    }
    return last;
  }
}
