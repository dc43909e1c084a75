package lariat.planner.schedule;

import java.util.ArrayList;
import lariat.planner.demand.Branch;
import java.util.Collections;
import lariat.planner.demand.Demand;
import java.util.List;
import lariat.planner.demand.Reading;
import java.util.SplittableRandom;
import lariat.planner.demand.Task;
import lariat.instance.Window;

/** Builds a proposal by inserting the tasks one by one: first the jobs, and then the rules. */
public final class Proposer {
  /** Least travel alone would give nearly all work to one robot. */
  private static final int HASTE = 2;

  /** The ruins for one job that does not fit, and for all of them. */
  private static final int MOST_RUINS_EACH = 16;

  private static final int MOST_RUINS = 100;

  private final Separations orders;
  private final Reading reading;
  private final SplittableRandom random;
  private final Insertion.Objective earlyAndShort;
  private final List<Task> open = new ArrayList<>();
  private Draft draft;
  private int ruins;

  /** A job, and what decides its turn. */
  private record Job(Task task, int freedom, long deadline) implements Comparable<Job> {
    @Override
    public int compareTo(Job other) {
      return freedom != other.freedom ? freedom - other.freedom : Long.compare(deadline, other.deadline);
    }
  }

  private Proposer(Separations orders, SplittableRandom random, boolean varies, Runnable poll) {
    this.orders = orders;
    this.random = random;
    reading = orders.reading();
    earlyAndShort = new Insertion.Objective(HASTE, varies ? random : null, poll);
    draft = Draft.empty(orders);
  }

  /**
   * Tasks that fit nowhere are left open.
   *
   * @param varies whether to pass over some alternatives, since an earlier proposal has failed
   */
  public static Proposal propose(
      Separations orders, SplittableRandom random, boolean varies, Runnable poll) {
    return new Proposer(orders, random, varies, poll).propose();
  }

  private Proposal propose() {
    List<Job> jobs = new ArrayList<>();
    List<Task> rules = new ArrayList<>();
    for (Task task : reading.tasks()) {
      if (reading.isRule(task.conjunct())) {
        rules.add(task);
      } else {
        jobs.add(job(task));
      }
    }
    Collections.sort(jobs);
    List<Task> recurring = new ArrayList<>();
    for (Job job : jobs) {
      if (!Insertion.insert(draft, job.task(), earlyAndShort)) {
        if (job.task().longestPeriod() > 0) {
          recurring.add(job.task());
        } else {
          makeRoomFor(job.task());
        }
      }
    }
    Insertion.Objective leastTravel = new Insertion.Objective(0, earlyAndShort.blinking(), earlyAndShort.poll());
    List<Task> tails = new Unroller(reading, draft, leastTravel).unroll(rules);
    draft = new Tails(orders, draft, leastTravel, open).place(tails, recurring);
    return new Proposal(draft.tasks(), open, draft.schedule());
  }

  /** Jobs without a stay come first, and those that leave a choice of robots last. */
  private Job job(Task task) {
    List<Demand> stays = offeredStays(task);
    long deadline = Window.NEVER;
    for (Demand stay : stays) {
      deadline = Math.min(deadline, reading.instants().latest(stay.from()));
    }
    boolean isShared = false;
    for (Demand stay : stays) {
      isShared |= !stay.robot().equals(stays.get(0).robot()) && stay.branch().excludes(stays.get(0).branch());
    }
    return new Job(task, stays.isEmpty() ? 0 : isShared ? 2 : 1, deadline);
  }

  /** Takes out ever more tasks round a job, and puts it in first. One of them may take its part. */
  private void makeRoomFor(Task job) {
    Task homeless = job;
    boolean hasHope = !offeredStays(job).isEmpty() && Insertion.insert(Draft.empty(orders), job, earlyAndShort);
    for (int round = 0; hasHope && round < MOST_RUINS_EACH && ruins++ < MOST_RUINS; round++) {
      Schedule schedule = draft.schedule();
      List<Demand> stays = offeredStays(homeless);
      Demand seed = stays.get(random.nextInt(stays.size()));
      long opens = reading.instants().earliest(seed.from());
      long closes = Math.min(reading.instants().latest(seed.from()), schedule.timing().last());
      long tick = opens + random.nextLong(Math.max(0, closes - opens) + 1);
      List<Task> ruined = new Ruin(draft.tasks(), schedule, random).near(seed, tick, 2 + round);
      Draft changed = draft.without(ruined, schedule);
      ruined.add(0, homeless);
      ruined.removeIf(task -> Insertion.insert(changed, task, earlyAndShort));
      if (ruined.size() <= 1) {
        draft = changed;
        if (ruined.isEmpty()) {
          return;
        }
        homeless = ruined.get(0);
      }
    }
    open.add(homeless);
  }

  private static List<Demand> offeredStays(Task task) {
    List<Demand> stays = new ArrayList<>();
    for (Branch branch : task.branch().withAllOffers()) {
      for (Demand demand : branch.demands()) {
        if (demand.isStay()) {
          stays.add(demand);
        }
      }
    }
    return stays;
  }
}
