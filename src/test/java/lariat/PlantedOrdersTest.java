package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import lariat.check.CheckReport;
import lariat.check.Checker;
import lariat.check.OrderVerdict;
import lariat.engine.Compromise;
import lariat.engine.Options;
import lariat.engine.Progress;
import lariat.engine.Result;
import lariat.instance.Instance;
import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.Time;
import lariat.proof.TravelBound;
import org.junit.jupiter.api.Test;

/**
 * No proof and no engine refutes orders that have a planted plan. With {@code -Dorders=5000} it
 * runs so many problems, each within {@code -Dorders.millis}, and prints how they ended.
 */
class PlantedOrdersTest {
  private static final int FIRST = Integer.getInteger("orders.first", 0);
  private static final int SOAK = Integer.getInteger("orders", 0);
  private static final Options BRIEF =
      Options.defaults()
          .withTidying(false)
          .withTimeout(Duration.ofMillis(Integer.getInteger("orders.millis", 200)));

  @Test
  void noProofRefutesThem() {
    for (int seed = FIRST; seed < FIRST + Math.max(SOAK, 150); seed++) {
      RandomOrders planted = new RandomOrders(seed);
      Problem problem = planted.problem();
      CheckReport report = Checker.check(problem, planted.plan());
      assertThat(report.satisfied()).as("seed %d: %s", seed, report.summary()).isTrue();
      for (Prover prover : List.of(Prover.PATHS, Prover.TRIPS, Prover.SCHEDULE, Prover.EACH_TASK)) {
        assertThat(prover.solve(problem, BRIEF))
            .as("%s, seed %d", prover, seed)
            .isNotInstanceOf(Result.Infeasible.class);
      }
      assertThat(TravelBound.of(Instance.of(problem), () -> {}))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(planted.plan().travel());
    }
  }

  /** With other dues the planted plan is a best effort itself, and bounds the best. */
  @Test
  void noBestEffortIsProvedWorseThanThePlantedPlan() {
    for (int seed = FIRST; seed < FIRST + Integer.getInteger("orders.efforts", 4); seed++) {
      RandomOrders planted = new RandomOrders(seed);
      Random random = new Random(seed);
      List<Order> orders = new ArrayList<>(planted.problem().orders());
      orders.replaceAll(
          order -> random.nextInt(3) > 0 ? order : order.withDue(Time.of(random.nextInt(6))));
      Problem problem = planted.problem().withOrders(orders);
      Compromise found =
          new Lariat().bestEffort(problem, BRIEF.withTimeout(Duration.ofSeconds(2)), better -> {});
      assertThat(found.result()).as("seed %d", seed).isNotInstanceOf(Result.Infeasible.class);
      if (found.result() instanceof Result.Solved solved && found.concessions().optimal()) {
        assertThat(found.concessions().dropped()).as("seed %d", seed).isEmpty();
        assertThat(latePriority(problem, solved.plan()))
            .as("seed %d", seed)
            .isLessThanOrEqualTo(latePriority(problem, planted.plan()));
      }
    }
  }

  private static Rational latePriority(Problem problem, Plan plan) {
    return Checker.check(problem, plan).orders().stream()
        .filter(verdict -> verdict.status() == OrderVerdict.Status.LATE)
        .map(verdict -> verdict.order().priority())
        .reduce(Rational.ZERO, Rational::plus);
  }

  @Test
  void theEngineRefutesNone() {
    Map<String, List<Integer>> endings = new TreeMap<>();
    List<String> faults = new CopyOnWriteArrayList<>();
    for (int seed = FIRST; seed < FIRST + Math.max(SOAK, 25); seed++) {
      String prefix = "seed " + seed + ": ";
      Options options =
          BRIEF.withListener(
              progress -> {
                if (progress.message().startsWith(Progress.FAULT)) {
                  faults.add(prefix + progress.message());
                }
              });
      String ending = "Crashed";
      try {
        ending =
            new Lariat()
                .solve(new RandomOrders(seed).problem(), options)
                .getClass()
                .getSimpleName();
      } catch (RuntimeException crash) {
        faults.add(prefix + crash);
      }
      endings.computeIfAbsent(ending, unused -> new ArrayList<>()).add(seed);
    }
    if (SOAK > 0) {
      endings.forEach(
          (ending, seeds) ->
              System.out.println(
                  ending
                      + ": "
                      + seeds.size()
                      + ", such as "
                      + seeds.subList(0, Math.min(20, seeds.size()))));
    }
    assertThat(faults).isEmpty();
    assertThat(endings.get("Infeasible")).isNull();
  }
}
