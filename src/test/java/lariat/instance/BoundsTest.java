package lariat.instance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import lariat.Lariat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What encodings and proofs take on trust from an instance. */
class BoundsTest {
  private static Instance compile(String team) {
    return Instance.of(
        Lariat.parseProblem(
            """
            workspace: {links: [[a, b, 2], [b, c, 3]], wait: 1, labels: {p: [a, b], q: [b, c], far: c}}
            agents: {r: {start: a}, s: {start: b}}
            team: '%s'
            """
                .formatted(team)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      r.far & s.p;                   {0={2}, 1={0, 1}};  5; true
      (r.far & s.p) | (r.p & X s.p); {0={0, 1, 2}};      0; true
      r.p & G[0,4] r.q;              {0={1}};            2; true
      G[1,4] r.far;                  {};                 0; true
      F[0,9] s.far;                  {};                 3; true
      G F s.far;                     {};                 3; false
      F G[1,inf) r.far;              {};                 0; false
      s.far R r.q;                   {0={1, 2}};         2; true
      """)
  void aTaskTiesRobotsToRegionsAndTakesTime(
      String task, String required, long soonest, boolean finite) {
    Instance instance = compile(task);
    for (int time = 0; time < 2; time++) {
      assertThat(instance.bounds().required(instance.teamTask())).hasToString(required);
      assertThat(instance.soonestSettled()).isEqualTo(soonest);
    }
    assertThat(instance.hasFiniteTasks()).isEqualTo(finite);
  }

  /** A robot that is asked often answers from a table of its own, and lone goals one by one. */
  @Test
  void aRobotIsAsEarlyHoweverOftenItIsAsked() {
    Robot robot =
        Instance.of(
                Lariat.parseProblem(
                    """
                    workspace:
                      grid: |
                        ......
                        ..@...
                        ......
                      labels: {shut: [[2, 0], [4, 1]]}
                    agents: {r: {start: [0, 0], task: 'G !shut'}}
                    """))
            .robots()
            .get(0);
    int start = robot.starts().nextSetBit(0);
    Random random = new Random(1);
    for (int asked = 0; asked < 100; asked++) {
      BitSet targets = new BitSet();
      random.ints(asked % 6, 0, robot.graph().size()).forEach(targets::set);
      assertThat(robot.earliestIn(targets)).isEqualTo(robot.terrain().distancesTo(targets)[start]);
    }
  }

  @Test
  void constantsAreJunctionsOfNothing() {
    assertThat(compile("true").teamTask().threshold()).isZero();
    assertThat(compile("false").teamTask().threshold()).isOne();
  }

  @Test
  void robotsKnowTheirMaps() {
    Instance instance = compile("G !s.far");
    Robot confined = instance.robots().get(1);
    assertThat(instance.robots().get(0).earliestAt(2)).isEqualTo(5);
    assertThat(confined.earliestAt(2)).isEqualTo(Window.NEVER);
    assertThat(confined.terrain().withinOneMove(confined.starts())).hasToString("{0, 1}");
    assertThat(instance.regionCount()).isEqualTo(6);
    assertThat(instance.avoidsCollisions()).isFalse();
    assertThat(instance.problem().agents()).hasSize(2);
  }
}
