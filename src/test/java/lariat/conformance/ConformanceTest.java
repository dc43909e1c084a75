package lariat.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lariat.Lariat;
import lariat.Misfits;
import lariat.engine.Options;
import lariat.instance.Instance;
import lariat.planner.LegEncoding;
import lariat.smt.Encoding;
import lariat.smt.tick.TickEncoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ConformanceTest {
  private static ConformanceReport run(Encoding encoding) {
    return Conformance.of(encoding).withRandomProblems(20).run();
  }

  private static String fault(Encoding encoding) {
    return run(encoding).failure().orElseThrow().fault();
  }

  static Stream<Encoding> sound() {
    return Stream.of(PlantedFault.NONE.named(), new TickEncoding(), new LegEncoding());
  }

  @ParameterizedTest
  @MethodSource("sound")
  void passesSoundEncodings(Encoding encoding) {
    run(encoding).requirePassed();
  }

  @ParameterizedTest
  @EnumSource(names = {"STRICT_UNTIL", "TIMELESS_LOOP", "SPLIT_TIE"})
  void catchesAPlantedFaultAndShrinksItToAFileThatShowsIt(PlantedFault planted) {
    // Whether a fault shows depends on the model that Z3 picks, which differs from run to run.
    assertThat(IntStream.range(0, 6).anyMatch(seed -> shrinksToASmallWitness(planted, seed)))
        .isTrue();
  }

  private static boolean shrinksToASmallWitness(PlantedFault planted, int seed) {
    ConformanceReport report = Conformance.of(planted.named()).withSeed(seed).run();
    assertThatThrownBy(report::requirePassed)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("the encoding planted");
    String file = report.failure().orElseThrow().toYaml();
    Question question = Question.free("the file", Lariat.parseProblem(file));
    Options options = Options.defaults().withEncoding("planted");
    assertThat(new Trial(PlantedFault.NONE.named(), options).judge(question).outcome().fails())
        .isFalse();
    return file.lines().count() < 30
        && new Trial(planted.named(), options).judge(question).outcome().fails();
  }

  @Test
  void onlyAnEncodingThatSaysSoMayMissPlans() {
    assertThat(fault(new Misfits.Loner())).contains("missed a plan", "too many robots");
    run(new Misfits.Loner() {
          @Override
          public boolean mayMissPlans() {
            return true;
          }
        })
        .requirePassed();
  }

  @Test
  void aFalseProofIsShrunkToAProblemWithNoTask() {
    ConformanceReport.Failure failure = run(new Misfits.Naysayer()).failure().orElseThrow();
    assertThat(failure.fault()).contains("misfit proved this infeasible");
    assertThat(failure.problem().agents())
        .singleElement()
        .satisfies(
            agent -> {
              assertThat(agent.tasks()).isEmpty();
              assertThat(agent.wts().graph().size()).isOne();
            });
  }

  @Test
  void catchesThrowsAndHangs() {
    assertThat(fault(new Misfits.BadSuits())).contains("misfit failed", "boom");
    assertThat(
            Conformance.of(new Misfits.Hanging())
                .withTimeout(Duration.ofMillis(300))
                .run()
                .failure()
                .orElseThrow()
                .fault())
        .contains("misfit did not stop");
  }

  @Test
  void coveringNothingIsNoPass() {
    assertThat(
            run(new Misfits.Sound() {
                  @Override
                  public Optional<String> objection(Instance instance) {
                    return Optional.of("never");
                  }
                })
                .passed())
        .isFalse();
  }
}
