package lariat.smt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lariat.check.Checker;
import lariat.conformance.cases.RandomProblems;
import lariat.engine.Options;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.io.ProblemWriter;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.smt.event.EventEncoding;
import lariat.smt.tick.TickEncoding;
import lariat.smt.z3.Z3Constraints;
import lariat.smt.z3.Z3Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * With one possible run for each agent, an encoding must have a model exactly where the checker
 * accepts those runs.
 */
class PinnedLassoTest {
  private static final int BATCH = 25;

  /** Small batches let a mutant die early. */
  static IntStream batches() {
    return IntStream.range(0, 14);
  }

  @ParameterizedTest
  @MethodSource("batches")
  void bothAgreeWithTheChecker(int batch) {
    for (long seed = (long) batch * BATCH; seed < (batch + 1L) * BATCH; seed++) {
      Problem problem = new RandomProblems(seed * 7919).pinned();
      agree(new TickEncoding(), problem, false);
      agree(new EventEncoding(), problem, true);
    }
  }

  private static void agree(Encoding encoding, Problem problem, boolean countsPositions) {
    Plan runs = RandomProblems.onlyRuns(problem);
    boolean holds = Checker.check(problem, runs).satisfied();
    Instance instance = Instance.of(problem);
    String shown = ProblemWriter.toYaml(problem);
    if (instance.robots().stream().anyMatch(robot -> robot.starts().isEmpty())) {
      assertThat(holds).as(shown).isFalse();
      return;
    }
    int depth = lassoLength(runs, instance.tick(), countsPositions);
    if (depth > 40) {
      return;
    }
    try (Z3Constraints constraints = new Z3Constraints(Budget.of(Options.defaults()), false)) {
      Encoder encoder = encoding.open(instance, 0);
      Translation translation = encoder.encodeInFull(constraints, depth);
      Map<String, String> unlimited = new HashMap<>(encoder.parameters());
      unlimited.remove("rlimit");
      try (Z3Solver solver = new Z3Solver(constraints, encoder.logic(), unlimited)) {
        assertThat(solver.check(translation.closure())).as(shown).isEqualTo(holds);
        if (holds) {
          assertThat(translation.decode(solver.model())).as(shown).isEqualTo(runs);
        }
      }
    }
  }

  /** The steps up to the end of the collective run's first turn. */
  private static int lassoLength(Plan plan, Rational tick, boolean countsPositions) {
    Rational start = Rational.ZERO;
    Rational period = tick;
    for (TimedRun run : plan.runs().values()) {
      start = Collections.max(List.of(start, run.loop().get(0).time()));
      period = period.times(run.period()).dividedBy(period.gcd(run.period()));
    }
    Rational end = start.plus(period);
    Set<Rational> positions = new HashSet<>();
    for (TimedRun run : plan.runs().values()) {
      for (int i = 0; run.visit(i).time().compareTo(end) < 0; i++) {
        positions.add(run.visit(i).time());
      }
    }
    return countsPositions ? positions.size() : end.dividedBy(tick).floor().intValueExact();
  }
}
