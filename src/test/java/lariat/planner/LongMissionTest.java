package lariat.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import lariat.Lariat;
import lariat.bench.generate.Family;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole shifts, and what a plan for one should look like besides being right. */
class LongMissionTest {
  private static final Options LEG = Options.defaults().withEncoding("leg").withMaxDepth(9);

  private static final String WARD =
      """
      workspace:
        wait: 1
        links: [[dock, hall, 40], [hall, a, 95], [hall, b, 70]]
        labels: {dock: dock, hall: hall, a: a, b: b}
      agents:
        r: {start: dock, task: '%s'}
      """;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void plansGeneratedShifts(int seed) {
    solved(Family.SHIFT.generate(4, 12, seed));
  }

  @Test
  void z3ChangesNothingOfAProposalThatHolds() {
    StringJoiner trips = new StringJoiner(" & ");
    for (int trip = 0; trip < 30; trip++) {
      trips.add("F[%d,%d] (a & F[0,200] b)".formatted(400 * trip, 400 * trip + 200));
    }
    assertThat(solved(WARD.formatted(trips)).statistics().figures())
        .containsEntry("tasks", 30L)
        .containsEntry("proposed", 30L)
        .containsEntry("reopened", 0L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X hall & F a",
        "X[40,40] hall & X X[70,80] b",
        "F (hall & X a) & F (hall & X b)",
        "F (hall & X[90,inf) true)",
        "F a & F b & G (a -> X (a | hall))",
        "F a & G (hall -> !X hall)",
        "G (dock & X !dock -> X F[0,1200] (dock U[600,inf) dock))"
            + " & F[0,3600] (a U[700,inf) a) & F[0,3600] (b U[700,inf) b)",
      })
  void readsNextAcrossMovesOfAnyLength(String task) {
    solved(WARD.formatted(task));
  }

  @Test
  void namesTheConjunctThatItCannotRead() {
    Problem problem = Lariat.parseProblem(WARD.formatted("F a & G X[40,100] true & F b"));
    assertThat(((Result.Unknown) new Lariat().solve(problem, LEG)).reason())
        .contains("cannot read every way to meet `G X[40,100] true` of r");
  }

  @ParameterizedTest
  @ValueSource(strings = {"F (r#@P & F r#@D)", "F (r#.P & F r#.D)", "!G (r#@P -> G !r#@D)"})
  void jobsForWhoeverCanAreShared(String side) {
    StringBuilder text = new StringBuilder("collisions: avoid\nworkspace:\n  wait: 1\n  grid: |\n");
    text.append("    ............\n".repeat(12)).append("  labels:\n");
    for (int job = 0; job < 6; job++) {
      text.append("    p%1$d: [%2$d, 2]\n    d%1$d: [%2$d, 11]\n".formatted(job, 2 * job));
    }
    text.append("agents:\n");
    for (int robot = 0; robot < 12; robot++) {
      text.append("  r%1$d: {start: [%1$d, 0]}\n".formatted(robot));
    }
    text.append("team:\n");
    for (int job = 0; job < 6; job++) {
      StringJoiner sides = new StringJoiner(" | ", "- '", "'\n");
      for (int robot = 0; robot < 12; robot++) {
        sides.add(side.replace("#", "" + robot).replace("P", "p" + job).replace("D", "d" + job));
      }
      text.append(sides);
    }
    Collection<TimedRun> runs = solved(text.toString()).plan().runs().values();
    assertThat(runs).filteredOn(run -> run.prefix().size() > 0).hasSizeGreaterThanOrEqualTo(5);
    assertThat(runs).allMatch(run -> run.prefix().size() <= 20 && run.loop().size() == 1);
  }

  @Test
  void aRobotWithNothingLeftToDoParks() {
    Plan plan = solved(WARD.formatted("G F[0,500] dock & F b")).plan();
    assertThat(plan.run("r").loop()).extracting(Visit::region).containsExactly("dock");
  }

  @Test
  void anEarlyRobotLeavesItsStopFreeUntilItIsDue() {
    String text =
        WARD.formatted("F[7200,7300] a & F[7300,7500] b").replace("dock, task", "hall, task")
            + "  s: {start: dock, task: 'F[9000,9900] a'}\ncollisions: avoid\n";
    assertThat(solved(text, LEG.withTidying(true)).plan().run("r").prefix())
        .filteredOn(visit -> visit.region().equals("a"))
        .isNotEmpty()
        .allMatch(visit -> visit.time().compareTo(Rational.of(7000)) > 0);
  }

