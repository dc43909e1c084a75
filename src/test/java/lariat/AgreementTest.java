package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import lariat.check.Checker;
import lariat.conformance.cases.RandomProblems;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.instance.Instance;
import lariat.io.ProblemWriter;
import lariat.model.Problem;
import lariat.search.Budget;
import lariat.search.Scheduler;
import lariat.smt.proof.LivenessProof;
import lariat.smt.proof.PathProof;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/**
 * Random problems through every engine and encoding. A plan that the checker rejects makes the
 * solve throw.
 */
class AgreementTest {
  private static final Options BRIEF = Options.defaults().withTimeout(Duration.ofSeconds(2));

  @Property(tries = 150, seed = "3")
  void noEncodingContradictsTheAutomata(@ForAll long seed) {
    Problem problem = new RandomProblems(seed).free();
    Result truth = new Lariat().solve(problem, Options.defaults().withEngine("automata"));
    assertThat(truth).isNotInstanceOf(Result.Unknown.class);
    for (String encoding : List.of("auto", "event", "tick", "leg")) {
      Result result =
          new Lariat()
              .solve(
                  problem,
                  BRIEF.withEncoding(encoding).withMaxDepth(encoding.equals("auto") ? 200 : 14));
      assertThat(result)
          .as("%s on%n%s", encoding, ProblemWriter.toYaml(problem))
          .isInstanceOfAny(truth.getClass(), Result.Unknown.class);
    }
  }

  @Property(tries = 150, seed = "4")
  void noProofContradictsTheAutomata(@ForAll long seed) {
    Problem problem = new RandomProblems(seed).free();
    boolean hasPlan =
        new Lariat().solve(problem, Options.defaults().withEngine("automata"))
            instanceof Result.Solved;
    Instance instance = Instance.of(problem);
    Budget budget =
        Budget.of(Options.defaults().withTimeout(Duration.ofMillis(hasPlan ? 100 : 2000)));
    lariat.engine.Statistics none = lariat.engine.Statistics.of("smt", null);
    boolean proved =
        Scheduler.guard(none, budget, own -> LivenessProof.search(instance, none, own))
            instanceof Result.Infeasible;
    assertThat(proved && hasPlan).as(ProblemWriter.toYaml(problem)).isFalse();
    assertThat(PathProof.of(instance, Budget.of(BRIEF)).isPresent() && hasPlan)
        .as(ProblemWriter.toYaml(problem))
        .isFalse();
    Statistics.collect(proved);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 10));
  }

  @Property(tries = 60, seed = "5")
  void legPlansForCrowds(@ForAll long seed) {
    Problem problem = new RandomCrowds(seed).crowd();
    Result result = new Lariat().solve(problem, BRIEF.withEncoding("leg").withMaxDepth(3));
    if (result instanceof Result.Solved solved) {
      assertThat(Checker.check(problem, solved.plan()).satisfied()).isTrue();
    }
    Statistics.collect(result instanceof Result.Solved);
    Statistics.coverage(coverage -> coverage.check(true).count(count -> count > 10));
  }
}
