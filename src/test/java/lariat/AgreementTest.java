package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lariat.conformance.cases.RandomProblems;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.model.Problem;
import lariat.smt.RandomErrands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method against the automata engine, which decides every small problem. */
class AgreementTest {
  private static final int PROBLEMS = 120;

  /** The search for a proof that does not exist is long, and may be stopped at any time. */
  private static final Options BRIEF = Options.defaults().withTimeout(Duration.ofMillis(25));

  /** Each must decide so many of the problems, or it could agree by saying nothing. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      PATHS,    any,      0, 48
      PATHS,    errands,  0, 22
      SCHEDULE, any,      0, 47
      SCHEDULE, errands,  0, 38
      LIVENESS, any,      0, 60
      TICK,     any,     56, 58
      TICK,     errands, 71, 42
      EVENT,    any,     50, 56
      EVENT,    errands, 60, 36
      LEG,      any,     49,  0
      LEG,      errands, 60,  0
      AUTOMATA, any,     60, 60
      AUTOMATA, errands, 73, 47
      """)
  void agreesAndDecides(Prover prover, String kind, int plans, int proofs) {
    List<Result> results = new ArrayList<>();
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem problem =
          kind.equals("errands")
              ? Lariat.parseProblem(new RandomErrands(new Random(seed * 7919L)).problem())
              : new RandomProblems(seed * 7919L).free();
      Result truth = Prover.AUTOMATA.solve(problem);
      assertThat(truth).isNotInstanceOf(Result.Unknown.class);
      Result result =
          prover.solve(
              problem,
              prover == Prover.LIVENESS && truth instanceof Result.Solved
                  ? BRIEF
                  : Options.defaults());
      assertThat(result)
          .as(() -> Lariat.toYaml(problem))
          .isInstanceOfAny(truth.getClass(), Result.Unknown.class);
      results.add(result);
    }
    assertThat(results)
        .filteredOn(Result.Solved.class::isInstance)
        .hasSizeGreaterThanOrEqualTo(plans);
    assertThat(results)
        .filteredOn(Result.Infeasible.class::isInstance)
        .hasSizeGreaterThanOrEqualTo(proofs);
  }

  @Test
  void legPlansForCrowds() {
    assertThat(
            IntStream.range(0, 60)
                .mapToObj(seed -> Prover.LEG.solve(new RandomCrowds(seed * 7919L).crowd())))
        .filteredOn(Result.Solved.class::isInstance)
        .hasSizeGreaterThan(20);
  }
}
