package lariat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lariat.cli.Run.PAPER;
import static lariat.cli.Run.PLANS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class CheckCommandTest {
  private static final String EXAMPLE = PAPER + "example1-team.yaml";
  private static final String RUNS = PLANS + "example1-runs.json";

  @ParameterizedTest
  @CsvFileSource(files = PLANS + "checks.tsv", delimiter = '\t', numLinesToSkip = 1)
  void givesTheListedVerdicts(String problem, String plan, String verdict, String why) {
    Run run = Run.of("check", PAPER + problem, PLANS + plan);
    assertThat(run.exit()).isEqualTo(verdict.equals("satisfied") ? 0 : 1);
    assertThat(run.out()).startsWith(verdict + ": " + (why.equals("-") ? "" : why));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theTimeLimitHoldsWhileReading() throws IOException {
    try (PipedOutputStream silent = new PipedOutputStream()) {
      Run run =
          Run.on(
              new PipedInputStream(silent),
              false,
              Map.of(),
              "check",
              EXAMPLE,
              "-",
              "--timeout",
              "0.01");
      assertThat(run.exit()).isEqualTo(3);
      assertThat(run.err()).contains("undecided: the time limit was reached");
    }
  }

  @Test
  void tracesThePapersFirstExample() {
    assertThat(Run.of("check", EXAMPLE, RUNS, "--trace", "5").words())
        .endsWith(
            "0 r1=p1 r2=p1 {r1.green} 1 r1=p2 r2=p1 2 r1=p2 r2=p2 2.5 r1=p3 r2=p3 {r2.red} 3 r1=p2 r2=p3 {r2.red} 4.5 r1=p2 r2=p2 5 r1=p1 r2=p3 {r1.green, r2.red} ");
    String json = Run.of("check", EXAMPLE, RUNS, "--trace", "5", "--format", "json").words();
    assertThat(
            Pattern.compile("\"time\": \"(.*?)\"")
                .matcher(json)
                .results()
                .map(time -> time.group(1)))
        .containsExactly("0", "1", "2", "2.5", "3", "4.5", "5");
    assertThat(json)
        .contains(
            "\"verdict\": \"satisfied\"",
            "\"regions\": { \"r1\": \"p1\", \"r2\": \"p3\" }, \"labels\": [ \"r1.green\", \"r2.red\" ]");
  }

  @Test
  void saysWhenAndWhyATaskFails() {
    assertThat(Run.of("check", PAPER + "meeting-by-8.yaml", PLANS + "meeting-figure.json").words())
        .contains("violated at 8:", "holds at no position in [0,8], only later at 14");
  }

  @Test
  void setOverridesTheResultsParameters() throws IOException {
    String result =
        Files.readString(Path.of(PLANS + "meeting-figure.json"))
            .replaceFirst("\\{", "{\"parameters\": {\"T\": \"13\"},");
    assertThat(Run.withInput(result, "check", PAPER + "meeting.yaml", "-").exit()).isEqualTo(1);
    assertThat(Run.withInput(result, "check", PAPER + "meeting.yaml", "-", "--set", "T=14").exit())
        .isZero();
  }

  @Test
  void aResultWithoutAPlanIsBadInput() {
    Run run = Run.withInput("{\"format\": 1, \"status\": \"infeasible\"}", "check", EXAMPLE, "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("no plan to check");
  }

  @Test
  void namesCannotControlTheTerminal() throws IOException {
    String result = Files.readString(Path.of(RUNS)).replace("\"p3\"", "\"p\\u202e3\"");
    Run run = Run.withInput(result, "check", EXAMPLE, "-", "--trace", "3");
    assertThat(run.out() + run.err()).contains("p\\u202e3").doesNotContain("\u202e");
    assertThat(Text.harmless("a\033[2J\n")).isEqualTo("a\\u001b[2J\\u000a");
  }

  @Test
  void coloursOnlyAScreenThatWantsIt() {
    InputStream none = InputStream.nullInputStream();
    assertThat(Run.on(none, true, Map.of(), "check", EXAMPLE, RUNS).out()).contains("\033[32m");
    assertThat(Run.on(none, true, Map.of("NO_COLOR", "1"), "check", EXAMPLE, RUNS).out())
        .doesNotContain("\033");
    assertThat(Run.of("check", EXAMPLE, RUNS).out()).doesNotContain("\033");
  }

  @Test
  void anOutputThatCannotBeWrittenEndsEvenAnEndlessTrace() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), closed, err, false, false, Map.of());
    assertThat(Main.run(terminal, "check", EXAMPLE, RUNS, "--trace", "1e50")).isEqualTo(4);
    assertThat(err.toString(UTF_8)).contains("cannot write to standard output").hasLineCount(1);
  }
}
