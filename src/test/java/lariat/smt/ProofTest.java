package lariat.smt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import lariat.Lariat;
import lariat.LariatException;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.model.Problem;
import org.junit.jupiter.api.Test;

/** Nothing that a user sets or stops makes a proof of nothing. */
class ProofTest {

  private static final String RING =
      """
      agents:
        r:
          start: a
          edges: [[a, b, 1], [b, c, 2], [c, d, 1], [d, e, 3], [e, a, 1]]
          labels: {p: a, q: d}
          task: G F[0,T] p & G F q
      parameters: {T: 12}
      """;

  @Test
  void noSettingOfZ3RefutesAProblemWithAPlan() {
    Problem problem = Lariat.parseProblem(RING);
    List<String> settings =
        List.of(
            "local_search=true",
            "ddfw_search=true",
            "prob_search=true",
            "local_search_threads=1",
            "lookahead_simplify=true",
            "core.minimize=true",
            "unsat_core=false",
            "max_conflicts=0",
            "max_conflicts=3",
            "rlimit=1",
            "rlimit=300",
            "rlimit=5000",
            "timeout=1",
            "restart.max=0",
            "arith.solver=1",
            "arith.ignore_int=true",
            "relevancy=1");
    for (String setting : settings) {
      for (String encoding : List.of("tick", "event", "leg")) {
        Options options =
            Options.defaults()
                .withEncoding(encoding)
                .withMaxDepth(12)
                .withTimeout(Duration.ofMillis(500))
                .withZ3Parameters(Map.of(setting.split("=")[0], setting.split("=")[1]));
        try {
          assertThat(new Lariat().solve(problem, options))
              .as("%s with %s", encoding, setting)
              .isNotInstanceOf(Result.Infeasible.class);
        } catch (IllegalArgumentException | LariatException refused) {
          // Z3's solvers take different parameters, and an unsound one may give a rejected plan.
          assertThat(refused.getMessage()).containsAnyOf("refuses a parameter", encoding);
        }
      }
    }
  }

  @Test
  void noMomentOfInterruptionRefutesAProblemWithAPlan() {
    Problem problem = Lariat.parseProblem(RING);
    for (int micros = 500; micros < 60_000; micros += micros / 4) {
      for (String encoding : List.of("tick", "event", "auto")) {
        Options options =
            Options.defaults().withEncoding(encoding).withTimeout(Duration.ofNanos(1000L * micros));
        assertThat(new Lariat().solve(problem, options)).isNotInstanceOf(Result.Infeasible.class);
      }
    }
  }

  @Test
  void aLinkThatNobodyReachesChangesNothing() {
    String text =
        """
        agents:
          r:
            start: a
            links: [[a, b, 1], [b, c, 2], [x, y, 100.001]]
            wait: 1
            labels: {p: a, q: c, z: x}
            task: [F q | F z, 'G (q -> F[0,%d] p)']
        """;
    Options options = Options.defaults();
    assertThat(new Lariat().solve(Lariat.parseProblem(text.formatted(2)), options))
        .isInstanceOf(Result.Infeasible.class);
    assertThat(new Lariat().solve(Lariat.parseProblem(text.formatted(3)), options))
        .isInstanceOf(Result.Solved.class);
  }
}
