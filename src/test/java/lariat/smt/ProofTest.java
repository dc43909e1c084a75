package lariat.smt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lariat.Lariat;
import lariat.LariatException;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.instance.Instance;
import lariat.model.Problem;
import lariat.search.Budget;
import lariat.smt.proof.PathProof;
import lariat.smt.proof.ScheduleProof;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What may say that there is no plan. */
class ProofTest {
  private static final String STAR =
      """
      collisions: avoid
      workspace:
        wait: 1
        links: [[a, hub, 2], [b, hub, 2], [c, hub, 2], [hub, far, 5], [far, end, 3]]
        labels: {hub: hub, far: far, end: end, wing: [far, end]}
      agents:
        r1: {start: a, labels: {home: a, other: b}, task: '%1$s'}
        r2: {start: b, labels: {home: b, other: c}, task: '%1$s'}
        r3: {start: c, labels: {home: c, other: a}, task: '%1$s'}
      team: '%2$s'
      """;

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

  private static boolean scheduleRefutes(Problem problem) {
    return ScheduleProof.of(Instance.of(problem), Budget.of(Options.defaults())).isPresent();
  }

  /** The bound is the least that the schedule allows, so one less is refuted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "F[0,#] (hub U[10,inf) hub); true; 26",
        "F[0,#] other; true; 8",
        "G F[0,#] home & G F far; true; 9",
        "F end & G (end -> F[0,#] far); true; 3",
        "true; F[0,#] r1.end & F[0,#] r2.end; 13",
        "true; F[0,#] r1.far & F[0,#] r2.far & G !(r1.wing & r2.wing); 12",
        "true; F[12,12] r1.end & F[12,#] r1.home; 20",
      })
  void theScheduleRefutesJustWhatIsTooTight(String task, String team, int least) {
    String text = STAR.formatted(task, team);
    assertThat(scheduleRefutes(Lariat.parseProblem(text.replace("#", "" + least)))).isFalse();
    assertThat(scheduleRefutes(Lariat.parseProblem(text.replace("#", "" + (least - 1))))).isTrue();
  }

  /** Tight visits on small maps with long moves, where a travelling robot's labels matter. */
  @Property(tries = 400, seed = "12")
  void theScheduleRefutesNothingThatTheAutomataSolve(@ForAll long seed) {
    String text = new RandomErrands(new Random(seed)).problem();
    Problem problem = Lariat.parseProblem(text);
    boolean needed = PathProof.of(Instance.of(problem), Budget.of(Options.defaults())).isEmpty();
    boolean refuted = needed && scheduleRefutes(problem);
    if (refuted) {
      assertThat(new Lariat().solve(problem, Options.defaults().withEngine("automata")))
          .as(text)
          .isInstanceOf(Result.Infeasible.class);
    }
    Statistics.collect(refuted);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 40));
  }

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
