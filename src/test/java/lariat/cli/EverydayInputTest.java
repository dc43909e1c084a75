package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lariat.Lariat;
import lariat.engine.Explanation;
import lariat.engine.Options;
import lariat.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts, clocks and real sites put into a problem, and what Lariat says to it. */
class EverydayInputTest {
  private static Run van(String links, String task, String... flags) {
    String text =
        "agents: {van: {start: depot, wait: 1, links: [%s], labels: {a: a, b: b}, task: '%s'}}"
            .formatted(links, task);
    List<String> command = new ArrayList<>(List.of("solve", "-", "--timeout=20"));
    command.addAll(List.of(flags));
    return Run.withInput(text, command.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "173.20508075688772; 22.360679774997898; F[900,960] (a U[90,inf) a) & F[80000,80060] b; 0",
        "99.99999999999999; 0.30000000000000004; F[100,200] a & F[0,102] b; 0",
        "99.99999999999999; 0.30000000000000004; F[0,100.3] b; 0",
        "100.00000000000001; 0.30000000000000004; F[0,100] a; 1",
        "141.4213562373095; 100.00000000000001; F[500,510] a & F[500,600] b & G[0,499] !b; 1",
        "141.4213562373095; 22.360679774997898; G F[0,400] a & G F[0,400] b; 0",
      })
  void durationsWithManyDecimalsStayExact(String toA, String toB, String task, int exit) {
    Run run = van("[depot, a, %s], [a, b, %s]".formatted(toA, toB), task, "--format=json");
    assertThat(run.exit()).as(run.out()).isEqualTo(exit);
    assertThat(run.out()).contains(exit == 0 ? toA.substring(toA.indexOf('.')) : "infeasible");
  }

  @Test
  void peopleReadDecimalsAndFilesStayExact() {
    String links = "[depot, a, 10/7], [a, b, 1/3000]";
    assertThat(van(links, "F[0,9] b").words())
        .contains("travel 1.429", "b @1.429", "with 7.571 to spare", "b holds at 1.429")
        .doesNotContain("/");
    assertThat(van(links, "F[0,9] b", "--format=json").out()).contains("\"10/7\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "[depot, a, 5], [a, b, 5]; F[08:30,09:15] a; clock times are not read",
        "[depot, a, 5], [a, b, 5]; F<=9:15 a; clock times are not read",
        "[depot, a, 5], [a, b, 5]; F[0,5min] a; in the unit of the durations",
        "[depot, a, 5], [a, b, 5]; F(1 h,2 h) a; units are not read",
        "[depot, a, 5], [a, b, 0]; F a; put both labels on one region",
        "[depot, a, 5], [b, b, 0.0]; F a; use `wait`",
      })
  void aRefusalSaysWhatToWrite(String links, String task, String advice) {
    Run run = van(links, task);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("<stdin>:1:").contains(advice);
  }

