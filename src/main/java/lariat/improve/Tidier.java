package lariat.improve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import lariat.check.Checker;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.portfolio.Compilations;
import lariat.portfolio.Scheduler;
import lariat.smt.GiveUpException;
import lariat.space.Rounding;

/** Takes needless travel and waiting out of a plan. See {@code docs/tidying.md}. */
public final class Tidier {
  /** Tidying may take an eighth as long as the search did, but between these two. */
  private static final Duration LEAST_TIME = Duration.ofMillis(300);

  private static final Duration MOST_TIME = Duration.ofSeconds(1);

  /** The work between two polls of the editor. */
  private static final long STEP_NANOS = 30_000;

  /** Robots that wait for each other can gain a tick each in turn, for a long time. */
  private static final int HASTENING_ROUNDS = 4;

  /** With more, tidying gets the least time, and moving their waits first would use that up. */
  private static final int FEW_ROBOTS = 64;

  /** With more, the time reaches so few routes that the edits are hardly ever worth a check. */
  private static final int MOST_ROBOTS = 600;

  /** Edits to the plan of so many robots must save one part in so many of its travel. */
  private static final Rational LEAST_GAIN = Rational.of(100);

  private final Problem exact;

  /** Perhaps with rounded durations. */
  private final Instance instance;

  private final boolean mayDelay;

  /** With {@code mayDelay}, less travel is worth a later arrival. */
  Tidier(Instance instance, boolean mayDelay) {
    exact = instance.problem();
    this.instance = Rounding.of(instance);
    this.mayDelay = mayDelay;
  }

  /** A checked plan with no more travel; the same one if the budget ends too soon. */
  public static Result.Solved tidy(
      Problem problem,
      Result.Solved solved,
      Duration searchTime,
      Compilations compilations,
      Budget budget) {
    if (problem.agents().size() > MOST_ROBOTS) {
      return new Result.Solved(solved.plan(), solved.statistics().with("tidyMillis", 0));
    }
    long start = System.nanoTime();
    Duration search =
        budget.isRepeatable()
            ? Duration.ofMillis(
                solved.statistics().figures().getOrDefault(Statistics.WORK_MILLIS, 0L))
            : searchTime;
    Duration share =
        problem.agents().size() > FEW_ROBOTS
            ? LEAST_TIME
            : Collections.max(
                List.of(LEAST_TIME, Collections.min(List.of(search.dividedBy(8), MOST_TIME))));
    Result tidied =
        Scheduler.guard(
            solved.statistics(),
            budget,
            whole -> {
              Tidier tidier = new Tidier(compilations.of(problem).instance(), false);
              Plan plan = tidier.tidy(solved.plan(), solved.plan(), share, whole);
              return new Result.Solved(plan, solved.statistics());
            });
    return new Result.Solved(
        tidied instanceof Result.Solved better ? better.plan() : solved.plan(),
        solved.statistics().with("tidyMillis", (System.nanoTime() - start) / 1_000_000));
  }

  /**
   * Edits for up to a given time, which leaves half of the budget for the checker. Shorter runs of
   * a donor are tried too.
   */
  Plan tidy(Plan plan, Plan donor, Duration time, Budget budget) {
    if (!instance.fitsInLong()) {
      return plan;
    }
    if (instance.problem().equals(exact)) {
      return edit(plan, donor, time, budget);
    }
    Plan rounded = Rounding.retimed(plan, instance.problem());
    Plan tidy =
        Rounding.retimed(
            edit(rounded, Rounding.retimed(donor, instance.problem()), time, budget), exact);
    return tidy.travel().compareTo(plan.travel()) <= 0
            && Checker.check(exact, tidy, budget::poll).satisfied()
        ? tidy
        : plan;
  }

  private Plan edit(Plan plan, Plan donor, Duration time, Budget budget) {
    Budget editing = budget.child(Collections.min(List.of(time, budget.remaining().dividedBy(2))));
    Runnable poll = () -> editing.poll(STEP_NANOS);
    try {
      PlanEditor editor = new PlanEditor(instance, plan, false, poll);
      edit(editor, donor);
      Plan tidy = editor.plan();
      if (isNotWorthChecking(tidy, plan)) {
        return plan;
      }
      if (editor.edits() == 0
          || Checker.check(instance.problem(), tidy, budget::poll).satisfied()) {
        return tidy;
      }
      PlanEditor careful = new PlanEditor(instance, plan, true, poll);
      edit(careful, donor);
      return careful.plan();
    } catch (GiveUpException tooManyWaits) {
      // Short waits in place of long moves may be more steps than a run can list.
      return plan;
    }
  }

  /** For a large fleet, a second check takes longer than all the edits did. */
  private boolean isNotWorthChecking(Plan tidy, Plan plan) {
    if (mayDelay || instance.robots().size() <= FEW_ROBOTS) {
      return false;
    }
    Rational before = plan.travel();
    return before.minus(tidy.travel()).times(LEAST_GAIN).compareTo(before) < 0;
  }

  private void edit(PlanEditor editor, Plan donor) {
    Hastener hastener = new Hastener(editor);
    int[] editsSeen = new int[instance.robots().size()];
    Arrays.fill(editsSeen, -1);
    try {
      for (Robot robot : instance.robots()) {
        editor.borrow(robot, donor.run(robot.name()));
      }
      if (instance.robots().size() <= FEW_ROBOTS) {
        instance.robots().forEach(hastener::waitElsewhere);
      }
      for (int round = 0, before = -1; before < editor.edits(); round++) {
        before = editor.edits();
        // All robots get the cheap edits first, since the time may not last for the others.
        List<Trimmer> due = new ArrayList<>();
        for (Robot robot : instance.robots()) {
          if (editsSeen[robot.index()] < editor.edits()) {
            editsSeen[robot.index()] = editor.edits();
            due.add(new Trimmer(editor, robot, mayDelay));
            due.get(due.size() - 1).dropNeedlessTrips();
          }
        }
        due.forEach(Trimmer::shortenWays);
        if (round < HASTENING_ROUNDS) {
          hastener.hastenAll();
          instance.robots().forEach(hastener::hasten);
          instance.robots().forEach(hastener::waitElsewhere);
        }
      }
    } catch (Stopped timeIsUp) {
      // The edits so far stand.
    }
  }
}
