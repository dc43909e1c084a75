package lariat.smt.z3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import lariat.Lariat;
import lariat.engine.Options;
import lariat.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Z3ParametersTest {
  private static Result solve(String encoding, String name, String value) {
    return new Lariat()
        .solve(
            Lariat.readProblem(Path.of("benchmarks/paper/meeting.yaml")),
            Options.defaults()
                .withEncoding(encoding)
                .withMaxDepth(24)
                .withZ3Parameters(Map.of(name, value)));
  }

  @ParameterizedTest
  @CsvSource({
    "tick, random_freq, 0",
    "tick, random_freq, 1e-2",
    "tick, random_freq, .5",
    "tick, sat.random_freq, 0",
    "tick, :Random-Freq, 0",
    "tick, rlimit, 4000000000",
    "tick, smt.rlimit, 4000000000",
    "tick, phase, caching",
    "tick, arith.solver, 2",
    "event, random_freq, 0",
    "event, rlimit, 4294967295",
    "event, restart_factor, 2",
    "event, smt.arith.solver, 6",
    "event, auto_config, true"
  })
  void aValueGetsTheTypeThatZ3Declares(String encoding, String name, String value) {
    assertThat(solve(encoding, name, value)).isInstanceOf(Result.Solved.class);
  }

  @Test
  void aLimitStillLimits() {
    assertThat(solve("event", "rlimit", "1")).isInstanceOf(Result.Unknown.class);
  }

  @ParameterizedTest
  @CsvSource({
    "rlimit, 4294967296, rlimit takes a whole number from 0 to 4294967295",
    "rlimit, -1, takes a whole number",
    "rlimit, 1.5, takes a whole number",
    "rlimit, '', takes a whole number",
    "random_freq, NaN, takes a decimal number",
    "random_freq, 1e999, takes a decimal number",
    "core.minimize, 1, takes true or false",
    "nonsense, 1, unknown parameter 'nonsense'",
    "nonsense.rlimit, 1, unknown parameter"
  })
  void aRefusalSaysWhatIsTaken(String name, String value, String cause) {
    assertThatThrownBy(() -> solve("tick", name, value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }
}
