package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Open-RMF's lifts, mutex groups, levels and names become. */
class RmfGraphImportTest {
  /** Two lanes of 10 s that share a group, which none of their ends is in. */
  private static final String MUTEX_LANES =
      """
      levels:
        L1:
          vertices:
          - [0, 0, {name: p, spawn_robot_name: a}]
          - [5, 0, {name: q}]
          - [0, 9, {name: s, spawn_robot_name: b}]
          - [5, 9, {name: t}]
          lanes: [[0, 1, {mutex: m}], [1, 0, {mutex: m}], [2, 3, {mutex: m}], [3, 2, {mutex: m}]]
      """;

  @Test
  void oneCabinIsNotOnTwoFloors() throws IOException {
    ImportRun run = ImportRun.ofCase("rmf-one-cabin.yaml", "rmf").solvable();
    assertThat(run.allows("F (a.cab1 & b.cab2)")).isFalse();
    assertThat(run.allows("F a.cab2 & F b.cab1")).isTrue();
    assertThat(run.yaml())
        .contains("count(Lift1) <= 1", "\n# - F any.home")
        .doesNotContain("# team:");
  }

  @Test
  void aMutexGroupHoldsOneRobot() throws IOException {
    ImportRun run = ImportRun.ofCase("rmf-mutex.yaml", "rmf").solvable();
    assertThat(run.starts()).containsExactly("p", "q");
    assertThat(run.allows("F (a.m1 & b.m2)")).isFalse();
    assertThat(run.allows("F[0,4] a.m2 & F b.m1")).isTrue();
  }

  @Test
  void robotsTakeTurnsOnTheLanesOfAGroupAndWaitAtTheirEnds() {
    ImportRun run = ImportRun.ofText(MUTEX_LANES, "rmf").solvable();
    assertThat(run.allows("F[0,10] a.q & F[0,19] b.t")).isTrue();
    assertThat(run.allows("F[0,9] a.q")).isFalse();
    assertThat(run.allows("F[0,18] (a.q & b.t)")).isFalse();
    assertThat(run.err()).contains("hold the group from 1 s after it sets off");
  }

  @Test
  void underReserveALaneOfAGroupIsHeldFromTheStart() {
    ImportRun run = ImportRun.ofText(MUTEX_LANES, "rmf", "--collisions", "reserve").solvable();
    assertThat(run.problem().reservesRegions()).isTrue();
    assertThat(run.problem().teamTasks()).isEmpty();
    assertThat(run.allows("F[0,10] a.q & F[0,20] b.t")).isTrue();
    assertThat(run.allows("F[0,19] (a.q & b.t)")).isFalse();
    assertThat(run.err()).doesNotContain("hold the group");
  }

  @Test
  void underReserveALiftIsAnExclusiveList() throws IOException {
    ImportRun run =
        ImportRun.ofCase("rmf-one-cabin.yaml", "rmf", "--collisions", "reserve").solvable();
    assertThat(run.problem().exclusive()).containsExactly(run.labels().get("Lift1"));
    assertThat(run.allows("F (a.cab1 & b.cab2)")).isFalse();
    assertThat(run.allows("F a.cab2 & F b.cab1")).isTrue();
  }

  @Test
  void robotsDoNotPassEachOtherOnAMutexLane() {
    String lane =
        "levels: {L: {vertices: [[0, 0, {name: p}], [0.1, 0, {name: q}]], lanes: [[0, 1, {mutex: m}], [1, 0]]}}";
    ImportRun run = ImportRun.ofText(lane, "rmf", "--agents", "2");
    assertThat(run.allows("F[0,20] (r1.q & r2.p)")).isFalse();
    assertThat(run.err()).contains("at least 2 s");
  }

