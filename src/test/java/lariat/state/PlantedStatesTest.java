package lariat.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import lariat.Lariat;
import lariat.check.CheckReport;
import lariat.check.Checker;
import lariat.check.TaskVerdict;
import lariat.engine.Options;
import lariat.engine.Progress;
import lariat.engine.Result;
import lariat.model.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds what is left in a state to the checker, on planted plans. With {@code -Dstates=5000} it
 * solves so many problems of each kind, and prints how they ended.
 */
class PlantedStatesTest {
  private static final int FIRST = Integer.getInteger("states.first", 0);
  private static final int SOAK = Integer.getInteger("states", 0);
  private static final Options BRIEF =
      Options.defaults().withTimeout(Duration.ofMillis(Integer.getInteger("states.millis", 200)));

  @Test
  void whatIsOwedHoldsOnTheRestExactlyIfTheTaskHoldsOnTheWhole() {
    int[] outcomes = new int[3];
    for (int seed = FIRST; seed < FIRST + Math.max(10 * SOAK, 1500); seed++) {
      RandomState planted = RandomState.withTasks(seed);
      Remainder remainder = new Remainder(planted.problem(), () -> {});
      CheckReport whole = Checker.check(planted.problem(), planted.plan());
      CheckReport left = Checker.check(remainder.problem(), remainder.left(planted.plan()));
      assertThat(whole.faults()).as("seed %d", seed).isEmpty();
      assertThat(left.faults()).as("seed %d", seed).isEmpty();
      for (TaskVerdict task : whole.tasks()) {
        boolean isPaid =
            left.tasks().stream()
                .filter(owed -> owed.owner().equals(task.owner()))
                .allMatch(TaskVerdict::holds);
        assertThat(isPaid).as("seed %d: %s", seed, task).isEqualTo(task.holds());
        outcomes[task.holds() ? 0 : 1]++;
      }
      if (remainder.refutation().isPresent()) {
        assertThat(whole.satisfied()).as("seed %d", seed).isFalse();
        outcomes[2]++;
      }
    }
    assertThat(Arrays.stream(outcomes).min().orElseThrow()).isGreaterThan(300);
  }

  @Test
  void theRestOfAPlanServesTheOrdersThatAreLeft() {
    for (int seed = FIRST; seed < FIRST + Math.max(SOAK, 400); seed++) {
      RandomState planted = RandomState.withOrders(seed);
      assertThat(Checker.check(planted.problem(), planted.plan()).summary())
          .as("seed %d", seed)
          .startsWith("every");
      Remainder remainder = new Remainder(planted.problem(), () -> {});
      assertThat(remainder.refutation()).as("seed %d", seed).isEmpty();
      Plan left = remainder.left(planted.plan());
      if (remainder.isExact()) {
        assertThat(Checker.check(remainder.problem(), left).summary())
            .as("seed %d", seed)
            .startsWith("every");
      }
      assertThat(remainder.whole(left).services()).isEqualTo(planted.plan().services());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tasks", "orders"})
  void theEngineRefutesNone(String kind) {
    Map<String, Integer> endings = new TreeMap<>();
    List<String> faults = new CopyOnWriteArrayList<>();
    for (int seed = FIRST; seed < FIRST + Math.max(SOAK, 25); seed++) {
      String prefix = "seed " + seed + ": ";
      RandomState planted =
          kind.equals("tasks") ? RandomState.withTasksThatHold(seed) : RandomState.withOrders(seed);
      Options options =
          BRIEF.withListener(
              progress -> {
                if (progress.message().startsWith(Progress.FAULT)) {
                  faults.add(prefix + progress.message());
                }
              });
      try {
        Result result = new Lariat().solve(planted.problem(), options);
        endings.merge(result.getClass().getSimpleName(), 1, Integer::sum);
        if (result instanceof Result.Infeasible proof) {
          faults.add(prefix + proof.argument());
        }
      } catch (RuntimeException crash) {
        faults.add(prefix + crash);
      }
    }
    if (SOAK > 0) {
      System.out.println(kind + ": " + endings);
    }
    assertThat(faults).isEmpty();
    assertThat(endings).containsKey("Solved");
  }
}
