package lariat.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import lariat.Lariat;
import lariat.engine.Options;
import lariat.engine.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of task on each kind of map. A plan that the checker rejects makes the solve throw. */
class LegTest {
  private static final Options LEG = Options.defaults().withEncoding("leg").withMaxDepth(9);

  /** Two rooms, with one door between them. */
  private static final String ROOMS =
      """
      collisions: avoid
      workspace:
        grid: |
          ....@....
          ....@....
          .........
          ....@....
        labels: {door: [4, 2], a: [0, 3], b: [8, 0], c: [2, 0], lab: [[7, 3], [8, 3], [8, 2]]}
        %s
      agents:
        r1: {start: [0, 0], labels: {home: [0, 0]}, task: '%s'}
        r2: {start: [8, 1], labels: {home: [8, 1]}, speed: %s}
        r3: {start: [1, 2], labels: {home: [1, 2]}}
      team: '%s'
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "F[20,26] (b & F[0,20] a); true",
        "F[0,5] b | F[0,9] (c & F a); true",
        "F[0,30] G[0,6] b & F G home; true",
        "F[0,30] (b U[6,inf) b); true",
        "G[0,15] !door & F[0,35] b; true",
        "!door U a & F[0,40] b; true",
        "F a & F c & G (a -> G[0,12] !c); true",
        "G F[0,50] a & G F b & G (b -> F[0,8] lab); F[30,60] G r2.c",
        "G F a & G F c & G (a -> (!c U a)); true",
        "G F (a U[3,inf) a) & G F b; true",
        "true; F[10,16] any.a & F[10,16] any.b & F[10,16] any.c",
        "true; F[0,40] (r1.lab & r2.lab & r3.lab)",
        "true; F[0,20] (r1.a & F[0,30] (r2.c & r3.b))",
        "F G[0,3] lab; F r2.lab & F r3.lab & G !(r1.lab & r2.lab | r2.lab & r3.lab)",
        "G F a & G F lab; G F r2.lab & G F r2.b & G[900,1000] !(r1.lab & r2.lab)",
        "true; F G !(r1.home & r2.home & r3.home)",
        "F b; G (r1.door -> r3.c)",
        "true; (!any.door U any.a) & F[0,40] r1.b",
        "true; G F[0,40] any.a & G F[0,40] any.b & G F[0,40] all.home",
        "true; F[10,30] any@a & F[10,30] G[0,4] any@b & F[0,60] G all@home",
        "true; F[0,40] count(@lab) >= 2 & F[41,80] count(lab) = 1",
        "F G[0,3] lab; F r2.lab & F r3.lab & G count(lab) <= 1",
        "F[0,30] G[0,9] lab; F[0,30] G[0,9] r2.lab & F[0,45] r3.lab & G count(@lab) <= 2",
        "F[30,60] home; G[20,70] count(lab) >= 2",
        "true; G F count(lab) >= 2 & G F count(lab) = 0 & G count(door) < 2",
        "G F (a & F b); G (r1@b -> !r2@home)",
      })
  void plansEachKindOfTask(String task, String team) {
    for (String timing : List.of("wait: 1", "wait: 0.7\n  moves: 0.9")) {
      for (String speed : List.of("1", "0.8")) {
        String text = ROOMS.formatted(timing, task, speed, team);
        assertThat(solve(text, LEG)).as(text).isInstanceOf(Result.Solved.class);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "F[21,24] (b & F[0,20] a); true",
        "G[0,15] !door & F[0,35] b; F[30,40] r2.c",
        "G F[0,30] a & G F c; F[0,40] (r2.lab & r3.lab)",
      })
  void plansWithoutWaits(String task, String team) {
    assertThat(solve(ROOMS.formatted("", task, 1, team), LEG)).isInstanceOf(Result.Solved.class);
  }

  /** Each turn's witness must be an arrival, and a wait of two ticks offers only every other. */
  @Test
  void aRecurringWitnessIsAnArrivalInEveryTurn() {
    for (int way = 3; way <= 9; way++) {
      String text =
          """
          agents:
            r:
              start: s
              links: [[s, p, %d], [p, q, 2]]
              edges: [[q, s, 4], [p, p, 2], [q, q, 3]]
              labels: {p: [p], q: [q]}
              task: G F (p U[4,inf) p) & G F q & F[9,11] p
          """
              .formatted(way);
      assertThat(solve(text, LEG)).isNotInstanceOf(Result.Infeasible.class);
    }
  }

  /** The router alone would let the two with time to spare sit down first. */
  @Test
  void theScheduleSharesOutALimitForSeveral() {
    String text =
        """
        workspace: {links: [[yard, bay, 1]], wait: 1, start: yard, labels: {bay: bay}}
        agents:
          r1: {task: 'F[0,50] G[0,10] bay'}
          r2: {task: 'F[0,1] G[0,30] bay'}
          r3: {task: 'F[0,1] G[0,10] bay'}
          r4: {task: 'F[0,12] G[0,10] bay'}
          r5: {task: 'F[0,23] G[0,20] bay'}
        team: G count(bay) <= 2
        """;
    assertThat(solve(text, LEG)).isInstanceOf(Result.Solved.class);
  }

  /** Everybody must cross a bridge for one, again and again. */
  @Test
  void aCrowdQueuesForALimitedWay() {
    StringBuilder text =
        new StringBuilder(
            """
            collisions: avoid
            workspace:
              grid: ['...@@@...', '.........', '...@@@...', '...@@@...']
              wait: 1
              labels:
                west: [[0, 0], [1, 0], [2, 0], [0, 1], [1, 1], [2, 1], [0, 2], [1, 2], [2, 2], [0, 3], [1, 3], [2, 3]]
                east: [[6, 0], [7, 0], [8, 0], [6, 1], [7, 1], [8, 1], [6, 2], [7, 2], [8, 2], [6, 3], [7, 3], [8, 3]]
                bridge: [[3, 1], [4, 1], [5, 1]]
            team: [G F count(west) = 0, G F count(east) = 0, G count(bridge) <= 1]
            agents:
            """);
    for (int robot = 0; robot < 6; robot++) {
      text.append("  r%d: {start: [%d, %d]}%n".formatted(robot, robot % 2, robot / 2));
    }
    assertThat(solve(text.toString(), LEG)).isInstanceOf(Result.Solved.class);
  }

  /** Somebody must step aside, far from its way. Each robot is a start and a goal. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "T.TTT, T.TTT, ....., ..TTT, .TTTT; 0,3>0,4 4,2>2,2 1,0>0,2 1,3>4,2 0,2>1,2",
        "T....., T.T.TT, TTT..T, TTTT.T, TTTT.T; 3,2>4,2 3,0>3,2 5,0>1,1 1,1>1,0 4,4>4,4",
        "T....T, T..TTT, TT...T, ...T.T; 4,2>0,3 4,0>1,3 2,0>2,3 0,3>2,2",
      })
  void theFirstRoutingMostlySolvesASmallPuzzle(String rows, String robots) {
    StringBuilder text = new StringBuilder("collisions: avoid\nteam: F[0,8] all.goal\n");
    text.append("workspace: {wait: 1, grid: [%s]}%nagents:%n".formatted(rows));
    int count = 0;
    for (String robot : robots.split(" ", -1)) {
      String[] ends = robot.split(">", -1);
      text.append(
          "  r%d: {start: '%s', labels: {goal: '%s'}}%n".formatted(count++, ends[0], ends[1]));
    }
    int atOnce = 0;
    for (int seed = 0; seed < 10; seed++) {
      List<String> steps = new CopyOnWriteArrayList<>();
      Options options =
          LEG.withMaxDepth(2).withSeed(seed).withListener(step -> steps.add(step.message()));
      boolean solved = solve(text.toString(), options) instanceof Result.Solved;
      atOnce += solved && !steps.contains("depth 2: no routes") ? 1 : 0;
    }
    assertThat(atOnce).isGreaterThanOrEqualTo(8);
  }

  @Test
  void tickSolvesThePuzzlesThatTheRouterLeaves() {
    String text =
        """
        collisions: avoid
        workspace:
          wait: 1
          links: [[a, b, 1], [b, c, 1], [c, d, 1], [d, e, 1], [b, x, 1], [x, y, 1]]
        agents:
          r1: {start: c, labels: {goal: [e]}}
          r2: {start: d, labels: {goal: [d]}}
          r3: {start: e, labels: {goal: [c]}}
        team: F all.goal
        """;
    assertThat(solve(text, LEG)).isNotInstanceOf(Result.Infeasible.class);
    assertThat(solve(text, Options.defaults().withEngine("smt"))).isInstanceOf(Result.Solved.class);
  }

  private static Result solve(String text, Options options) {
    return new Lariat().solve(Lariat.parseProblem(text), options);
  }
}
