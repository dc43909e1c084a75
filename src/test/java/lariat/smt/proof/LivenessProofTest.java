package lariat.smt.proof;

import static org.assertj.core.api.Assertions.assertThat;

import lariat.Prover;
import lariat.RandomPlanted.Size;
import lariat.Trials;
import lariat.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LivenessProofTest {
  @Test
  void agreesWithTheAutomata() {
    Trials.agrees(Prover.LIVENESS, "any", 120, 0, 60);
  }

  @ParameterizedTest
  @EnumSource(Size.class)
  void refutesNoPlantedProblem(Size size) {
    Trials.neverRefutesPlanted(Prover.LIVENESS, size, size == Size.SMALL ? 20 : 3);
  }

  @Test
  void largeNumbersRefuteNothing() {
    Trials.neverRefutesLargeNumbers(Prover.LIVENESS);
  }

  @ParameterizedTest
  @CsvSource({"401", "5000", "1e30"})
  void aWindowTooLongToCountStillGivesTime(String deadline) {
    assertThat(Prover.LIVENESS.solve(Trials.line("2", "F[0," + deadline + "] goal")))
        .isInstanceOf(Result.Unknown.class);
    assertThat(
            Prover.LIVENESS.solve(
                Trials.line("2", "F[0," + deadline + "] goal & G (!home -> X home)")))
        .isInstanceOf(Result.Infeasible.class);
  }
}
