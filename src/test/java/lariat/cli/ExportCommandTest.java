package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportCommandTest {
  private static final String MEETING = Run.PAPER + "meeting.yaml";

  @ParameterizedTest
  @CsvSource({"dot, digraph lariat", "tchecker, system:lariat", "smt2, (check-sat)"})
  void writesTheSameToAFileAndToStandardOutput(String language, String mark, @TempDir Path folder) {
    Path file = folder.resolve("out");
    Run printed = Run.of("export", MEETING, "--to", language);
    assertThat(printed.exit()).isZero();
    assertThat(printed.out()).contains(mark);
    assertThat(Run.of("export", MEETING, "--to", language, "-o", file.toString()))
        .isEqualTo(new Run(0, "", ""));
    assertThat(file).hasContent(printed.out());
  }

  @Test
  void theTimeLimitHoldsWhileReading() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Run run =
          Run.on(
              new PipedInputStream(silent),
              false,
              Map.of(),
              "export",
              "-",
              "--to",
              "dot",
              "--timeout",
              "0.01");
      assertThat(run).isEqualTo(new Run(3, "", "lariat: the time limit was reached\n"));
    }
  }

  @Test
  void theAutomatonOfADeepFormulaIsRefused() {
    String problem =
        "agents: {r: {start: a, links: [[a, b, 1]], labels: {p: b}, task: '"
            + "G[1,3] ".repeat(1000)
            + "p'}}";
    Run run = Run.withInput(problem, "export", "-", "--to", "dot");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("too many edges");
  }

  @Test
  void setsParameters() {
    assertThat(Run.of("export", MEETING, "--to", "tchecker", "--set", "T=77").out())
        .contains("<=77");
  }

  @ParameterizedTest
  @CsvSource({
    "--to png, png",
    "--to dot --depth 3, only with",
    "--to smt2 --depth 0, at least 1",
    "--to smt2 --encoding x, choose from"
  })
  void refusesBadUsage(String flags, String cause) {
    Run run = Run.of(("export " + MEETING + " " + flags).split(" "));
    assertThat(run.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void anEncodingThatDoesNotCoverTheProblemIsUnknown() {
    Run run =
        Run.withInput(
            "agents: {r: {start: a, links: [[a, b, 1]], labels: {p: b}, task: 'G F[0,1e30] p'}}",
            "export",
            "-",
            "--to",
            "smt2",
            "--encoding",
            "tick");
    assertThat(run.exit()).isEqualTo(ExitCode.UNKNOWN);
    assertThat(run.err()).contains("does not cover");
    assertThat(run.out()).isEmpty();
  }
}
