package lariat.automata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lariat.Lariat;
import lariat.check.Checker;
import lariat.conformance.cases.RandomProblems;
import lariat.engine.Options;
import lariat.engine.Progress;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.io.ProblemReader;
import lariat.io.ProblemWriter;
import lariat.model.Problem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AutomataEngineTest {
  private static final Options AUTOMATA = Options.defaults().withEngine(AutomataEngine.NAME);

  static Stream<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String folder :
        List.of("benchmarks/paper", "src/main/resources/lariat/conformance/cases/corners")) {
      List<String> rows = Files.readAllLines(Path.of(folder, "expected.tsv"));
      for (String row : rows.subList(1, rows.size())) {
        String[] cells = row.split("\t", -1);
        cases.add(Arguments.of(Path.of(folder, cells[0]), cells[1].equals("plan")));
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheKnownVerdict(Path file, boolean hasPlan) {
    Problem problem = ProblemReader.read(file);
    Result result = new Lariat().solve(problem, AUTOMATA);
    if (problem.orders().isEmpty()) {
      assertThat(result).isInstanceOf(hasPlan ? Result.Solved.class : Result.Infeasible.class);
    } else {
      assertThat(result)
          .isInstanceOfSatisfying(
              Result.Unknown.class,
              unknown -> assertThat(unknown.reason()).contains("does not read orders"));
    }
  }

  @Property(tries = 2000, seed = "3")
  void agreesWithTheCheckerWhereEachAgentHasOneRun(@ForAll long seed) {
    Problem problem = new RandomProblems(seed).pinned();
    boolean holds = Checker.check(problem, RandomProblems.onlyRuns(problem)).satisfied();
    assertThat(solve(problem, AUTOMATA))
        .as(ProblemWriter.toYaml(problem))
        .isInstanceOf(holds ? Result.Solved.class : Result.Infeasible.class);
  }

  @Test
  void needsNoCommonPeriodOnceTheTeamTaskIsSettled() {
    Result result =
        solve(
            """
        workspace: {start: a, labels: {p: b}}
        agents:
          r1: {edges: [[a, b, 1], [b, a, 1000002]], task: G F p}
          r2: {edges: [[a, b, 2], [b, a, 1000031]]}
          r3: {edges: [[a, b, 3], [b, a, 1000034]]}
        team: F[0,3] all.p
        """,
            AUTOMATA);
    assertThat(result).isInstanceOf(Result.Solved.class);
    assertThat(result.statistics().figures().get(Statistics.STATES)).isLessThan(100);
  }

  @Test
  void aTravellerKeepsItsMove() {
    // Changing its mind on the way would let r1 arrive at 2, when r2 has made a position at 1.
    assertThat(
            solve(
                """
        agents:
          r1: {start: a, edges: [[a, b, 3], [a, c, 1]], wait: 5, labels: {p: [b, c]}}
          r2: {start: a, edges: [[a, a, 1]]}
        team: G[0,1] !p & F[0,2] p
        """,
                AUTOMATA))
        .isInstanceOf(Result.Infeasible.class);
  }

  @Test
  void reportsTheSizeOfEachStage() {
    List<Progress> news = new ArrayList<>();
    Result result =
        solve(
            ProblemReader.read(Path.of("benchmarks/paper/meeting.yaml")),
            AUTOMATA.withListener(news::add));
    assertThat(result.statistics().figures())
        .containsOnlyKeys(
            Statistics.STATES,
            "automatonLocations",
            "automatonEdges",
            "localStates",
            "productStates",
            "globalStates")
        .doesNotContainValue(0L);
    assertThat(news).isNotEmpty();
  }

  @Test
  void answersUnknownAtItsLimits() {
    String problem =
        "agents: {r: {start: a, links: [[a, b, 1]], labels: {p: b}, task: 'F[N,N] p'}}";
    assertThat(solve(problem.replace("N", "1e12"), AUTOMATA.withTimeout(Duration.ofMillis(100))))
        .isInstanceOfSatisfying(
            Result.Unknown.class, unknown -> assertThat(unknown.reason()).contains("time limit"));
    assertThat(solve(problem.replace("N", "1e30"), AUTOMATA))
        .isInstanceOfSatisfying(
            Result.Unknown.class, unknown -> assertThat(unknown.reason()).contains("ticks"));
  }

  @Property(tries = 50, seed = "4")
  void theStateTableGivesBackWhatItWasGiven(@ForAll List<List<Long>> vectors) {
    StateTable table = new StateTable();
    Map<List<Long>, Integer> numbers = new HashMap<>();
    for (List<Long> vector : vectors) {
      long[] packed = vector.stream().mapToLong(Long::longValue).toArray();
      numbers.putIfAbsent(vector, numbers.size());
      assertThat(table.add(packed)).isEqualTo(numbers.get(vector));
      assertThat(table.get(table.add(packed))).isEqualTo(packed);
    }
  }

  private static Result solve(String yaml, Options options) {
    return solve(ProblemReader.read(yaml.getBytes(UTF_8), "test", Path.of(""), Map.of()), options);
  }

  private static Result solve(Problem problem, Options options) {
    return new AutomataEngine().solve(problem, options, Budget.of(options));
  }
}
