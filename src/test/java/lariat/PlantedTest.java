package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.Stream;
import lariat.RandomPlanted.Size;
import lariat.engine.Options;
import lariat.engine.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** No method refutes a problem that has a plan, whatever its size. */
class PlantedTest {
  private static final int SEEDS = Integer.getInteger("planted", 12);

  /** Some would search for long. Whenever they are stopped, they must not have a proof. */
  private static final Options BRIEF = Options.defaults().withTimeout(Duration.ofMillis(100));

  static Stream<Arguments> batches() {
    return Stream.of(Prover.values())
        .flatMap(prover -> Stream.of(Size.values()).map(size -> Arguments.of(prover, size)));
  }

  @ParameterizedTest
  @MethodSource("batches")
  void isNeverRefuted(Prover prover, Size size) {
    boolean quick = prover == Prover.PATHS || prover == Prover.SCHEDULE;
    for (int seed = 0; seed < (quick ? 10 * SEEDS : SEEDS); seed++) {
      RandomPlanted planted = new RandomPlanted(seed, size);
      assertThat(prover.solve(planted.problem(), BRIEF))
          .as(() -> Lariat.toYaml(planted.problem()))
          .isNotInstanceOf(Result.Infeasible.class);
    }
  }
}
