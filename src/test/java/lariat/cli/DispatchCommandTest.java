package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code dispatch} and {@code simulate}, on plans that are written out. */
class DispatchCommandTest {
  /** r2 follows r1 through b. */
  private static final String CORRIDOR =
      """
      parameters: {T: 1}
      workspace: {links: [[a, b, 2], [b, c, 2], [d, b, 2]], wait: 1, labels: {at_a: a, at_b: b, at_c: c}}
      collisions: reserve
      agents:
        r1: {start: a, task: "F[0,T] at_c"}
        r2: {start: d}
      """;

  private static final String FOLLOWING =
      plan("a0 b2 c4", "d0 d1 d2 d3 d4 b6 b7 b8 b9 b10 b11 b12 a14", "");

  @TempDir Path folder;

  /** A run such as {@code a0 b2} rests in its last region; {@code more} has further keys. */
  private static String plan(String first, String second, String more) {
    return "{'status': 'plan', 'parameters': {'T': '5'}, 'agents': {'r1': %s, 'r2': %s}%s}"
        .formatted(run(first), run(second), more)
        .replace('\'', '"');
  }

  private static String run(String visits) {
    List<String> all = new ArrayList<>();
    for (String visit : visits.split(" ", -1)) {
      all.add("{'region': '%s', 'time': '%s'}".formatted(visit.charAt(0), visit.substring(1)));
    }
    String last = all.remove(all.size() - 1);
    return "{'prefix': %s, 'loop': [%s], 'period': 1}".formatted(all, last);
  }

  private Run lariat(String problem, String plan, String line) throws IOException {
    List<String> args = new ArrayList<>(List.of(line.split(" ")));
    args.replaceAll(arg -> arg.matches(".*\\.(yaml|html)") ? folder.resolve(arg).toString() : arg);
    args.addAll(
        1, List.of(Files.writeString(folder.resolve("problem.yaml"), problem).toString(), "-"));
    return Run.withInput(plan, args.toArray(String[]::new));
  }

