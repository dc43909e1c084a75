package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
