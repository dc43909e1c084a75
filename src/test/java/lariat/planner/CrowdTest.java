package lariat.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import lariat.Lariat;
import lariat.engine.Options;
import lariat.engine.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Floors so full that most robots must move at once. A plan that fails the checker throws. */
class CrowdTest {
  /** Aisles one cell wide, in which nobody can pass. */
  private static final List<String> AISLES =
      List.of(
          ".............",
          ".@@@@@.@@@@@.",
          ".............",
          ".@@@@@.@@@@@.",
          ".............",
          ".@@@@@.@@@@@.",
          ".............",
          ".@@@@@.@@@@@.",
          ".............");

  private static String problem(int robots, int seed, String task, String team) {
    List<String> cells = new ArrayList<>();
    StringBuilder text = new StringBuilder("collisions: avoid\nworkspace:\n  wait: 1\n  grid: |\n");
    for (int y = 0; y < AISLES.size(); y++) {
      text.append("    ").append(AISLES.get(y)).append('\n');
      for (int x = 0; x < AISLES.get(y).length(); x++) {
        if (AISLES.get(y).charAt(x) == '.') {
          cells.add("[" + x + ", " + y + "]");
        }
      }
    }
    Random random = new Random(seed);
    List<List<String>> decks = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Collections.shuffle(cells, random);
      decks.add(List.copyOf(cells));
    }
    text.append("agents:\n");
    for (int i = 0; i < robots; i++) {
      text.append(
          "  r%d: {start: %s, labels: {a: [%s], b: [%s]}, task: '%s'}\n"
              .formatted(i, decks.get(0).get(i), decks.get(1).get(i), decks.get(2).get(i), task));
    }
    return text + "team: " + team + "\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "true; F all.a",
        "F G a; true",
        "F (a & F b); true",
        "F a & F G b; true",
        "true; F (all.a & F all.b)",
        "true; F[30,2000] all.a"
      })
  void fortyRobotsShareSeventySevenCells(String task, String team) {
    for (int seed = 0; seed < 3; seed++) {
      Result result =
          new Lariat()
              .solve(
                  Lariat.parseProblem(problem(40, seed, task, team)),
                  Options.defaults().withEncoding("leg").withAlone(true).withMaxDepth(2));
      assertThat(result).as("seed %d", seed).isInstanceOf(Result.Solved.class);
    }
  }
}