  @Test
  void aMoveWaitsForTheLastHolderAndOtherWaitsAreLeftOut() throws IOException {
    assertThat(lariat(CORRIDOR, FOLLOWING, "dispatch"))
        .isEqualTo(
            new Run(
                0,
                """
                {"format": 1, "until": "15", "agents": {
                  "r1": [
                    {"step": 1, "go": "b", "start": "0", "end": "2"},
                    {"step": 2, "go": "c", "start": "2", "end": "4"}],
                  "r2": [
                    {"step": 1, "go": "b", "start": "4", "end": "6", "after": [{"agent": "r1", "step": 2}]},
                    {"step": 2, "go": "a", "start": "12", "end": "14"}]}}
                """,
                ""));
    assertThat(lariat(CORRIDOR, FOLLOWING, "dispatch --until 2").words())
        .contains("\"end\": \"2\"}], \"r2\": []}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          F G[0,4] at_b; 8..12
          F G[0,7] at_b; 6..12
          !G F[0,4] !at_b; 8..12
          F (at_b & at_b U[3,inf) at_b); 9..12
          F (at_b & X at_b); 11..12
          G (at_b -> G[0,1] !at_c);
          F (at_b & G[0,5] !at_a); 7..12
          F[8,9] at_b;
          F at_b & F G at_a;
          G F[0,20] at_a;
          """)
  void aStayLastsAsLongAsItsTaskNeeds(String task, String span) throws IOException {
    Run run =
        lariat(
            CORRIDOR.replace("{start: d}", "{start: d, task: \"" + task + "\"}"),
            FOLLOWING,
            "dispatch");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(
            run.out()
                .lines()
                .filter(line -> line.contains("stay"))
                .map(
                    line ->
                        line.replaceAll(".*start\": \"(\\d+)\", \"end\": \"(\\d+).*", "$1..$2")))
        .isEqualTo(span == null ? List.of() : List.of(span));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          !r2.at_b U r1.at_b; d0 d1 d2 b4;
          !r2.at_b U r1.at_b; d0 d1 b3; r2 begins a step at 1, before r1 arrives in b at 2
          F (r1.at_c & r2.at_b); d0 d1 b3;
          G (r1.at_c -> F[0,5] r2.at_b); d0 d1 d2 d3 d4 b6; it limits the time between arrivals
          """)
  void aWarningNamesATeamTaskThatWaitingCannotSecure(String task, String second, String why)
      throws IOException {
    String problem = CORRIDOR.replace("reserve", "allow") + "team: \"F r1.at_a & (" + task + ")\"";
    Run run = lariat(problem, plan("a0 b2 c4", second, ""), "dispatch");
    assertThat(run.exit()).isZero();
    if (why == null) {
      assertThat(run.err()).isEmpty();
    } else {
      assertThat(List.of(run.out(), run.err()))
          .allMatch(text -> text.contains("a delay can break " + task + ": " + why));
    }
    assertThat(run.out().contains("\"after\"")).isEqualTo(second.contains("d2"));
  }

  @Test
  void unsafePlansAreRefusedWithAdviceAndWrongOnesAsTheCheckWould() throws IOException {
    String close = plan("a0 b2 c4", "d0 d1 d2 b4", "");
    for (String command : List.of("dispatch --until 0", "simulate")) {
      for (String rule : List.of("avoid", "allow\nexclusive: [[b]]")) {
        Run run = lariat(CORRIDOR.replace("reserve", rule), close, command);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("r1 and r2 both hold", "at 2", "'collisions: reserve'");
      }
      assertThat(lariat(CORRIDOR.replace("reserve", "allow"), close, command + " --set T=9").exit())
          .isZero();
      Run late = lariat(CORRIDOR, FOLLOWING, command + " --set T=3");
      assertThat(late.exit()).isEqualTo(1);
      assertThat(late.err()).contains("does not pass the check: r1: task violated");
      assertThat(lariat(CORRIDOR, "{\"status\": \"infeasible\"}", command).err())
          .contains("there is no plan to dispatch");
    }
  }

  @Test
  void aStopInTheLoopIsDispatchedHoweverLateItStarts() throws IOException {
    String plan = plan("a0 b2 c4", "d0", ", 'orders': {'look': {'agent': 'r2', 'from': 500}}");
    assertThat(lariat(CORRIDOR + "orders: {look: {from: d, release: 500}}", plan, "dispatch").out())
        .contains("\"serve\": \"look.from\", \"start\": \"500\"");
  }

  private static final String ORDERS =
      CORRIDOR
          + """
          orders:
            box: {from: b, to: {at: a, within: 8}, handling: 1, due: 15}
            look: {from: {at: c, window: [0, 6]}}
          """;

  private static final String SERVING =
      plan(
          "a0 b2 c4",
          "d0 d1 d2 d3 d4 b6 b7 b8 b9 b10 b11 b12 a14",
          ", 'orders': {'box': {'agent': 'r2', 'from': 6, 'to': 14}, 'look': {'agent': 'r1', 'from': 4}}");

  @Test
  void aHoldUpSpreadsUntilAWaitAbsorbsIt() throws IOException {
    assertThat(lariat(ORDERS, SERVING, "simulate --slow 0 --late r1=1").exit()).isZero();
    Run run = lariat(ORDERS, SERVING, "simulate --slow 0% --late r1=2.5@1 --runs 3");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.words())
        .isEqualTo(
            "broken: 1 task and 1 order, in at least one of 3 runs summary steps those that start before 15 safety 0 collisions, 0 deadlocks delay at worst 2.5 behind the plan lateness at worst 0.5 for an order "
                + "tasks kept 0% r1: F[0,T] at_c orders kept 100% box kept 0% look: late by up to 0.5 ");
    assertThat(
            lariat(ORDERS, SERVING, "simulate --slow 0 --late r2=3@12 --late r1=1@99 --format json")
                .words())
        .contains(
            "\"verdict\": \"broken\", \"runs\": 100",
            "\"order\": \"box\", \"dropped\": false, \"kept\": 0, \"worstLateness\": \"3\"",
            "r1 is not held up");
  }

  @Test
  void randomDelaysAreSeededAndKeepSomeRuns() throws IOException {
    Run run = lariat(CORRIDOR, FOLLOWING, "simulate --slow 50% --seed 7");
    assertThat(run).isEqualTo(lariat(CORRIDOR, FOLLOWING, "simulate --slow 50% --seed 7"));
    assertThat(run.words()).containsPattern("kept [3-7]\\d% r1");
    assertThat(lariat(CORRIDOR, FOLLOWING, "simulate --slow 25%").exit()).isZero();
  }

