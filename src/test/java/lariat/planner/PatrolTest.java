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
    return solve(problem).statistics().figures();
  }

  private static Result.Solved solve(String problem) {
    Result result =
        new Lariat()
            .solve(
                Lariat.parseProblem(problem),
                Options.defaults().withEncoding("leg").withAlone(true).withMaxDepth(2));
    assertThat(result).isInstanceOf(Result.Solved.class);
    return (Result.Solved) result;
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

  /** Only some round trips before the long waits let the stay end in time for the way on. */
  @Test
  void aRobotGetsInStepWithTheEndOfAStay() {
    figures(
        """
        agents:
          r:
            start: s
            wait: 200
            links: [[s, t, 35], [t, u, 40], [s, u, 60], [t, a, 1]]
            edges: [[a, x, 10], [x, b, 1000]]
            labels: {a: a, b: b}
            task: ['G[520,921] a', 'F[0,1950] b']
        """);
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

  @Test
  void aLoopDoesNotWaitForAKeepOutThatIsNotOnItsWay() {
    Result.Solved solved =
        solve(
            """
            workspace:
              grid: |
                .....
                .....
              wait: 1
              labels: {a: [[0, 0]], b: [[4, 0]], c: [[2, 1]]}
            agents:
              r: {start: [0, 0], task: 'G F[0,12] a & G F[0,12] b & G[9000,9100] !c'}
            """);
    assertThat(solved.plan().run("r").prefix()).hasSizeLessThan(30);
  }

  /** The way in is closed, and so each arrival there puts the goal off a little. */
  @Test
  void aRobotWithoutAWaitPassesTimeUntilItsGoalOpens() {
    figures(
        "workspace:\n  grid: |\n"
            + ("    " + ".".repeat(60) + "\n").repeat(60)
            + """
              labels: {goal: [[30, 30]], room: [[30, 30], [29, 30], [31, 30], [30, 29], [30, 31]]}
            agents:
              r: {start: [0, 0], task: 'G[0,551] !room & F[669,919] goal'}
            """);
  }

  /** Each must leave the one place to the others, although staying there would meet its tasks. */
  @Test
  void robotsThatShareTheirOnlyGoalTakeTurns() {
    StringBuilder text = new StringBuilder("collisions: avoid\nworkspace:\n  grid: |\n");
    text.append("    ........\n".repeat(8))
        .append("  wait: 1\n  labels: {dock: [[4, 4]]}\nagents:\n");
    for (int robot = 0; robot < 5; robot++) {
      text.append("  r%d: {start: [%1$d, 0], task: 'G F[0,60] G[0,3] dock'}\n".formatted(robot));
    }
    figures(text.toString());
  }

  @Test
  void aRobotWithoutAWaitTakesWhicheverRoundTripIsOpen() {
    figures(
        """
        agents:
          r:
            start: a
            links: [[a, b, 1], [a, c, 1]]
            labels: {a: a, b: b, c: c}
            task: G F[0,4] a & G[10,13] !b & G[20,23] !c
        """);
  }
}
