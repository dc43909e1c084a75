package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** Pages, figures and tables, for each kind of result. */
class ReportCommandTest {
  static final String SCRIPT = "</script><img src=x onerror=alert(1)>&amp;";
  static final String PROBLEM =
      """
      parameters: {T: 5}
      workspace:
        links: [[dock, "EVIL", 2], [dock, "=1+1", 4/3]]
        edges: [[shed, "=1+1", 1/3]]
        labels: {home: dock, far: "EVIL"}
      agents:
        r1: {start: dock, task: "F[0,T] far & G F[0,3] home"}
        r2: {start: shed}
      team: F all.home
      """
          .replace("EVIL", SCRIPT);
  static final String PLAN =
      """
      {"status": "plan", "agents": {
        "r1": {"prefix": [], "loop": [{"region": "dock", "time": 0}, {"region": "EVIL", "time": 2}], "period": 4},
        "r2": {"prefix": [{"region": "shed", "time": 0}],
               "loop": [{"region": "=1+1", "time": "1/3"}, {"region": "dock", "time": "5/3"}], "period": "8/3"}}}
      """
          .replace("EVIL", SCRIPT);

  @TempDir Path folder;

  static Run report(Path folder, String problem, String result, String output, String... options)
      throws IOException {
    Path file = Files.writeString(folder.resolve("problem.yaml"), problem);
    return Run.withInput(
        result,
        Stream.concat(
                Stream.of("report", file.toString(), "-", "-o", folder.resolve(output).toString()),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private String written(String problem, String result, String output, String... options)
      throws IOException {
    Run run = report(folder, problem, result, output, options);
    assertThat(run.exit()).as(run.err()).isZero();
    return Files.readString(folder.resolve(output));
  }

  @Test
  void noTwoRobotsHaveOneColour() throws IOException {
    String problem =
        IntStream.range(0, 100)
            .mapToObj(robot -> "  r" + robot + ": {start: a, edges: [[a, a, 1]]}\n")
            .collect(Collectors.joining("", "agents:\n", ""));
    String plan = Run.withInput(problem, "solve", "-", "--format=json").out();
    Matcher chips =
        Pattern.compile("aria-pressed='false' style='color:(#\\w+)'")
            .matcher(written(problem, plan, "plan.html"));
    assertThat(chips.results().map(chip -> chip.group(1))).hasSize(100).doesNotHaveDuplicates();
  }

  @Test
  void theTableIsExactAndInOrderAndHoldsNoFormula() throws IOException {
    assertThat(written(PROBLEM, PLAN, "plan.csv", "--until", "13/3").lines())
        .containsExactly(
            "agent,region,time",
            "r1,dock,0",
            "r2,shed,0",
            "r2,'=1+1,1/3",
            "r2,dock,5/3",
            "r1," + SCRIPT + ",2",
            "r2,'=1+1,3",
            "r1,dock,4",
            "r2,dock,13/3");
    assertThat(written(PROBLEM, PLAN, "plan.csv")).endsWith("r1,dock,4\n");
    assertThat(report(folder, PROBLEM, PLAN, "plan.csv", "--until", "1e30").err())
        .contains("at most 5,000,000 rows");
  }

  @Test
  void aPlanThatFailsIsDrawnButGetsNoTable() throws IOException {
    assertThat(written(PROBLEM, PLAN, "page.html", "--set", "T=1.5"))
        .contains("verdict violated", "fails at 1.5", "class='failed'");
    assertThat(report(folder, PROBLEM, PLAN, "plan.csv", "--set", "T=1.5").exit()).isEqualTo(1);
    assertThat(folder.resolve("plan.csv")).doesNotExist();
    assertThat(written(PROBLEM, PLAN.replace("shed", "nowhere"), "page.html"))
        .contains("faulty run", "undecided");
    assertThat(written("collisions: avoid\n" + PROBLEM, PLAN, "page.html"))
        .contains("class='collision'", "data-time='5/3'");
  }

  @Test
  void eachConjunctHasItsMomentAndTimeToSpare() throws IOException {
    assertThat(written(PROBLEM, PLAN, "page.html"))
        .contains(
            ">met at 2, with 3 to spare<",
            "tightest window: met at 4, with 1 to spare",
            ">met at 1.667<");
  }

  @Test
  void textJsonAndPageAgreeOnANestedTask() throws IOException {
    String problem =
        PROBLEM.replace("F[0,T] far & G F[0,3] home", "F[0,2.5] (far & F[0,9] G[0,1] home)");
    String page = written(problem, PLAN, "page.html");
    assertThat(page).contains(">met at 4, with 0.5 to spare (tightest at 2)<", "travel 7");
    assertThat(page.substring(page.indexOf("<code>F[0,2.5]"), page.indexOf(">met at 4")))
        .as("each of the two windows has its own moment")
        .matches("(?s)(.*?class='window'.*?class='met'){2}.*");
    String file = folder.resolve("problem.yaml").toString();
    assertThat(Run.withInput(PLAN, "check", file, "-").words())
        .contains("met at 4, with 0.5 to spare (tightest at 2):");
    assertThat(Run.withInput(PLAN, "check", file, "-", "--format", "json").words())
        .contains(
            "'moment': '4', 'deadline': '11', 'spare': '0.5', 'precision': 'exactly', 'tightest': '2'"
                .replace('\'', '"'));
  }

  @Test
  void namesStayText() throws Exception {
    assertThat(written(PROBLEM, PLAN, "page.html"))
        .doesNotContain("<img")
        .containsOnlyOnce("</script>");
    written(PROBLEM, PLAN, "figure.svg");
    Document figure =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("figure.svg").toFile());
    assertThat(figure.getDocumentElement().getTextContent()).contains(SCRIPT);
    assertThat(Run.withInput(PROBLEM, "export", "-", "--to", "dot").out())
        .contains(SCRIPT.replace("&", "&amp;"));
  }

  @Test
  void resultsWithoutAPlanSayWhy() throws IOException {
    Path page = folder.resolve("page.html");
    assertThat(
            Run.withInput(
                    PROBLEM, "solve", "-", "--set", "T=1", "--explain", "--report", page.toString())
                .exit())
        .isEqualTo(1);
    assertThat(Files.readString(page))
        .contains("verdict infeasible", "<code>F[0,T] far</code><span class='verdict conflicts'>");
    assertThat(
            written(
                PROBLEM, "{\"status\": \"unknown\", \"reason\": \"out of time\"}", "figure.svg"))
        .contains(">unknown: out of time</text>");
  }

  @Test
  void aHugeCommonPeriodIsNamedButNotUnrolled() throws IOException {
    StringJoiner agents = new StringJoiner(",", "agents: {", "}");
    StringJoiner runs = new StringJoiner(",", "{\"status\": \"plan\", \"agents\": {", "}}");
    for (int period : List.of(1009, 1013, 1019, 1021, 1031)) {
      agents.add("r" + period + ": {start: a, wait: " + period + "}");
      runs.add(
          "\"r"
              + period
              + "\": {\"prefix\": [], \"loop\": [{\"region\": \"a\", \"time\": 0}], \"period\": "
              + period
              + "}");
    }
    assertThat(written(agents.toString(), runs.toString(), "figure.svg"))
        .contains("period " + 1009L * 1013 * 1019 * 1021 * 1031)
        .hasSizeLessThan(20_000);
  }

  @Test
  void coordinatesPlaceRegionsWithYUpwards() throws IOException {
    String figure =
        written(PROBLEM + "coordinates: {dock: [0, 0], shed: [0, 9]}", PLAN, "figure.svg");
    Function<String, Double> y =
        name ->
            Double.valueOf(
                figure.replaceFirst(
                    "(?s).*class='node' cx='[0-9.]+' cy='([0-9.]+)' r='[0-9.]+'><title>"
                        + name
                        + "<.*",
                    "$1"));
    assertThat(y.apply("shed")).isLessThan(y.apply("dock"));
  }

  @Test
  void badOutputsAreRefusedBeforeAnyWork() throws IOException {
    assertThat(report(folder, PROBLEM, PLAN, "figure.png").err())
        .contains("ends in .html, .svg or .csv");
    assertThat(report(folder, PROBLEM, PLAN, "page.html", "--until", "3").exit()).isEqualTo(2);
    String page = folder.resolve("page.html").toString();
    assertThat(Run.withInput(PROBLEM, "solve", "-", "-o", page, "--report", page).err())
        .contains("different files");
  }
}
