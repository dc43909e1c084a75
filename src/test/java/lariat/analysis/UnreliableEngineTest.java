package lariat.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import lariat.LariatException;
import lariat.automata.AutomataEngine;
import lariat.engine.Cancellation;
import lariat.engine.Explanation;
import lariat.engine.Optimum;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Engine;
import lariat.io.ProblemReader;
import lariat.mitl.Rational;
import lariat.model.Problem;
import org.junit.jupiter.api.Test;

/** What the analyses make of an engine that gives up, stalls or fails. */
class UnreliableEngineTest {
  private static final Engine EXACT = new AutomataEngine();
  private static final Options OPTIONS = Options.defaults();
  private static final Result UNKNOWN = new Result.Unknown("gave up", Statistics.of("test", null));
  private static final Engine STALLING =
      (problem, options, budget) -> {
        while (!budget.isSpent()) {
          LockSupport.parkNanos(1_000_000);
        }
        return UNKNOWN;
      };
  private static final Engine FAULTY =
      (problem, options, budget) -> {
        throw new LariatException("broken", new IllegalStateException());
      };

  /**
   * The goal is one move away, but the task forbids it until 5, which shortest paths do not see.
   */
  private static Problem late(String deadline) {
    String text =
        "parameters: {T: 20}\nagents: {r: {start: a, links: [[a, b, 1]], wait: 1, labels: {goal: b}, task: ['G[0,5] !goal', 'F goal', 'F[0,%s] goal']}}";
    return ProblemReader.read(
        text.formatted(deadline).getBytes(UTF_8), "late", Path.of(""), Map.of());
  }

  private static Engine except(Predicate<Problem> isHard, Engine instead) {
    return (problem, options, budget) ->
        (isHard.test(problem) ? instead : EXACT).solve(problem, options, budget);
  }

  private static Predicate<Problem> below(int value) {
    return problem -> Rational.of(value).compareTo(problem.parameters().get("T")) > 0;
  }

  @Test
  void aProbeThatStallsDoesNotBlockTheProof() {
    Optimum optimum =
        Minimizer.minimize(late("T"), "T", except(below(2), STALLING), OPTIONS, better -> {});
    assertThat(optimum.value()).isEqualTo(Rational.of(6));
    assertThat(optimum.optimal()).isTrue();
  }

  @Test
  void withoutAProofTheBestPlanIsNotOptimal() {
    for (Engine instead : List.<Engine>of((problem, options, budget) -> UNKNOWN, FAULTY)) {
      Optimum optimum =
          Minimizer.minimize(late("T"), "T", except(below(6), instead), OPTIONS, better -> {});
      assertThat(optimum.optimal()).isFalse();
      assertThat(optimum.summary())
          .isEqualTo("T = 6 has a plan, but is not proved least; no value below 1 has a plan");
    }
  }

  @Test
  void cancellingKeepsTheBestPlan() {
    Cancellation cancellation = new Cancellation();
    Optimum optimum =
        Minimizer.minimize(
            late("T"),
            "T",
            EXACT,
            OPTIONS.withCancellation(cancellation),
            better -> cancellation.cancel());
    assertThat(optimum.result()).isInstanceOf(Result.Solved.class);
    assertThat(optimum.optimal()).isFalse();
  }

  @Test
  void aPlanIsNotCreditedWithValuesThatWereNeverChecked() {
    Cancellation cancellation = new Cancellation();
    Engine cancelling =
        (problem, options, budget) -> {
          Result result = EXACT.solve(problem, options, budget);
          cancellation.cancel();
          return result;
        };
    Optimum optimum =
        Minimizer.minimize(
            late("T"), "T", cancelling, OPTIONS.withCancellation(cancellation), better -> {});
    assertThat(optimum.value()).isEqualTo(Rational.of(20));
    assertThat(optimum.optimal()).isFalse();
  }

  @Test
  void anUndecidedSubProblemLeavesTheConflictUnproved() {
    Problem whole = late("3");
    Explanation explanation =
        Diagnosis.explain(
            whole,
            except(problem -> !problem.equals(whole), (problem, options, budget) -> UNKNOWN),
            OPTIONS);
    assertThat(explanation.minimal()).isFalse();
    assertThat(explanation.conflict()).hasSize(3);
    assertThat(explanation.conflict()).allMatch(member -> member.hints().isEmpty());
  }
}
