package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import lariat.RandomPlanted.Size;
import lariat.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The encodings against the automata engine and against planted plans. */
class AgreementTest {
  /** Of 120 problems, each must decide most, or it could agree by saying nothing. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      TICK,  any,     56, 58
      TICK,  errands, 71, 42
      EVENT, any,     50, 56
      EVENT, errands, 60, 36
      LEG,   any,     49,  0
      LEG,   errands, 60,  0
      """)
  void agreesAndDecides(Prover prover, String kind, int plans, int proofs) {
    Trials.agrees(prover, kind, 120, plans, proofs);
  }

  @ParameterizedTest
  @EnumSource(Size.class)
  void tickRefutesNoPlantedProblem(Size size) {
    Trials.neverRefutesPlanted(Prover.TICK, size, size == Size.SMALL ? 80 : 10);
  }

  @ParameterizedTest
  @EnumSource(Size.class)
  void eventRefutesNoPlantedProblem(Size size) {
    Trials.neverRefutesPlanted(Prover.EVENT, size, size == Size.SMALL ? 40 : 10);
  }

  @ParameterizedTest
  @EnumSource(names = {"TICK", "EVENT", "LEG"})
  void largeNumbersRefuteNothing(Prover prover) {
    Trials.neverRefutesLargeNumbers(prover);
  }

  @Test
  void legPlansForCrowds() {
    assertThat(
            IntStream.range(0, 40)
                .mapToObj(seed -> Prover.LEG.solve(new RandomCrowds(seed * 7919L).crowd())))
        .filteredOn(Result.Solved.class::isInstance)
        .hasSizeGreaterThan(12);
  }
}
