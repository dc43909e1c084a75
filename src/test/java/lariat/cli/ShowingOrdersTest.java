package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Orders in the text, the table and the pictures. */
class ShowingOrdersTest {
  private static final String EVIL = ReportCommandTest.SCRIPT;

  /** Under {@link #PLAN} one order is late, two are served and one is dropped. */
  static final String PROBLEM =
      """
      workspace: {links: [[a, b, 2], [b, c, 1]], wait: 1}
      exclusive: [[b, c]]
      agents: {r1: {start: a, capacity: 3}}
      orders:
        "EVIL": {from: a, to: b, handling: 1, due: 4.5}
        "=1+1": {from: a, to: b, load: 1.5, due: 9}
        look: {from: b}
        left: {from: c, to: a}
      """
          .replace("EVIL", EVIL);

  static final String PLAN =
      """
      {"status": "plan", "agents": {"r1": {
        "prefix": [{"region": "a", "time": 0}, {"region": "a", "time": 1}, {"region": "a", "time": 2}],
        "loop": [{"region": "b", "time": 4}], "period": 1}},
       "orders": {"EVIL": {"agent": "r1", "from": 0, "to": 4}, "=1+1": {"agent": "r1", "from": 1, "to": 5},
                  "look": {"agent": "r1", "from": 5}},
       "late": {"EVIL": "0.5"}, "dropped": [{"order": "left", "reason": "too <far>"}]}
      """
          .replace("EVIL", EVIL);

  @TempDir Path folder;

  private Run check(String plan, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("problem.yaml"), PROBLEM);
    return Run.withInput(
        plan,
        Stream.concat(Stream.of("check", file.toString(), "-"), Stream.of(options))
            .toArray(String[]::new));
  }

  private String written(String plan, String output) throws IOException {
    Run run = ReportCommandTest.report(folder, PROBLEM, plan, output);
    assertThat(run.exit()).as(run.err()).isZero();
    return Files.readString(folder.resolve(output));
  }

  @Test
  void aBestEffortPassesOnlyWithTheFlagAndIsListedEitherWay() throws IOException {
    Run strict = check(PLAN);
    Run forgiving = check(PLAN, "--best-effort");
    assertThat(strict.exit()).isEqualTo(1);
    assertThat(strict.words()).startsWith("violated: order ").contains("--best-effort accepts");
    assertThat(forgiving.exit()).isZero();
    assertThat(forgiving.words()).startsWith("satisfied: ").contains("2 served, 1 late, 1 dropped");
    for (Run run : new Run[] {strict, forgiving}) {
      assertThat(run.words())
          .contains("late " + EVIL + " by r1: a @0 → b @4 ends at 5, after its due of 4.5")
          .contains("served =1+1 by r1: a @1 → b @5, slack 4 served look by r1: b @5 dropped left")
          .contains("loads r1 1 @0..1 → 2.5 @1..4 → 1.5 @4..5");
    }
  }

  @Test
  void theFlagForgivesNothingElse() throws IOException {
    String wrong = PLAN.replace("\"from\": 5", "\"from\": 2");
    Run run = check(wrong, "--best-effort");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.words())
        .startsWith("violated: order look: look.from starts at 2, when r1 is in a");
    assertThat(check(wrong).words()).doesNotContain("--best-effort");
    assertThat(ReportCommandTest.report(folder, PROBLEM, wrong, "plan.csv").exit()).isEqualTo(1);
    assertThat(folder.resolve("plan.csv")).doesNotExist();
    assertThat(written(wrong, "plan.html")).contains("</h1><span class='verdict violated'>");
  }

  @Test
  void theJsonHasEachOrderAndLoad() throws IOException {
    assertThat(check(PLAN, "--format", "json", "--best-effort").words().replace('"', '\''))
        .contains("'verdict': 'satisfied'")
        .contains("'verdict': 'late', 'agent': 'r1', 'from': '0', 'to': '4', 'slack': '-0.5'")
        .contains("{ 'order': 'left', 'verdict': 'dropped', 'explanation': 'nobody serves it' }")
        .contains("{ 'agent': 'r1', 'from': '1', 'until': '4', 'load': '2.5' }");
  }

  @Test
  void theTableHasARowForEachStopAndReachesTheLast() throws IOException {
    assertThat(written(PLAN.replace("\"from\": 5", "\"from\": 7"), "plan.csv"))
        .endsWith("r1,b,7,0,look,from,,\n");
    assertThat(written(PLAN, "plan.csv").lines())
        .containsExactly(
            "agent,region,time,load,order,stop,slack,late",
            "r1,a,0,1," + EVIL + ",from,,0.5",
            "r1,a,1,2.5,'=1+1,from,4,",
            "r1,a,2,2.5,,,,",
            "r1,b,4,1.5," + EVIL + ",to,,0.5",
            "r1,b,5,0,'=1+1,to,4,",
            "r1,b,5,0,look,from,,");
  }

  @Test
  void thePicturesShowABestEffortAndNamesStayText() throws Exception {
    assertThat(written(PLAN, "plan.html"))
        .contains("'>best effort</span>", "too &lt;far&gt;", "load 2.5 of 3 from 1 until 4")
        .contains("<title>one at a time: b c</title>", "class='verdict late'")
        .doesNotContain("<img");
    written(PLAN, "plan.svg");
    String words =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("plan.svg").toFile())
            .getDocumentElement()
            .getTextContent();
    assertThat(words).contains("best effort: ", EVIL + ".to: r1: a @0", "dropped", "b @5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"agent\": \"ghost\", \"from\": 5",
        "\"agent\": \"r1\", \"from\": 5, \"to\": 6",
        "\"agent\": \"r1\", \"from\": -5",
        "\"agent\": \"r1\", \"from\": \"1000000000000/3\""
      })
  void aWrongClaimIsStillDrawn(String claim) throws IOException {
    String plan = PLAN.replace("\"agent\": \"r1\", \"from\": 5", claim);
    assertThat(written(plan, "plan.html")).contains("<td><span class='verdict violated'>");
  }

  @Test
  void aResultWithoutAPlanStillListsTheOrders() throws IOException {
    assertThat(
            written(
                "{\"status\": \"infeasible\", \"conflict\": [{\"order\": \"left\"}]}", "plan.html"))
        .contains("<td>look</td>", "<b>order</b><code>left</code>");
  }

  @Test
  void solveListsManyOrdersOnlyIfAsked() {
    String problem =
        "agents: {r1: {start: a, links: [[a, b, 2]], wait: 1, capacity: 30}}\norders:\n"
            + IntStream.range(0, 30)
                .mapToObj(i -> "  o%d: {from: a, to: b, due: %d}\n".formatted(i, 200 - i))
                .collect(Collectors.joining());
    Run brief = Run.withInput(problem, "solve", "-", "--encoding", "leg");
    assertThat(brief.words()).contains("30 served", "30 orders, loaded for ", "adds every order");
    assertThat(brief.out().lines().filter(line -> line.startsWith("  served"))).hasSize(5);
    Run full = Run.withInput(problem, "solve", "-", "--encoding", "leg", "--routes");
    assertThat(full.out().lines().filter(line -> line.startsWith("  served"))).hasSize(30);
    assertThat(full.words()).contains(" stops o", " load ");
  }
}