  @Test
  void aRobotStepsOffItsHomeUntilTheLastOneHasPassed() {
    solved(
        """
        collisions: avoid
        workspace:
          wait: 1
          links: [[a, home, 5], [home, b, 5], [home, bay, 5]]
          labels: {a: a, b: b, home: home}
        agents:
          r: {start: bay, task: 'F[10,12] (home U[9,inf) home) & F[0,200] G home'}
          s: {start: a, task: 'a U[100,inf) a & F[0,150] b'}
        """);
  }

  @Test
  void anIdleRobotLeavesItsChargerToLetOthersPassAllShift() {
    solvedAtTheFirstRouting(
        """
        collisions: avoid
        workspace:
          wait: 1
          links: [[a, charger, 5], [charger, b, 5], [charger, bay, 5]]
          labels: {a: a, b: b, charger: charger}
        agents:
          r: {start: charger, task: 'G F[0,200] charger'}
          s: {start: a, task: '%s'}
        """
            .formatted(shuttle()));
  }

  @Test
  void aPatrolChargesWhereParkedRobotsLetItThrough() {
    solvedAtTheFirstRouting(
        """
        collisions: avoid
        workspace:
          wait: 1
          links: [[a, b, 5], [post, door, 5], [door, near, 5], [door, bay, 5], [post, far, 40]]
          labels: {a: a, b: b, post: post, door: door, charger: [near, far]}
        agents:
          guard: {start: post, task: [G F post, 'G F[0,300] charger']}
          r: {start: door, task: F G door}
          s: {start: a, task: '%s'}
        """
            .formatted(shuttle()));
  }

  @Test
  void robotsThatParkSideBySideLetTheInnermostInLast() {
    solvedAtTheFirstRouting(
        """
        collisions: avoid
        workspace:
          wait: 1
          links: [[a, b, 5], [b, c, 5], [c, d, 5], [d, e, 5], [b, x, 5], [b, y, 5], [b, z, 5]]
          labels: {a: a, b: b, c: c, d: d, e: e}
        agents:
          p: {start: x, task: F G c}
          q: {start: y, task: F G d}
          r: {start: z, task: F G e}
          s: {start: a, task: '%s & F[3100,3200] e & F G a'}
        """
            .formatted(shuttle()));
  }

  @Test
  void aProposalThatLeavesMostRulesOpenGoesToZ3Uncut() {
    String tasks = "['F[0,300] a', 'G F[0,900] a', 'G F[0,900] b', 'G F[0,900] dock']";
    StringBuilder text = new StringBuilder(WARD.formatted("true"));
    for (int robot = 0; robot < 4; robot++) {
      text.append("  s%d: {start: dock, task: %s}\n".formatted(robot, tasks));
    }
    List<Long> tasksSeen = new ArrayList<>();
    Options options =
        LEG.withListener(progress -> tasksSeen.add(progress.figures().getOrDefault("tasks", 0L)));
    assertThat(
            new Planner(
                    Instance.of(Lariat.parseProblem(text.toString())), options, Budget.of(options))
                .run())
        .isInstanceOf(Result.Solved.class);
    assertThat(tasksSeen).contains(16L).allMatch(count -> count <= 16);
  }

  private static String shuttle() {
    StringJoiner trips = new StringJoiner(" & ");
    for (int trip = 0; trip < 30; trip++) {
      trips.add("F[%d,%d] %s".formatted(100 * trip, 100 * trip + 50, trip % 2 == 0 ? "a" : "b"));
    }
    return trips.toString();
  }

  private static void solvedAtTheFirstRouting(String text) {
    List<String> messages = new ArrayList<>();
    Options options = LEG.withListener(progress -> messages.add(progress.message()));
    assertThat(
            new Planner(Instance.of(Lariat.parseProblem(text)), options, Budget.of(options)).run())
        .isInstanceOf(Result.Solved.class);
    assertThat(messages).containsExactly("depth 2", "depth 2: proposal", "depth 2: sat");
  }

  private static Result.Solved solved(String text) {
    return solved(text, LEG);
  }

  private static Result.Solved solved(String text, Options options) {
    Result result = new Lariat().solve(Lariat.parseProblem(text), options);
    assertThat(result).as(text).isInstanceOf(Result.Solved.class);
    return (Result.Solved) result;
  }
}
