package lariat.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import lariat.Lariat;
import lariat.bench.generate.Family;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.instance.Instance;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.planner.demand.Allowances;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Reading;
import lariat.space.Atlas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fleets so large that Z3 sees only the faulty spots of a proposal. */
class FleetTest {
  private static final Options ONE_DEPTH =
      Options.defaults().withEncoding("leg").withAlone(true).withMaxDepth(2).withRepeatable(true);

  private static Map<String, Long> figures(String problem) {
    Result result = new Lariat().solve(Lariat.parseProblem(problem), ONE_DEPTH);
    assertThat(result).isInstanceOf(Result.Solved.class);
    return result.statistics().figures();
  }

  /** With so many robots beside these, each of which has two errands that are in nobody's way. */
  private static String beside(int bystanders, String agents, String team) {
    return "workspace:\n  wait: 1\n  links: [[s, p, 4], [p, q, 4], [q, u, 4], [u, v, 4]]\n"
        + "  labels: {s: s, p: p, q: q, u: u, v: v}\nagents:\n"
        + agents
        + IntStream.range(0, bystanders)
            .mapToObj(i -> "  b" + i + ": {start: s, task: ['F[0,90] p', 'F[0,99] u']}\n")
            .reduce("", String::concat)
        + "team: "
        + team
        + "\n";
  }

  /** Rules that set one another off, with no time to spare. */
  private static final String CHAINED =
      "  r: {start: s, task: ['F p', 'G (p -> F[0,12] v)', 'G (p -> F[0,4] q)', 'G (v -> F[0,4] u)']}\n";

  @Test
  void z3GetsNoMoreForMoreBystanders() {
    Map<String, Long> few = figures(beside(60, CHAINED, "true"));
    Map<String, Long> many = figures(beside(600, CHAINED, "true"));
    assertThat(many.get("variables")).isEqualTo(few.get("variables")).isLessThan(200);
  }

  @Test
  void aJobFindsTheOneRobotThatHasTimeHoweverFarItIs() {
    StringBuilder agents = new StringBuilder("  free: {start: s}\n");
    for (int i = 0; i < 60; i++) {
      agents.append("  busy" + i + ": {start: u, task: ['G[0,50] u', 'F[0,99] q']}\n");
    }
    Map<String, Long> figures = figures(beside(0, agents.toString(), "F[0,30] any.v"));
    assertThat(figures.get("proposed")).isEqualTo(figures.get("tasks"));
  }

  /** The near place is the cheaper way to meet each job, and leaves no time for the other. */
  @Test
  void eachRobotFindsTheChoicesThatFitTogether() {
    StringBuilder agents = new StringBuilder();
    for (int i = 0; i < 200; i++) {
      agents.append("  r" + i + ": {start: p, task: ['F[4,9] (s | u)', 'F[12,13] v']}\n");
    }
    Map<String, Long> figures = figures(beside(0, agents.toString(), "true"));
    assertThat(figures).containsEntry("proposed", figures.get("tasks"));
  }

  @Test
  void aPlaceThatIsOftenClosedToAllAddsNoTask() {
    String closures =
        IntStream.range(0, 50)
            .mapToObj(
                i -> "'G[%d,%d] !any.v', 'G[%1$d,%2$d] !any.s', ".formatted(4 * i + 8, 4 * i + 9))
            .reduce("", String::concat);
    String late = "  r: {start: p, task: 'F[0,300] G[0,3] v'}\n";
    assertThat(figures(beside(60, late, "[" + closures + "true]")).get("tasks")).isLessThan(130);
  }

  /**
   * One robot must answer a call far away in each turn, for which the first period is too short.
   */
  @Test
  void oneLongRoundLengthensThePeriodOfAll() {
    assertThat(figures(Family.MISSION.generate(100, 45, 8116))).containsEntry("depth", 2L);
  }

  @Test
  void missionsOfSixtyRobotsAreMendedWhereInsertionFails() {
    int mended = 0;
    for (int seed = 0; seed < 24; seed++) {
      Map<String, Long> figures = figures(Family.MISSION.generate(60, 36, seed));
      mended += figures.get("proposed") - figures.get("reopened") < figures.get("tasks") ? 1 : 0;
    }
    assertThat(mended).isGreaterThan(3);
  }

  /** Each of so many robots goes between two cells of a square in the middle of an empty floor. */
  private static Problem patrolsInABlock(int side) {
    StringBuilder labels = new StringBuilder();
    StringBuilder agents = new StringBuilder();
    for (int i = 0; i < side * side; i++) {
      labels.append("    a%d: [[%d, %d]]\n".formatted(i, 15 + i % side, 15 + i / side));
      agents.append(
          "  r%d: {start: [%d, %d], task: 'G F a%1$d & G F a%d'}\n"
              .formatted(i, i % 40, i / 40 * 13, (i + 3 * side + 3) % (side * side)));
    }
    return Lariat.parseProblem(
        "collisions: avoid\nworkspace:\n  wait: 1\n  grid: |\n%s  labels:\n%sagents:\n%s"
            .formatted(("    " + ".".repeat(40) + "\n").repeat(40), labels, agents));
  }

