package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The traffic editor's files: scale, alignment, lifts and the choice of a graph. */
class RmfBuildingImportTest {
  private static String depot() throws IOException {
    return Files.readString(Path.of(ImportRun.CASES + "depot.building.yaml"));
  }

  private static ImportRun depotWith(String text, String replacement) throws IOException {
    assertThat(depot()).contains(text);
    return ImportRun.ofText(depot().replace(text, replacement), "rmf");
  }

  @Test
  void measurementsScaleTheLanesAndFiducialsAlignTheLevels() throws IOException {
    ImportRun run = ImportRun.ofText(depot(), "rmf").solvable();
    assertThat(
            List.of(
                run.duration("dock", "ground_v1"),
                run.duration("ground_v1", "dock"),
                run.duration("desk", "ground_v1"),
                run.duration("desk", "dock"),
                run.duration("dock", "desk"),
                run.duration("middle_v0", "office"),
                run.duration("attic_v0", "store")))
        .containsExactly("20", "20", "20", "23", "none", "6", "20");
    assertThat(run.labels())
        .containsEntry("hoist", Set.of("ground_v1", "middle_v0", "attic_v0"))
        .containsEntry("charger", Set.of("dock"));
  }

  @Test
  void elevationsOrderTheLevels() throws IOException {
    ImportRun run = ImportRun.ofText(depot(), "rmf");
    assertThat(run.header()).contains("by elevation: ground, middle, attic.");
    assertThat(run.duration("middle_v0", "attic_v0")).isEqualTo("10");
    assertThat(run.duration("ground_v1", "attic_v0")).isEqualTo("none");
  }

  @Test
  void theHeaderNamesOnlyWhatTheFileHas() throws IOException {
    ImportRun run = ImportRun.ofText(depot(), "rmf");
    assertThat(run.err()).contains("'gate'", "'sweeper'").doesNotContain("walls");
    assertThat(run.header())
        .contains("'yard'", "'walls'")
        .doesNotContain("cupboard", "mutex", "orientation", "Docking");
  }

  @Test
  void aLiftServesWhatLiesInItsShaft() throws IOException {
    assertThat(depotWith("highest_floor: attic", "highest_floor: middle").labels())
        .containsEntry("hoist", Set.of("ground_v1", "middle_v0"));
    assertThat(depotWith("yaw: 1.5708", "yaw: 0").labels()).doesNotContainKey("hoist");
    ImportRun doorless = depotWith("{ground: [door], middle: [door], attic: [door]}", "~");
    assertThat(doorless.labels()).doesNotContainKey("hoist");
    assertThat(doorless.err()).contains("no 'level_doors'");
  }

  @Test
  void aLevelWithoutFiducialsBorrowsAScaleAndTrustsItsMarks() throws IOException {
    String building =
        depot()
            .replace("[210, 10, east]", "[210, 10, elsewhere]")
            .replace("[110, 10, 0, \"\"]", "[110, 10, 0, \"\", {lift_cabin: [1, hoist]}]");
    ImportRun run = ImportRun.ofText(building, "rmf");
    assertThat(run.err()).contains("'middle' shares fewer than two fiducials");
    assertThat(run.duration("middle_v0", "office")).isEqualTo("6");
    assertThat(run.duration("middle_v0", "attic_v0")).isEqualTo("10");
  }

  @ParameterizedTest
  @CsvSource({
    "cartesian_meters, 3, 4, 10, left out",
    "reference_image, 3, 4, 10, a pixel is taken for a metre",
    "wgs84, 0.001, 0, 223, Degrees become metres",
    "wgs84, 0, 0.001, 222, Degrees become metres"
  })
  void eachCoordinateSystemGivesMetres(
      String system, String x, String y, String seconds, String note) {
    String building =
        "{coordinate_system: %s, levels: {L: {vertices: [[0, 0, 0, p], [%s, %s, 0, q], [0, 0, 0, r]], lanes: [[0, 1, {}]]}}}";
    ImportRun run = ImportRun.ofText(building.formatted(system, x, y), "rmf");
    assertThat(run.duration("p", "q")).isEqualTo(seconds);
    assertThat(run.header()).contains(note);
  }

  @Test
  void theLowestGraphIsTheDefault() throws IOException {
    String choices = "--graph can be 1 (5 lanes), 3 (1 lane)";
    assertThat(ImportRun.ofText(depot(), "rmf").err()).contains("This is graph 1; " + choices);
    ImportRun other = ImportRun.ofText(depot(), "rmf", "--graph", "3");
    assertThat(other.starts()).containsExactly("yard");
    assertThat(other.err()).doesNotContain(choices);
    assertRefused(ImportRun.attempt(depot(), "rmf", "--graph", "0"), "no graph 0; " + choices);
    assertRefused(ImportRun.attempt(depot(), "nav2", "--graph", "1"), "only with --from rmf");
    assertRefused(
        ImportRun.attempt("levels: {L: {vertices: [[0, 0]], lanes: []}}", "rmf", "--graph", "0"),
        "one navigation graph already");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "reference_image | web_mercator | :3:20: Lariat cannot convert web_mercator coordinates; run 'ros2 run",
        "reference_image | polar | :3:20: 'polar' is not a coordinate system",
        "reference_image | wgs84 | :14:9: in a wgs84 building",
        "reference_level_name: ground | reference_level_name: grund | :4:23: there is no level named 'grund'; did you mean",
        "highest_floor: attic | highest_floor: loft | there is no level named 'loft'",
        "[1000, 0, 0, store] | [1000, 0] | :14:9: expected a vertex [x, y, z, name",
        "[1000, 0, 0, store] | [1e60, 0, 0, store] | :14:9: this vertex lies over",
        "[1000, 400, east] | [1000, 0, east] | :9:9: two of this level's fiducials",
        "- [1, 0, {bi | - [1, 2, {bi | :12:13: there is no vertex '2'",
        "graph_idx: [2, 3] | graph_idx: 3 | expected a parameter [type, value]",
        "graph_idx: [2, 3] | graph_idx: [2, three] | expected the number of a graph",
        "[4, false], graph | [4, maybe], graph | expected true or false",
        "[0, 1, {distance | [1, 1, {distance | both ends at one point",
        "distance: [3, 9] | distance: [3, 0] | must be positive",
        "distance: [3, 9] | '' | needs a 'distance'",
        "width: 2 | wide: 2 | there is no key 'width'",
        "lanes: | paths: | the building has no lanes",
        "name: depot | format_version: '0.1' | run 'rmf_site_editor FILE --export-nav FOLDER'"
      })
  void aBadBuildingGetsAPlaceAndACause(String text, String replacement, String message)
      throws IOException {
    assertRefused(ImportRun.attempt(depot().replace(text, replacement), "rmf"), message);
  }

  @Test
  void otherKindsOfFileGetTheCommandToRun() {
    assertRefused(ImportRun.attempt("(\n  format_version: \"0.1\",\n)", "rmf"), "--export-nav");
    assertRefused(ImportRun.attempt("{\"features\": []}", "rmf"), "--from nav2");
  }

  private static void assertRefused(Run run, String message) {
    assertThat(run.exit()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
