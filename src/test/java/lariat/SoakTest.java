package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Native;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import lariat.conformance.cases.RandomProblems;
import lariat.engine.Options;
import lariat.model.Problem;
import org.junit.jupiter.api.Test;

/**
 * Many random problems through every engine and encoding in one JVM. {@code -Dsoak=20000} makes it
 * a soak, and {@code -Dsoak.from} chooses the first seed.
 */
class SoakTest {
  private static final Options BRIEF = Options.defaults().withTimeout(Duration.ofSeconds(2));

  @Test
  void noTwoSolversDisagree() {
    int first = Integer.getInteger("soak.from", 0);
    int count = Integer.getInteger("soak", 100);
    Map<String, Options> solvers = new LinkedHashMap<>();
    solvers.put("automata", BRIEF.withEngine("automata"));
    solvers.put("portfolio", BRIEF.withEngine("portfolio"));
    solvers.put("auto", BRIEF.withMaxDepth(24));
    solvers.put("event", BRIEF.withEncoding("event").withMaxDepth(6));
    solvers.put("tick", BRIEF.withEncoding("tick").withMaxDepth(24));
    solvers.put("leg", BRIEF.withEncoding("leg").withMaxDepth(1));
    Map<String, Integer> tally = new TreeMap<>();
    for (int seed = first; seed < first + count; seed++) {
      Problem problem = new RandomProblems(seed).free();
      Map<String, String> verdicts = new LinkedHashMap<>();
      solvers.forEach(
          (name, options) ->
              verdicts.put(name, new Lariat().solve(problem, options).getClass().getSimpleName()));
      assertThat(verdicts.containsValue("Solved") && verdicts.containsValue("Infeasible"))
          .as("seed %d: %s", seed, verdicts)
          .isFalse();
      verdicts.forEach((name, verdict) -> tally.merge(name + " " + verdict, 1, Integer::sum));
      if ((seed - first + 1) % 500 == 0) {
        System.out.println((seed - first + 1) + " problems, " + memory() + ": " + tally);
      }
    }
    assertThat(tally).containsKeys("auto Solved", "auto Infeasible", "leg Solved");
  }

  private static String memory() {
    System.gc();
    long heap = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    return "heap " + (heap >> 20) + " MB, Z3 " + (Native.getEstimatedAllocSize() >> 20) + " MB";
  }
}
