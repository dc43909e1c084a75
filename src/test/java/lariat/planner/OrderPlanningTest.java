package lariat.planner;

import static org.assertj.core.api.Assertions.assertThat;

import lariat.Lariat;
import lariat.bench.generate.Family;
import lariat.engine.Improvement;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Orders in the planner, the tidier and the search for less travel. The checker passes each plan.
 */
class OrderPlanningTest {
  private static final Options LEG =
      Options.defaults().withEncoding("leg").withMaxDepth(6).withTidying(true);

  private static final String LINE =
      """
      workspace: {wait: 1, links: [[dock, a, 5], [a, b, 10], [b, c, 5]]}
      agents: {r1: {start: dock, capacity: %d}}
      orders:
      """;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void plansGeneratedOrders(int seed) {
    solved(Family.ORDERS.generate(6, 14, seed));
  }

  @ParameterizedTest
  @CsvSource({"1,55", "2,35", "3,15"})
  void aRobotCarriesAsMuchAsItCanAndThenParks(int capacity, int makespan) {
    String order = ": {from: a, to: b, due: " + makespan + "}\n";
    Plan plan = solved(LINE.formatted(capacity) + "  o1" + order + "  o2" + order + "  o3" + order);
    assertThat(plan.travel()).isEqualTo(Rational.of(makespan));
    assertThat(plan.run("r1").loop()).hasSize(1);
  }

  @Test
  void aLoadIsPutDownAtTheInstantThatTheNextIsPickedUp() {
    Plan plan =
        solved(
            LINE.formatted(1)
                + "  on: {from: b, to: c, due: 20}\n  in: {from: a, to: b, due: 15}\n");
    assertThat(plan.services().get("on").from()).isEqualTo(Rational.of(15));
  }

  @Test
  void aStopStartsAtTheEndOfAWaitAndFillsWholeOnes() {
    Plan plan =
        solved(
            """
            workspace: {wait: 4, links: [[dock, a, 0.5], [a, b, 10]]}
            agents: {r1: {start: dock}}
            orders: {o1: {from: a, to: b, handling: 1, release: 1}}
            """);
    // It may wait at the dock or at the stop, but only in steps of 4.
    assertThat(plan.services().get("o1"))
        .isEqualTo(new Service("r1", Rational.parse("4.5"), Rational.parse("18.5")));
  }

  @Test
  void aPickUpWaitsForTheOrderThatMustFollowItSoon() {
    Plan plan =
        solved(
            """
            workspace: {wait: 1, links: [[west, a, 1], [a, b, 10], [b, east, 50]]}
            agents: {r1: {start: west}, r2: {start: east}}
            orders:
              full: {from: a, to: west, agents: r1}
              empty: {from: east, to: {at: a, after: full.from, within: 5}, agents: r2}
            """);
    assertThat(plan.services().get("full").from()).isEqualTo(Rational.of(55));
  }

  @Test
  void ordersAreServedOnDurationsWithManyDecimals() {
    solved(
        """
        workspace: {wait: 1, links: [[dock, a, 141.4213562373095], [a, b, 22.360679774997898]]}
        agents: {r1: {start: dock}}
        orders: {o1: {from: a, to: b, handling: 2, release: 150, due: 180}}
        """);
  }

  @Test
  void aRuleThatOneRobotsOrdersLeaveNoRoomPassesSomeToAnother() {
    StringBuilder text =
        new StringBuilder(
            """
            workspace:
              wait: 1
              links: [[home, a, 20], [a, b, 10], [far, a, 60]]
              labels: {home: home}
            agents:
              near: {start: home, task: 'G F[0,150] home'}
              spare: {start: far}
            orders:
            """);
    for (int i = 0; i < 30; i++) {
      text.append(
          "  o%d: {from: a, to: b, release: %d, due: %d}\n"
              .formatted(i, 100 + 25 * i, 112 + 25 * i));
    }
    Result result = new Lariat().solve(Lariat.parseProblem(text.toString()), LEG);
    assertThat(result).isInstanceOf(Result.Solved.class);
    assertThat(result.statistics().figures()).containsEntry("reopened", 0L);
  }

  @Test
  void moreRobotsThanABankHoldsTakeTurnsAtIt() {
    solved(
        """
        collisions: avoid
        workspace: {grid: ['.....', '.....', '.....'], wait: 1, labels: {bank: [[0, 0], [1, 0]]}}
        agents:
          r1: {start: [4, 0], task: 'G F[0,40] bank'}
          r2: {start: [4, 1], task: 'G F[0,40] bank'}
          r3: {start: [4, 2], task: 'G F[0,40] bank'}
          r4: {start: [3, 2], task: 'G F[0,40] bank'}
        orders: {o1: {from: [2, 2], to: [0, 2]}}
        """);
  }

  @Test
  void lessTravelPutsOrdersThatGoOneWayOnOneRobot() {
    Problem problem =
        Lariat.parseProblem(
            """
            workspace: {wait: 1, capacity: 2, start: a, links: [[a, b, 10]]}
            agents: {r1: {}, r2: {}}
            orders:
              o1: {from: a, to: b, handling: 20}
              o2: {from: a, to: b, handling: 20}
            """);
    Lariat lariat = new Lariat();
    Result.Solved first = (Result.Solved) lariat.solve(problem, LEG);
    assertThat(first.plan().travel()).isEqualTo(Rational.of(20));
    Improvement best = lariat.improve(problem, first, LEG, gain -> {});
    assertThat(best.result().plan().travel()).isEqualTo(Rational.of(10));
    assertThat(best.optimal()).isTrue();
  }

  @Test
  void triageGivesUpTheOrdersOfLeastPriority() {
    Problem problem =
        Lariat.parseProblem(
            LINE.formatted(1)
                + "  o1: {from: a, to: b, due: 15}\n  o2: {from: a, to: c, due: 20, priority: 5}\n");
    assertThat(Planner.triage(Instance.of(problem), 0, Budget.of(LEG))).containsExactly("o1");
  }

  private static Plan solved(String text) {
    Result result = new Lariat().solve(Lariat.parseProblem(text), LEG);
    assertThat(result).as(text).isInstanceOf(Result.Solved.class);
    return ((Result.Solved) result).plan();
  }
}
