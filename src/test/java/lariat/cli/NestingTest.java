package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NestingTest {
  private static Run solve(String task) {
    return Run.withInput(
        "agents: {r: {start: p, wait: 1, labels: {a: p}, task: '" + task + "'}}",
        "solve",
        "-",
        "--engine",
        "automata");
  }

  @ParameterizedTest
  @ValueSource(strings = {"!", "X ", "F ", "G ", "a U ", "a R ", "a W ", "a -> "})
  void aThousandLevelsAreSolvedAndOneMoreIsRefused(String level) {
    assertThat(solve(level.repeat(1000) + "a").out()).startsWith("plan:");
    Run deeper = solve(level.repeat(1001) + "a");
    assertThat(deeper.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(deeper.err()).contains("1,000");
  }
}
