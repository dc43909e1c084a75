package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import lariat.model.Agent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Doors, lifts, crossings and fleets, and scenarios as other programs write them. */
class SiteImportTest {
  private static final String CROSS =
      """
      coordinate_system: cartesian_meters
      levels:
        L1:
          vertices:
          - [0, 2, 0, w, {spawn_robot_name: [1, tug]}]
          - [4, 2, 0, e, {dock_name: [1, bay]}]
          - [2, 0, 0, s, {spawn_robot_name: [1, mop]}]
          - [2, 4, 0, n]
          - [2, 2, 0, mid]
          lanes: [%s]
      """;

  private static ImportRun cross(String lanes, String... options) {
    return ImportRun.ofText(
        CROSS.formatted(
            lanes.replaceAll(
                "(\\d)-(\\d):(\\d)", "[$1, $2, {bidirectional: [4, true], graph_idx: [2, $3]}]")),
        "rmf",
        options);
  }

  @Test
  void doorsAndDocksTakeTime() {
    String graph =
        "levels: {L1: {vertices: [[0, 0, {name: a}], [1, 0, {name: b}]],"
            + " lanes: [[0, 1, {door_name: d, dock_name: k}], [1, 0, {door_name: d}]]}}";
    assertThat(ImportRun.ofText(graph, "rmf").duration("a", "b")).isEqualTo("15");
    assertThat(ImportRun.ofText(graph, "rmf").duration("b", "a")).isEqualTo("10");
    assertThat(
            ImportRun.ofText(graph, "rmf", "--door-open=1", "--door-close=0", "--docking=30")
                .duration("a", "b"))
        .isEqualTo("33");
    ImportRun building = cross("0-1:0");
    assertThat(List.of(building.duration("w", "e"), building.duration("e", "w")))
        .containsExactly("13", "8");
  }

  @Test
  void aLiftStopsOnlyWhereItsCabinHasALane() {
    String served = "{vertices: [[0, 0, {lift: up}], [1, 0, {}]], lanes: [[0, 1, {}], [1, 0, {}]]}";
    ImportRun tower =
        ImportRun.ofText(
            "levels: {L1: %1$s, L2: {vertices: [[0, 0, {lift: up}]], lanes: []}, L3: %1$s}"
                .formatted(served),
            "rmf",
            "--lift-ride=3");
    assertThat(tower.labels()).containsEntry("up", Set.of("L1_v0", "L3_v0"));
    assertThat(tower.duration("L1_v0", "L3_v0")).isEqualTo("3");
  }

  @Test
  void lanesThatMeetWithoutAWaypointAreNamed() {
    assertThat(cross("0-1:0, 2-3:0").err()).contains("Lanes cross", "'w'-'e' and 's'-'n'");
    assertThat(cross("0-1:0, 2-4:0").err())
        .contains("'w'-'e' over 'mid'")
        .doesNotContain("Lanes cross");
    assertThat(cross("0-1:0, 2-3:1", "--graph=0,1").err()).contains("Lanes cross");
    assertThat(cross("0-4:0, 4-1:0, 2-4:0, 4-3:0").err()).doesNotContain("Lanes");
  }

  @Test
  void eachFleetKeepsToItsOwnGraph() {
    ImportRun both = cross("0-4:0, 4-1:0, 2-4:1, 4-3:1", "--graph", "0,1").solvable();
    List<Agent> agents = both.problem().agents();
    assertThat(agents.get(0).wts().labels()).containsOnlyKeys("home", "w", "mid", "e");
    assertThat(agents.get(1).wts().labels()).containsOnlyKeys("home", "s", "mid", "n");
    assertThat(agents.get(1).wts().graph().find("e")).isNegative();
    assertThat(both.allows("F (tug.e & mop.n)")).isTrue();
    assertThat(both.allows("F all.mid")).isFalse();
  }

  @Test
  void readsOldScenariosAndSkipsRowsOnBlockedCells(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("m.map"), "type octile\nheight 2\nwidth 3\nmap\nE.S\nTT.\n");
    Path rows =
        Files.writeString(folder.resolve("m.scen"), "0 m.map 0 1 2 1 2\n0 m.map 0 0 2 1 3\n");
    ImportRun imported = ImportRun.of(rows.toString(), "--from", "movingai");
    assertThat(imported.starts()).containsExactly("0,0");
    assertThat(imported.err()).contains("Skipped 1 row", "blocked cell: row 1");
  }
}
