package lariat.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import lariat.Lariat;
import lariat.bench.generate.Family;
import lariat.engine.Options;
import lariat.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Loops, rules that look back, and tight schedules, which the planner must see at its first depth.
 */
class PatrolTest {
  private static Map<String, Long> figures(String problem) {
    Result result =
        new Lariat()
            .solve(
                Lariat.parseProblem(problem),
                Options.defaults().withEncoding("leg").withAlone(true).withMaxDepth(2));
    assertThat(result).isInstanceOf(Result.Solved.class);
    return result.statistics().figures();
  }

  @ParameterizedTest
  @CsvSource({"MISSION, 22", "PROTOCOL, 23", "PROTOCOL, 15", "PROTOCOL, 27", "PROTOCOL, 67"})
  void insertionPlacesEveryTaskOfThirtyRobotsWithPatrols(Family family, int seed) {
    String problem = family.generate(30, 27, seed);
    assertThat(problem).contains("G F");
    Map<String, Long> figures = figures(problem);
    assertThat(figures.get("proposed")).isEqualTo(figures.get("tasks"));
  }

  @Test
  void aWayOfApproachMayBeOneWay() {
    figures(
        """
        agents:
          r:
            start: out
            wait: 1
            links: [[in, out, 1]]
            edges: [[out, gate, 4], [gate, in, 2]]
            labels: {in: in, lane: [in, gate]}
            task: F[0,6] in & G (in -> Y lane)
        """);
  }

  @Test
  void aJobGoesToTheRobotThatCanKeepARuleOnTheWay() {
    Map<String, Long> figures =
        figures(
            """
            workspace:
              wait: 1
              links: [[near, ward, 1], [ward, desk, 4], [desk, far, 1]]
              labels: {ward: ward, desk: desk}
            agents: {r1: {start: near}, r2: {start: far}}
            team: ['F[0,6] any.ward', 'every(r) G (r.ward -> O r.desk)']
            """);
    assertThat(figures)
        .containsEntry("reopened", 0L)
        .containsEntry("proposed", figures.get("tasks"));
  }

  /** Each machine has work from the first tick to the last, so all must keep to one schedule. */
  @Test
  void aJobShopWithNoIdleTimeIsDriven() {
    int size = 5;
    int[] lengths = {9, 4, 14, 6, 11};
    StringBuilder text = new StringBuilder("collisions: avoid\nagents:\n");
    for (int job = 0; job < size; job++) {
      StringBuilder edges = new StringBuilder();
      for (int step = 0; step < size; step++) {
        edges.append(
            "[j%1$d_%2$d, m%3$d, 0.5], [m%3$d, j%1$d_%4$d, %5$d.5], [j%1$d_%4$d, j%1$d_%4$d, 1], "
                .formatted(job, step, (job + step) % size, step + 1, lengths[step] - 1));
      }
      text.append(
          "  j%1$d: {start: j%1$d_0, edges: [%2$s[j%1$d_0, j%1$d_0, 1]], labels: {done: j%1$d_5},"
                  .formatted(job, edges)
              + " task: 'F[0,44] done'}\n");
    }
    figures(text.toString());
  }

  @ParameterizedTest
  @CsvSource({"1000", "1000000"})
  void aLongPatrolWithAnEndIsPlannedAsALoop(int end) {
    figures(Family.PATROL.generate(20, 24, 7).replace("G F", "G[0," + end + "] F"));
  }

  /** The round trip is shorter than half of the first move out of either end. */
  @Test
  void aRobotWithoutAWaitPassesTimeOnItsShortestRoundTrip() {
    figures(
        """
        agents:
          r:
            start: far
            edges: [[a, far, 901], [b, far, 903], [far, a, 5000]]
            links: [[a, b, 15]]
            labels: {a: a}
            task: F[5600,5900] a
        """);
  }

  /** Only through the centre can it be in the cross at two ticks in a row. */
  @Test
  void aKeepOutOfTheCentreWaitsForAStayRoundIt() {
    figures(
        """
        workspace:
          grid: |
            .......
            .......
            .......
          labels: {cross: [[1, 0], [0, 1], [1, 1], [2, 1], [1, 2]], centre: [[1, 1]], far: [[6, 1]]}
        agents:
          r:
            start: [6, 1]
            task: G[6,7] cross & F centre & G (centre -> F[0,12] far)
        """);
  }
}