  /** Were they all to wait at their goals, nobody could get to the middle. */
  @Test
  void robotsWhoseGoalsFillABlockPassTheirTimeOutsideIt() {
    Problem problem = patrolsInABlock(10);
    Set<String> block = new HashSet<>();
    problem.agents().get(0).wts().labels().values().forEach(block::addAll);
    Result result = new Lariat().solve(problem, ONE_DEPTH.withTidying(false));
    assertThat(result).isInstanceOf(Result.Solved.class);
    long outside = 0;
    long all = 0;
    for (TimedRun run : ((Result.Solved) result).plan().runs().values()) {
      all += run.loop().size();
      outside += run.loop().stream().filter(visit -> !block.contains(visit.region())).count();
    }
    assertThat(outside).isGreaterThan(all * 2 / 3);
  }

  @Test
  void manyRobotsThatNothingTiesArePlannedAtOnce() {
    String patrols =
        IntStream.range(0, 150)
            .mapToObj(i -> "  r" + i + ": {start: s, task: ['G F[0,40] p', 'G F[0,40] u']}\n")
            .reduce("", String::concat);
    Result result =
        new Lariat()
            .solve(
                Lariat.parseProblem(beside(0, patrols, "true")),
                Options.defaults().withRepeatable(true));
    assertThat(result).isInstanceOf(Result.Solved.class);
    assertThat(result.statistics().figures()).doesNotContainKey("groups");
  }

  /** So many robots must each be at a desk for a while, and the pairs exclude each other there. */
  private static String takingTurns(int robots, BiPredicate<Integer, Integer> exclude) {
    StringBuilder agents = new StringBuilder();
    List<String> pairs = new ArrayList<>();
    for (int i = 0; i < robots; i++) {
      agents.append("  r" + i + ": {start: s, task: 'F[0,300] G[0,5] p'}\n");
      for (int j = 0; j < i; j++) {
        if (exclude.test(i, j)) {
          pairs.add("'G !(r%d.p & r%d.p)'".formatted(i, j));
        }
      }
    }
    return beside(0, agents.toString(), pairs.toString());
  }

  @Test
  void robotsThatExcludeEachOtherInPairsHaveOneExclusion() {
    assertThat(figures(takingTurns(12, (i, j) -> true))).containsEntry("tasks", 12L + 1);
  }

  /** Were all twelve to take turns, the last would be too late. */
  @Test
  void robotsThatMayMeetAreInDifferentExclusions() {
    String problem = takingTurns(12, (i, j) -> i % 4 == j % 4).replace("300", "40");
    assertThat(figures(problem)).containsEntry("tasks", 12L + 4);
  }

  @ParameterizedTest
  @CsvSource({
    "'G (p -> F[0,3] p)', 1",
    "'G (p -> (!q U (p | u)))', 1",
    "'G (p -> O[0,3] p)', 1",
    "'G[0,4] (p -> F[1,3] p)', 2",
    "'G[0,50] (p -> F[0,4] q)', 2"
  })
  void aCallThatIsItsOwnAnswerIsNoTask(String rule, int tasks) {
    String robot = "  r: {start: s, task: ['F[0,9] p', '" + rule + "']}\n";
    Instance instance = Instance.of(Lariat.parseProblem(beside(0, robot, "true")));
    assertThat(new Reading(instance, new Atlas(), new Allowances(), () -> {}).tasks())
        .hasSize(tasks);
    figures(beside(0, robot, "true"));
  }

  @Test
  void robotsWithKeepOutsOfTheirOwnShareTheZoneOfAClosure() {
    StringBuilder labels = new StringBuilder("    aisle: [[20, 1], [21, 1]]\n");
    StringBuilder agents = new StringBuilder("  free: {start: [0, 0]}\n");
    for (int i = 1; i < 60; i++) {
      labels.append("    c%d: [[%1$d, 3]]\n".formatted(i));
      agents.append("  r%d: {start: [%1$d, 0], task: 'G !c%1$d & F[0,60] aisle'}\n".formatted(i));
    }
    String problem =
        "workspace:\n  wait: 1\n  grid: |\n%s  labels:\n%sagents:\n%steam: G[0,50] !any.aisle\n"
            .formatted(("    " + ".".repeat(60) + "\n").repeat(5), labels, agents);
    Instance instance = Instance.of(Lariat.parseProblem(problem));
    Reading reading = new Reading(instance, new Atlas(), new Allowances(), () -> {});
    List<Demand> closures = new ArrayList<>(reading.starts().demands());
    closures.removeIf(Demand::isStay);
    assertThat(closures).hasSize(60);
    assertThat(closures.stream().map(Demand::zone).distinct()).hasSize(1);
    assertThat(figures(problem)).containsEntry("proposed", 59L);
  }
}
