package lariat.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.engine.core.WorkClock;
import lariat.model.Plan;
import lariat.portfolio.Method.Seeks;
import org.junit.jupiter.api.Test;

/** In a repeatable search the least work wins, however long it takes. */
class RefereeTest {
  private static final Statistics NOBODY = Statistics.of("test", null);
  private static final long MILLI = 1_000_000;
  private static final long ENDLESS = 1_000_000_000;

  private final Budget budget = Budget.of(Options.defaults().withRepeatable(true));

  private static Result plan(String by) {
    return new Result.Solved(new Plan(Map.of()), NOBODY.by(by));
  }

  private static Result proof(String by) {
    return new Result.Infeasible("proved", NOBODY.by(by));
  }

  /** Sleeps for some real milliseconds, and then does some of work. */
  private static Job.Work work(long real, long counted, Result result) {
    return budget -> {
      LockSupport.parkNanos(real * MILLI);
      for (long done = 0; done < counted; done++) {
        budget.charge(MILLI);
        budget.pollForFree();
      }
      return result;
    };
  }

  private static Method method(Role role, Seeks seeks, Job.Work work) {
    return new Method("", role, seeks).add(work, () -> true);
  }

  private Result run(Budget within, Method... methods) {
    return Scheduler.run(List.of(methods), NOBODY, within, progress -> {});
  }

  @Test
  void theLeastWorkWinsAlthoughAnotherIsDoneFirst() {
    Result result =
        run(
            budget,
            method(Role.HEURISTIC, Seeks.PLANS, work(0, 900, plan("quick"))),
            method(Role.EXACT, Seeks.BOTH, work(60, 10, plan("frugal"))),
            method(Role.EXACT, Seeks.BOTH, work(0, ENDLESS, plan("hopeless"))));
    assertThat(result).isEqualTo(plan("frugal"));
    assertThat(budget.nanos()).isEqualTo(10 * MILLI);
  }

  @Test
  void aPlanWaitsForNoProofAndForNothingThatStartsLater() {
    AtomicInteger starts = new AtomicInteger();
    Job.Work counts =
        own -> {
          starts.incrementAndGet();
          return null;
        };
    Result result =
        run(
            budget,
            method(Role.HEURISTIC, Seeks.PLANS, work(0, 2000, plan("first"))),
            method(Role.FALLBACK, Seeks.BOTH, counts),
            method(Role.FALLBACK, Seeks.PROOFS, counts));
    assertThat(result).isEqualTo(plan("first"));
    assertThat(starts).hasValue(0);
  }

  @Test
  void aCallThatCannotPollIsStoppedAndMadeAgainWithItsLimit() {
    AtomicInteger calls = new AtomicInteger();
    Job.Work solver =
        own -> {
          calls.incrementAndGet();
          long limit = own.beginCall();
          while (limit == WorkClock.NEVER && !own.isStopped()) {
            LockSupport.parkNanos(MILLI);
          }
          own.charge(20 * MILLI);
          own.pollForFree();
          return proof("solver");
        };
    Result result =
        run(
            budget,
            method(Role.EXACT, Seeks.BOTH, solver),
            method(Role.SECOND_ENGINE, Seeks.BOTH, work(0, 1, proof("other"))));
    assertThat(result).isEqualTo(proof("solver"));
    assertThat(calls).hasValue(2);
  }

  @Test
  void aBackgroundProofCountsExactlyIfItIsDoneByTheEndOfTheSearch() {
    Result gaveUp = new Result.Unknown("gave up", NOBODY);
    for (long real : new long[] {0, 450}) {
      for (long counted : new long[] {10, 1000}) {
        Result result =
            run(
                budget,
                method(Role.EXACT, Seeks.BOTH, work(real, 300, gaveUp)),
                method(Role.BACKGROUND_PROOF, Seeks.PROOFS, work(0, counted, proof("late"))));
        assertThat(result instanceof Result.Infeasible).isEqualTo(counted == 10);
      }
    }
  }

  @Test
  void aSliceOfTimeIsWorkToo() {
    Budget roomy = budget.child(Duration.ofMillis(30));
    assertThat(run(roomy, method(Role.HEURISTIC, Seeks.PLANS, work(60, 20, plan("slow")))))
        .isEqualTo(plan("slow"));
    Budget tight = budget.child(Duration.ofMillis(30));
    assertThat(run(tight, method(Role.HEURISTIC, Seeks.PLANS, work(0, 40, plan("long")))))
        .isInstanceOf(Result.Unknown.class);
    assertThat(tight.reason()).isEqualTo(Budget.TIME_IS_UP);
    assertThat(budget.isSpent()).isFalse();
  }

  @Test
  void eachGroupKeepsItsPlanOfLeastWorkAndTheWholeMustBeatThemAll() {
    for (long wholeWork : new long[] {100, 5000}) {
      Race one = new Race();
      Race other = new Race();
      Method first = new Method("", Role.HEURISTIC, Seeks.PLANS);
      first.addPart(work(0, 1000, plan("first")), one);
      first.addPart(work(0, 10, plan("first")), other);
      Method second = new Method("", Role.EXACT, Seeks.BOTH);
      second.addPart(work(30, 10, plan("second")), one);
      second.addPart(work(0, 10, plan("second")), other);
      Result result =
          Scheduler.run(
              List.of(
                  method(Role.HEURISTIC, Seeks.PLANS, work(0, wholeWork, plan("whole"))),
                  first,
                  second),
              () -> plan(one.answer().statistics().method() + other.answer().statistics().method()),
              NOBODY,
              budget,
              progress -> {});
      assertThat(result).isEqualTo(plan(wholeWork == 100 ? "whole" : "secondfirst"));
    }
  }

  @Test
  void aHandicapMultipliesThePriceOfWork() {
    for (int robots : new int[] {2, 100}) {
      Method exact = new Method("", Role.EXACT, Seeks.BOTH);
      exact.addPart(work(0, 100, plan("exact")), null, Role.handicap(robots));
      Result result =
          run(budget, method(Role.HEURISTIC, Seeks.PLANS, work(0, 1500, plan("planner"))), exact);
      assertThat(result).isEqualTo(plan(robots == 2 ? "exact" : "planner"));
    }
  }
}
