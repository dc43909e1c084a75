package lariat.smt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import lariat.Lariat;
import lariat.check.Checker;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.io.ProblemReader;
import lariat.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What makes large teams tractable: schedules, groups and robots tried alone. */
class LargeTeamTest {
  private static final String FLOOR =
      "workspace:\n  wait: 1\n  labels: {A: [0, 0], B: [11, 11]}\n  grid: |\n"
          + "    ............\n".repeat(12);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "leg; allow; F[0,40] goal; F[0,70] (all.A | all.B)",
        "leg; allow; (!A & !B) U[0,40] goal; F[0,70] (all.A & F[25,30] all.B)",
        "leg; allow; G F[0,60] goal; G F[0,60] all.A",
        "leg; avoid; true; F[0,22] all.goal",
        "leg; avoid; G F[0,50] goal; G F[0,50] all.home",
        "leg; avoid; F[45,50] home; F[0,22] all.goal & G !(r1.A & r2.B)",
        "auto; allow; G F[0,50] goal & G F home; true",
      })
  void findsAPlanForTwentyRobots(String encoding, String collisions, String task, String team) {
    Problem problem = team(20, collisions, task, team);
    Result result = new Lariat().solve(problem, Options.defaults().withEncoding(encoding));
    assertThat(result)
        .isInstanceOfSatisfying(
            Result.Solved.class,
            solved -> assertThat(Checker.check(problem, solved.plan()).satisfied()).isTrue());
  }

  @Test
  void solvesUntiedRobotsApart() {
    Result result =
        new Lariat().solve(team(5, "allow", "G F goal & G F home", "G !any.A"), Options.defaults());
    assertThat(result.statistics().figures()).containsKey("groups");
  }

  @Test
  void theLastGroupIsNotStoppedWhileItChecksTheWholePlan() {
    Problem problem = team(24, "allow", "G F[0,60] goal & G F home", "G !any.A");
    for (int seed = 0; seed < 5; seed++) {
      assertThat(new Lariat().solve(problem, Options.defaults().withSeed(seed)))
          .isInstanceOf(Result.Solved.class);
    }
  }

  @Test
  void solvesTogetherWhereAnotherGroupSpoilsAPlan() {
    Problem problem =
        read(
            """
        agents:
          a: {start: s, edges: [[s, t, 4], [t, t, 4]], labels: {p: [s]}}
          b: {start: s, edges: [[s, s, 1], [s, t, 3], [t, t, 3]]}
        team: G[1,2] !p
        """);
    assertThat(new Lariat().solve(problem, Options.defaults()))
        .isInstanceOfSatisfying(
            Result.Solved.class,
            solved -> assertThat(solved.plan().run("b").visit(1).region()).isEqualTo("t"));
  }

  @Test
  void saysHowDeepItCame() {
    Result result =
        new Lariat()
            .solve(
                team(1, "allow", "F[0,30] goal", "true"),
                Options.defaults().withEncoding("event").withMaxDepth(3));
    assertThat(result)
        .isInstanceOfSatisfying(
            Result.Unknown.class, unknown -> assertThat(unknown.reason()).contains("depth 3"));
  }

  /** Robots that start along the top rows and have their goals opposite. */
  private static Problem team(int size, String collisions, String task, String team) {
    StringBuilder text =
        new StringBuilder(
            FLOOR + "collisions: " + collisions + "\nteam: '" + team + "'\nagents:\n");
    for (int i = 0; i < size; i++) {
      int x = i % 12;
      int y = 1 + i / 12;
      text.append(
          String.format(
              Locale.ROOT,
              "  r%d: {start: [%d, %d], labels: {home: [%d, %d], goal: [%d, %d]}, task: '%s'}\n",
              i + 1,
              x,
              y,
              x,
              y,
              11 - x,
              11 - y,
              task));
    }
    return read(text.toString());
  }

  private static Problem read(String text) {
    return ProblemReader.read(
        text.getBytes(StandardCharsets.UTF_8), "team", Path.of("."), Map.of());
  }
}