  @Test
  void startsKeepToTheRules() {
    String graph =
        """
        levels:
          L1:
            vertices:
            - [0, 0, {name: p, mutex: m, spawn_robot_name: a}]
            - [1, 0, {name: q, mutex: m, spawn_robot_name: b}]
            - [2, 0, {name: cabin, lift: up, is_charger: true}]
            - [3, 0, {name: hall}]
            lanes: [[0, 1], [1, 0], [1, 2], [2, 1], [2, 3], [3, 2]]
          L2: {vertices: [[2, 0, {lift: up}]], lanes: []}
        """;
    ImportRun run = ImportRun.ofText(graph, "rmf", "--agents", "3").solvable();
    assertThat(run.starts()).containsExactly("p", "hall", "cabin");
    assertThat(run.err()).contains("'b' cannot start at 'q'", "'b' at 'hall', 'r3' at 'cabin'");
    assertThat(ImportRun.attempt(graph, "rmf", "--agents", "4").err())
        .contains("for 3 agents, not 4");
    assertThat(ImportRun.ofText(graph, "rmf", "--agents", "1").err())
        .contains("because of --agents: 'b'");
  }

  @Test
  void aLiftGoesFromL1ToL2() throws IOException {
    ImportRun run = ImportRun.ofCase("rmf-floor-order.yaml", "rmf");
    assertThat(run.allows("F[0,10] a.cab_L2")).isTrue();
    assertThat(run.allows("F[0,80] a.cab_L10")).isFalse();
    assertThat(run.err()).contains("by name: L1, L2, L3, L4, L5, L6, L7, L8, L9, L10, L11, L12.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "B10, B2, B1, L1, L2, L10",
        "basement_2, basement, LG, ground, 1, 02, 10, roof",
        "-2, -1, 0, 1",
        "L-2, L-1, L0, L1",
        "floor-1, floor-2, floor-10",
        "B2F, B1F, 1F, 2F, 11F, RF",
        "B, G, L1, L1M, L2",
        "A, B, C, G"
      })
  void namesGiveTheOrderOfLevels(String order) {
    String levels =
        Stream.of(order.split(", "))
            .sorted()
            .map(name -> "'" + name + "': {vertices: [[0, 0]], lanes: []}")
            .collect(Collectors.joining(", "));
    assertThat(ImportRun.ofText("levels: {" + levels + "}", "rmf").header())
        .contains("by name: " + order + ".");
  }

  @Test
  void waypointsKeepTheirNamesAndBuiltInLabelsMakeWay() throws IOException {
    ImportRun run = ImportRun.ofCase("rmf-name-clash.yaml", "rmf").solvable();
    assertThat(run.labels())
        .containsEntry("charger", Set.of("charger"))
        .containsEntry("charger_2", Set.of("dock2"))
        .containsEntry("home", Set.of("home"))
        .containsEntry("home_2", Set.of("dock2"));
    assertThat(run.err()).contains("has the label charger_2", "has the label home_2");
    assertThat(run.header()).doesNotContain("lift", "mutex", "Doors", "levels", "left out");
  }

  @Test
  void otherClashesAreKeptApartToo() {
    String graph =
        "levels: {L: {vertices: [[0, 0], [1, 0, {name: v0}], [2, 0, {name: v0, mutex: v0}]], lanes: [[0, 1], [1, 2]]}}";
    ImportRun run = ImportRun.ofText(graph, "rmf");
    assertThat(run.labels())
        .containsEntry("v0", Set.of("v0", "v0__"))
        .containsEntry("v0_2", Set.of("v0__"));
    assertThat(run.err()).contains("Its region is 'v0__'");
  }

  @Test
  void namesStayTextInCommentsAndWarnings() {
    String graph =
        "levels: {L: {vertices: [[0, 0], [1, 0]], lanes: [[0, 1, {door_name: \"x\\nteam: false\\e[2J\"}]]}}";
    Run run = ImportRun.attempt(graph, "rmf");
    assertThat(run.out() + run.err())
        .contains("team: false")
        .doesNotContain("\nteam: false", "\u001b");
  }
}