  @Test
  void aBestEffortIsRunWithAWarning() throws IOException {
    assertThat(lariat(ORDERS, FOLLOWING, "dispatch").err())
        .contains("only a best effort: order box");
    Run run = lariat(ORDERS, FOLLOWING, "simulate");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.words()).contains("kept 0% box: the plan drops it");
  }

  @Test
  void theStateHasTheMovesAndStopsThatHaveBegun() throws IOException {
    Run run =
        lariat(
            ORDERS,
            SERVING,
            "simulate --slow 0 --late r1=2.5@1 --late r2=1@12 --state-at 13 -o state.yaml");
    assertThat(run).isEqualTo(new Run(0, "", ""));
    assertThat(folder.resolve("state.yaml"))
        .hasContent(
            """
            now: 13
            runs:
              r1: [[a, 0], [b, 2], [c, 6.5]]
              r2: [[d, 0], [d, 6.5], [b, 8.5], [b, 12], [a, 15]]
            orders:
              look: {agent: r1, from: 6.5}
              box: {agent: r2, from: 8.5}
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          simulate --slow 10; --slow 10: write a percentage
          simulate --slow=-5%; not faster
          simulate --late r1; --late r1: write AGENT=DELAY
          simulate --late r1=soon; 'soon' is not a number
          simulate --late r1=-1; 0 or more
          simulate --late r9=1; there is no agent named r9
          simulate --late r1=1e20; the limit of
          simulate --runs 0; at least 1 run
          simulate -o state.yaml; only with --state-at
          simulate --state-at=-1; the runs begin at 0
          dispatch --until=-1; 0 or more
          dispatch -o problem.yaml; it is an input
          """)
  void badOptionsAreExplained(String line, String message) throws IOException {
    Run run = lariat(CORRIDOR, FOLLOWING, line);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  private static final String STATE =
      """
      now: 7
      runs:
        r1: [[a, 0], [b, 2], [c, 6.5]]
        r2: [[d, 0], [d, 6.5], [b, 8.5]]
      orders: {look: {agent: r1, from: 6.5}}
      blocked: {regions: [d], links: [[b, c]]}
      failed: [r1]
      """;

  private static final String RESUMED =
      plan(
          "a0 b2 c6.5 c7",
          "d0 d1 d2 d3 d4 d5 d6 d6.5 b8.5 b9.5 a11.5",
          ", 'orders': {'box': {'agent': 'r2', 'from': 8.5, 'to': 11.5}, 'look': {'agent': 'r1', 'from': 6.5}}");

  private Run inState(String line) throws IOException {
    Files.writeString(folder.resolve("state.yaml"), STATE);
    return lariat(
        ORDERS.replace("{from: {at: c,", "{from: {at: c, takes: 1,"),
        RESUMED,
        line + " --state state.yaml");
  }

  @Test
  void aMoveOrAStopUnderWayIsTheFirstStep() throws IOException {
    assertThat(inState("dispatch").out())
        .endsWith(
            """
              "r1": [
                {"step": 1, "serve": "look.from", "start": "6.5", "end": "7.5"}],
              "r2": [
                {"step": 1, "go": "b", "start": "6.5", "end": "8.5"},
                {"step": 2, "serve": "box.from", "start": "8.5", "end": "9.5"},
                {"step": 3, "go": "a", "start": "9.5", "end": "11.5"},
                {"step": 4, "serve": "box.to", "start": "11.5", "end": "12.5"}]}}
            """);
    assertThat(inState("simulate").exit()).as("what was late or has lapsed is not judged").isZero();
  }

  @Test
  void aLaterStateGoesOnFromTheEarlierOne() throws IOException {
    assertThat(inState("simulate --slow 0 --late r2=1 --state-at 10").out())
        .isEqualTo(
            """
            now: 10
            runs:
              r1: [[a, 0], [b, 2], [c, 6.5], [c, 7]]
              r2: [[d, 0], [d, 6.5], [b, 9.5]]
            orders:
              look: {agent: r1, from: 6.5}
              box: {agent: r2, from: 9.5}
            blocked:
              regions: [d]
              links: [[b, c]]
            failed: [r1]
            """);
    assertThat(inState("simulate --state-at 6").err()).contains("the runs begin at 7");
    assertThat(inState("dispatch -o state.yaml").err()).contains("it is an input");
  }

  @Test
  void thePageShowsHistoryBlocksAndFailures() throws IOException {
    Path page = folder.resolve("page.html");
    assertThat(inState("report -o page.html").exit()).isZero();
    assertThat(Files.readString(page))
        .contains(
            "data-now='7'",
            "history, until 7",
            "<title>blocked: d</title>",
            "<title>blocked: b ↔ c</title>",
            "r1 (failed)",
            ">lapsed<")
        .containsPattern(
            "class='past' d='M[^'M]*L[^'L]*L[^'L]*'/><path class='arrows' d=''/>\\s*<path class='prefix' d=''");
  }

  @Test
  void aTaskThatTheStateHasBrokenIsForgivenWithAWarning() throws IOException {
    Files.writeString(
        folder.resolve("state.yaml"),
        "{now: 7, runs: {r1: [[a, 0], [b, 2], [c, 7]], r2: [[d, 0], [a, 7]]}}");
    String plan = plan("a0 b2 c7", "d0 a7", "");
    assertThat(lariat(CORRIDOR, plan, "dispatch --state state.yaml").err())
        .contains("warning: r1: F[0,T] at_c is broken by what has happened");
    assertThat(lariat(CORRIDOR, plan, "simulate --state state.yaml").words())
        .contains("kept 0% r1: F[0,T] at_c");
  }
}
