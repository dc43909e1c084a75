package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lariat.engine.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** {@code --minimize}, {@code --explain} and warnings, as a user sees them. */
class AnalysisCommandTest {
  private static final String CORNERS = "src/main/resources/lariat/conformance/cases/corners/";

  @TempDir Path folder;

  /** One robot that starts at home, and is two moves of 1.5 from its goal. */
  private String problem(String task) throws IOException {
    return Files.writeString(
            folder.resolve("problem.yaml"),
            """
        parameters: {T: 10}
        agents:
          r:
            start: a
            links: [[a, b, 1.5], [b, c, 1.5]]
            wait: 1.5
            labels: {home: a, goal: c}
            task: '%s'
        """
                .formatted(task))
        .toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"smt", "automata", "portfolio"})
  void theMeetingIsAtEightAndCheckAcceptsIt(String engine) throws IOException {
    Path result = folder.resolve("result.json");
    Run run =
        Run.of(
            "solve",
            Run.PAPER + "meeting.yaml",
            "--minimize",
            "T",
            "--engine",
            engine,
            "-o",
            result.toString());
    assertThat(run.exit()).isZero();
    assertThat(run.words()).contains("optimal: T = 8 is the least");
    assertThat(run.err()).contains("a plan with T = 8");
    assertThat(Files.readString(result)).contains("\"T\": \"8\"", "\"optimal\": true");
    assertThat(Run.of("check", Run.PAPER + "meeting.yaml", result.toString()).exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      F[0,T] goal;                      0; optimal: T = 3 is the least
      !G[0,T] !goal;                    0; optimal: T = 3 is the least
      G F[0,T] goal & G F[0,T] home;    0; optimal: T = 4.5 is the least
      F[4,T] goal;                      0; optimal: T = 4.5 is the least
      F[4,T] goal | home;               0; optimal: T = 4 is the least
      G(T,inf) goal;                    0; optimal: T = 1.5 is the least
      G[T,inf) goal;                    0; the infimum is 1.5,
      F[0,T) goal;                      0; the infimum is 3,
      F(4,T] goal | home;               0; the infimum is 4,
      F[0,T] goal & F[0,T) !home;       0; optimal: T = 3 is the least
      F[0,T] goal & G[0,11] !goal;      1; no value of T up to 10 has a plan
      G[0,T] home;                      2; asks for more as [0,T] widens
      F[T,20] goal;                     2; asks for more as [T,20] narrows
      F[0,T] goal -> home;              2; r: F[0,T] goal -> home
      F[T,T] goal;                      2; both ends
      home <-> F[0,T] goal;             2; under <->
      F goal;                           2; no task uses it
      """)
  void minimizesOrRefuses(String task, int exit, String words) throws IOException {
    Run run = Run.of("solve", problem(task), "--minimize", "T");
    assertThat(run.words() + run.err()).contains(words);
    assertThat(run.exit()).isEqualTo(exit);
  }

  @Test
  void anOpenBoundIsNotCalledOptimal() throws IOException {
    String problem = problem("F[0,T) goal");
    Run run = Run.of("solve", problem, "--minimize", "T", "--format", "json");
    assertThat(run.out()).contains("\"T\": \"4.5\"", "\"optimal\": false", "infimum is 3");
    assertThat(Run.withInput(run.out(), "check", problem, "-").exit()).isZero();
    assertThat(Run.of("solve", problem, "--minimize", "U").err()).contains("choose from T");
  }

  @ParameterizedTest
  @ValueSource(strings = {"smt", "automata"})
  void blamesThreeRulesOfFour(String engine) {
    Run run =
        Run.of(
            "solve",
            CORNERS + "conflict-three-of-four.yaml",
            "--explain",
            "--engine",
            engine,
            "--format",
            "json");
    assertThat(run.exit()).isOne();
    assertThat(run.out())
        .contains(
            "G (c -> F[0,5] a)",
            "G !a",
            "F c",
            "no later deadline helps",
            "\"conflictMinimal\": true")
        .doesNotContain("F[0,5] b");
  }

  @Test
  void namesTheEarliestDeadline() throws IOException {
    assertThat(Run.of("solve", Run.PAPER + "meeting-late-charger.yaml", "--explain").words())
        .contains("r2: F[0,7] recharge2 cannot hold; the earliest is 8");
    assertThat(Run.of("solve", problem("F[0,3) goal"), "--explain").words())
        .contains("the earliest is 3, which the interval must include");
    assertThat(
            Run.of("solve", problem("F[0,T] goal & G[0,11] !goal"), "--explain", "--minimize", "T")
                .words())
        .contains("cannot hold with the others at T = 10; the earliest is 12");
  }

  @Test
  void blamesTheCollisionRule() {
    assertThat(
            Run.of(
                    "solve",
                    CORNERS + "corridor.yaml",
                    "--explain",
                    "--engine",
                    "portfolio",
                    "--format",
                    "json")
                .out())
        .contains("\"rule\": \"collisions\"", "F all.goal");
  }

  @Test
  void saysWhenOnlyTheReservationsAreInTheWay() {
    String problem =
        """
      collisions: reserve
      workspace: {wait: 1, links: [[a, b, 5], [b, c, 2]]}
      agents: {r: {start: b}, s: {start: a, labels: {goal: b}, task: 'F[0,6] goal'}}
      """;
    assertThat(Run.withInput(problem, "solve", "-", "--explain").words())
        .contains(
            "team collisions: reserve",
            "the earliest is 7",
            "have a plan under `collisions: avoid`");
  }

  @Test
  void suggestsWaitForDeadEnds() {
    assertThat(
            Run.withInput("agents: {r: {start: a, edges: [[a, b, 1]]}}", "solve", "-", "--explain")
                .words())
        .contains("r has no infinite run at all", "`wait: 1`");
    assertThat(Run.of("solve", CORNERS + "dead-end.yaml", "--explain").words())
        .contains("goal lies only in dead ends", "`wait: 1`");
  }

  @Test
  void anUnknownSuggestsThePortfolio() throws IOException {
    Run run = Run.of("solve", problem("F goal"), "--encoding", "event", "--max-depth", "1");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.words()).contains("--engine portfolio");
  }

  /** The encodings need far longer than the time limit for these loops. */
  @Test
  void theDefaultLetsTheAutomataAnswerWithTheKeysOfAnSmtPlan() {
    Run run = Run.of("solve", "benchmarks/loops/loop-3-12.yaml", "--format", "json");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains(
            "\"engine\": \"automata\"",
            "\"encoding\"",
            "\"depth\"",
            "\"variables\"",
            "\"clauses\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--engine=smt", "--encoding=auto", "--max-depth=900", "--z3=random_seed=1"})
  void steeringTheSmtEngineKeepsTheAutomataOut(String flag) {
    assertThat(CommandLine.populateCommand(new SearchOptions(), flag).options(true).engine())
        .isEqualTo("smt");
    assertThat(new SearchOptions().options(true).engine()).isEqualTo(Options.AUTO);
  }

  @Test
  void warnsOfARuleThatIsNeverTriggered() throws IOException {
    String warning = "r: G (goal -> F[0,3] home) holds vacuously, because goal never happens";
    String problem = problem("G (goal -> F[0,3] home) & G (home -> X home)");
    Run json = Run.of("solve", problem, "--format", "json");
    assertThat(json.out()).contains("\"warnings\"", warning).containsOnlyOnce("vacuously");
    assertThat(Run.of("solve", problem).words()).contains("warning: " + warning);
    assertThat(Run.withInput(json.out(), "check", problem, "-").words())
        .contains("warning: " + warning);
    assertThat(Run.withInput(json.out(), "check", problem, "-", "--format", "json").out())
        .contains(warning);
    assertThat(Run.of("solve", problem("G (goal -> F[0,3] home) & F goal")).out())
        .doesNotContain("warning");
  }

  @Test
  void improveGoesOnAtTheBestValueAndStopsAtItsBound() throws IOException {
    String problem = problem("F[0,T] goal & F (goal & F home)");
    String result = folder.resolve("result.json").toString();
    Run run = Run.of("solve", problem, "--minimize", "T", "--improve", "0.5", "-o", result);
    assertThat(run.words())
        .contains(
            "optimal: T = 3", "travel: 6 is the least that was found; no plan has less than 3");
    assertThat(run.err()).contains("a plan with travel 6");
    assertThat(Files.readString(Path.of(result)))
        .contains("\"travel\": \"6\"", "\"travelLowerBound\": \"3\"");
    assertThat(Run.of("check", problem, result).exit()).isZero();
    assertThat(Run.of("solve", problem("F goal"), "--improve", "50").words())
        .contains("travel: 3, and no plan has less");
    assertThat(Run.of("solve", problem, "--improve", "0").err())
        .contains("--improve needs a positive number");
  }
}