  @Test
  void unixTimesGetAdvice() {
    Run run = van("[depot, a, 400], [a, b, 50]", "!a U[1800000000,1800003600] a");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.words())
        .contains("from time 0", "subtract the origin")
        .doesNotContain("time limit");
  }

  @Test
  void aClosureThatFallsWithinOneMoveBringsAWarning() {
    String links = "[depot, a, 7], [a, b, 40]";
    assertThat(van(links, "G[12,30] !a & F[0,47] b").words())
        .contains("warning: van: G[12,30] !a", "from 7", "'G[0,30] !a'");
    assertThat(van(links, "G[50,60] !a & F[0,47] b").out())
        .startsWith("plan")
        .doesNotContain("warning");
  }

  @ParameterizedTest
  @CsvSource({"'F[0,25] end', true", "'G[0,25] !end & F end & !mid U[50,inf) mid', false"})
  void robotsThatPassThroughEachOtherBringAWarning(String task, boolean warns) {
    String text =
        """
        collisions: avoid
        shared: [yard]
        workspace:
          wait: 1
          links: [[yard, mid, 20], [mid, end, 5]]
          labels: {yard: yard, mid: mid, end: end}
        agents:
          out: {start: yard, task: '%s'}
          back: {start: mid, task: 'F[0,20] yard'}
        """;
    Run run = Run.withInput(text.formatted(task), "solve", "-");
    assertThat(run.exit()).isZero();
    assertThat(run.words().contains("pass through each other between")).isEqualTo(warns);
  }

  @Test
  void explainBlamesTheTaskThatIsHopelessAlone() {
    String text =
        """
        workspace: {wait: 1, links: [[a, b, 30], [b, c, 30]], labels: {a: a, b: b, c: c}}
        agents:
          r: {start: a, task: ['F[0,30] b', 'G[0,40] a', 'F[0,900] G a']}
          s: {start: c, task: ['F b', 'F (a U[9,inf) a & F[0,65] c)', 'F c']}
        """;
    Explanation why = new Lariat().explain(Lariat.parseProblem(text), Options.defaults());
    assertThat(why.conflict()).extracting(Explanation.Requirement::owner).containsExactly("s");
    assertThat(why.conflict().get(0).hints())
        .singleElement()
        .asString()
        .endsWith("the earliest is 69");
    assertThat(((Result.Infeasible) why.result()).argument()).contains("s at a", "takes 60");
  }

  @Test
  void aJobForWhoeverCanGetsShortHints() {
    String job = "F[90,95] (van#@a U[9,inf) van#@a & F[0,50] (van#@c U[9,inf) van#@c))";
    String text =
        """
        workspace: {start: b, wait: 1, links: [[a, b, 30], [b, c, 30]], labels: {a: a, c: c}}
        agents: {van1: {}, van2: {}}
        team: %s | %s
        """
            .formatted(job.replace('#', '1'), job.replace('#', '2'));
    Explanation why = new Lariat().explain(Lariat.parseProblem(text), Options.defaults());
    List<String> hints = why.conflict().get(0).hints();
    assertThat(hints).hasSize(4).allMatch(hint -> hint.contains("... cannot hold; for F["));
    assertThat(hints.get(0)).endsWith("the earliest is 69");
    assertThat(hints.get(1)).endsWith("no later deadline helps");
  }

  @ParameterizedTest
  @CsvSource({"--engine=smt", "--engine=automata", "--encoding=tick"})
  void aRobotThatCanStayPutDoes(String method) {
    String text =
        """
        workspace: {grid: ['....', '.@@.', '....'], wait: 1, labels: {stores: [0, 0], ward: [3, 2]}}
        collisions: avoid
        agents:
          courier: {start: [1, 0], task: 'F (stores & F[0,20] ward)'}
          porter: {start: [3, 0], speed: 0.5, labels: {dock: [3, 0]}, task: 'G F[0,40] dock'}
        team: ['G count(ward) <= 1', 'F[0,12.5] any@stores']
        """;
    assertThat(Run.withInput(text, "solve", "-", method, "--tidy").words())
        .contains("travel 6 in all");
  }

  @Test
  void aParameterWithAModuleIsForThatSolverAlone() {
    String meeting = Run.PAPER + "meeting.yaml";
    assertThat(
            Run.of(
                    "solve",
                    meeting,
                    "--encoding=tick",
                    "--z3=smt.max_conflicts=0",
                    "--max-depth=60")
                .exit())
        .isZero();
    assertThat(
            Run.of(
                    "solve",
                    meeting,
                    "--encoding=event",
                    "--z3=sat.max_conflicts=0",
                    "--max-depth=9")
                .exit())
        .isZero();
    assertThat(
            Run.of(
                    "solve",
                    meeting,
                    "--encoding=event",
                    "--z3=smt.max_conflicts=0",
                    "--max-depth=5")
                .words())
        .contains("Z3 gave up: max-conflicts-reached");
    assertThat(Run.of("solve", meeting, "--encoding=tick", "--z3=sat.arith.solver=2").exit())
        .isEqualTo(2);
  }

  /** Nobody may write there, not even the superuser. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void aFolderThatCannotBeWrittenIsRefusedBeforeTheSearch() {
    Run run = Run.of("solve", Run.PAPER + "meeting.yaml", "-o", "/proc/plan.json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("cannot write");
    Run campaign = Run.of("bench", Run.PAPER + "meeting.yaml", "--plots", "/proc");
    assertThat(campaign.exit()).isEqualTo(2);
    assertThat(campaign.out()).isEmpty();
  }
}
