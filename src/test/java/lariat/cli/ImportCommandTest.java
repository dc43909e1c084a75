package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Point;
import lariat.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each format, from a small file to a problem that solves. */
class ImportCommandTest {
  private static final String MAP = "type octile\nheight 2\nwidth 3\nmap\n...\n.@.\n";
  private static final String SCENARIO =
      "version 1\n0\tmaps/my hall.map\t3\t2\t0\t1\t2\t0\t2.4\n0\tmaps/my hall.map\t3\t2\t1\t0\t2\t1\t1.4\n";
  private static final String BUILDING =
      """
      levels:
        L1:
          vertices:
          - [0, 0, {name: "tea room", is_charger: true, spawn_robot_name: all}]
          - [3, 4, {name: '', is_passthrough_point: true}]
          - [3, 5.01, {name: G, lift: cabin}]
          lanes: [[0, 1, {}], [1, 0, {speed_limit: 0.25}], [1, 2, {door_name: d}], [2, 1, {speed_limit: 0}]]
        L2:
          vertices: [[3, 5.01, {lift: cabin}], [4, 5.01, {}]]
          lanes: [[0, 1, {}], [1, 0, {}]]
      """;

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  @Test
  void aScenarioFindsItsMapAndKeepsColumnsAndRowsApart() throws IOException {
    String map = file("my hall.map", MAP);
    String scenario = file("a.scen", SCENARIO);
    ImportRun run = ImportRun.of(scenario, "--from", "movingai").solvable();
    Problem problem = run.problem();
    assertThat(problem.avoidsCollisions()).isTrue();
    assertThat(problem.agents()).hasSize(2);
    assertThat(problem.agents().get(0).wts().starts()).containsExactly("0,1");
    assertThat(problem.agents().get(0).wts().labels()).isEqualTo(Map.of("goal", Set.of("2,0")));
    assertThat(Run.of("import", map, scenario, "--from", "movingai", "--agents", "1").out())
        .contains("shortest paths takes 3;")
        .doesNotContain("r2");
  }

  @Test
  void rmfRoundsUpExactlyAndKeepsLimitsLiftsAndNames() throws IOException {
    ImportRun run =
        ImportRun.of(
                file("b.yaml", BUILDING), "--from", "rmf", "--agents", "2", "--resolution", "0.5")
            .solvable();
    Problem problem = run.problem();
    assertThat(run.duration("tea room", "L1_v1")).isEqualTo("10");
    assertThat(run.duration("L1_v1", "tea room")).isEqualTo("20");
    assertThat(run.duration("G", "L1_v1")).isEqualTo("2.5");
    assertThat(run.duration("L2_v0", "G")).isEqualTo("10");
    assertThat(run.duration("G", "G")).isEqualTo("0.5");
    assertThat(run.duration("L1_v1", "L1_v1")).isEqualTo("none");
    assertThat(problem.agents()).extracting(Agent::name).containsExactly("all_2", "r2");
    assertThat(problem.agents().get(0).wts().labels())
        .containsOnlyKeys("tea_room", "charger", "at_G", "home", "cabin");
    assertThat(run.header())
        .contains("The robot 'all' is spelt all_2", "'tea room' is spelt tea_room");
    assertThat(problem.coordinates())
        .containsEntry("L2_v0", new Point(Rational.of(8), Rational.parse("5.01")));
  }

  @Test
  void nav2MergesRepeatedEdgesAndStartsWhereThereIsAWayBack() throws IOException {
    String node =
        "{'properties': {'id': %s, 'metadata': {%s}}, 'geometry': {'type': 'Point', 'coordinates': [%s, 0]}}";
    String edge =
        "{'properties': {'startid': %s, 'endid': %s, 'metadata': {%s}}, 'geometry': {'type': 'MultiLineString'}}";
    String features =
        String.join(
            ",",
            edge.formatted(5, 6, "'speed_limit': 0.5"),
            edge.formatted(5, 6, "'abs_speed_limit': 0.1"),
            edge.formatted(6, 5, "'abs_time_taken': 6.2"),
            edge.formatted(6, 6, ""),
            edge.formatted(5, 4, "'speed_limit': 25"),
            node.formatted(4, "", -1),
            node.formatted(5, "", 0),
            node.formatted(6, "'class': 'dock'", 2));
    ImportRun run =
        ImportRun.of(
                file("g.geojson", ("{'features': [" + features + "]}").replace('\'', '"')),
                "--from",
                "nav2",
                "--speed",
                "1")
            .solvable();
    Problem problem = run.problem();
    assertThat(
            List.of(
                run.duration("5", "6"),
                run.duration("6", "5"),
                run.duration("6", "6"),
                run.duration("5", "4"),
                run.duration("4", "5")))
        .containsExactly("4", "7", "1", "4", "none");
    assertThat(problem.agents().get(0).wts().starts()).containsExactly("5");
    assertThat(problem.agents().get(0).wts().carries("6", "dock")).isTrue();
  }

  @Test
  void lomapTagsAreData() throws IOException {
    String system =
        file(
            "ts.yaml",
            """
        !Ts
        name: !!python/object/apply:os.getcwd my robot
        directed: false
        init: [!!python/tuple [0, 1]]
        graph:
          nodes:
            ? !!python/tuple [0, 1]
            : {prop: !!set {base: null}, position: !!python/tuple [0, 1]}
            b: {prop: !!python/object/apply:builtins.set [["x\\ny: 1", until]]}
          edges:
          - [!!python/tuple [0, 1], b, {weight: 3}]
          - [b, [0, 1], {weight: 2.5}]
        """);
    ImportRun run = ImportRun.of(system, system, "--from", "lomap").solvable();
    Problem problem = run.problem();
    assertThat(problem.agents()).extracting(Agent::name).containsExactly("my_robot", "my_robot_2");
    assertThat(run.duration("0,1", "b")).isEqualTo("2.5");
    assertThat(run.duration("b", "b")).isEqualTo("none");
    assertThat(problem.agents().get(1).wts().labels())
        .containsOnlyKeys("base", "x_y_1", "at_until");
    assertThat(problem.coordinates()).containsOnlyKeys("0,1");
  }

  @Test
  void waterIsCrossedButNotEnteredFromLand() {
    ImportRun run = ImportRun.of(ImportRun.CASES + "water.scen", "--from", "movingai").solvable();
    assertThat(
            Run.withInput(run.yaml().replace("\nteam: F ", "\nteam: F[0,2] "), "solve", "-").exit())
        .isZero();
    assertThat(run.header()).contains("shortest paths takes 2;");
    assertThat(run.err()).contains("Water");
  }

  @Test
  void agentsOnLandGoRoundWaterAndThoseOnWaterMayLeaveIt() throws IOException {
    file("lake.map", "type octile\nheight 3\nwidth 3\nmap\n.W.\n.W.\n...\n");
    String rows = "0 lake.map 3 3 0 0 2 0 6\n0 lake.map 3 3 1 0 0 1 2\n";
    ImportRun run = ImportRun.of(file("a.scen", rows), "--from", "movingai").solvable();
    assertThat(run.header()).contains("shortest paths takes 6;", "may go ashore");
    Graph ashore = run.problem().agents().get(1).wts().graph();
    assertThat(ashore.move(ashore.find("0,0"), ashore.find("1,0"))).isNegative();
    assertThat(
            Run.of("import", file("b.scen", "0 lake.map 3 3 0 0 1 0 1"), "--from", "movingai")
                .err())
        .contains(":1:20: no path leads");
  }

  @Test
  void rowsThatRepeatACellAreSkippedWhileEnoughRemain() throws IOException {
    file("m.map", MAP);
    String scenario =
        file(
            "a.scen",
            """
            0 m.map 3 2 0 0 0 1 1
            0 m.map 3 2 0 0 2 1 3
            0 m.map 3 2 2 0 0 1 3
            0 m.map 3 2 2 0 2 1 1
            """);
    ImportRun run = ImportRun.of(scenario, "--from", "movingai").solvable();
    assertThat(run.starts()).containsExactly("0,0", "2,0");
    assertThat(run.err()).contains("Skipped 2 rows", "rows 2, 3.");
    assertThat(ImportRun.of(scenario, "--from", "movingai", "--agents", "2").starts()).hasSize(2);
    assertThat(ImportRun.of(scenario, "--from", "movingai", "--agents", "1").err()).isEmpty();
    Run refused = Run.of("import", scenario, "--from", "movingai", "--agents", "3");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(":2:13: an earlier agent", "has 2 agents, fewer than 3");
  }

  @Test
  void aMarkovChainLosesItsProbabilitiesAloud() throws IOException {
    ImportRun run = ImportRun.ofCase("lomap-markov.yaml", "lomap").solvable();
    assertThat(run.err()).contains("probabilities", "dropped");
    assertThat(run.yaml()).contains("# team: F any@safe");
    ImportRun impossible =
        ImportRun.ofText(
            "{init: {a: 1, b: 0}, graph: {edges: [[a, b, {prob: 1}], [b, b, {prob: 1}], [b, a, {prob: 0}]]}}",
            "lomap");
    assertThat(impossible.duration("b", "a")).isEqualTo("none");
    assertThat(impossible.problem().agents().get(0).wts().starts()).containsExactly("a");
  }

  @Test
  void theLastOfRepeatedEdgesCountsUnlessTheyAreParallel() throws IOException {
    ImportRun run = ImportRun.ofCase("lomap-not-multi.yaml", "lomap");
    assertThat(run.duration("a", "b")).isEqualTo("9");
    assertThat(run.header()).contains("'multi: false'").doesNotContain("probabilities", "quickest");
    String twoWay =
        "{multi: %s, directed: false, init: [a], graph: {edges: [[a, b, {weight: 2}], [b, a, {weight: 9}], [a, b]]}}";
    assertThat(ImportRun.ofText(twoWay.formatted("no"), "lomap").duration("a", "b")).isEqualTo("9");
    assertThat(ImportRun.ofText(twoWay.formatted("true"), "lomap").err()).contains("quickest");
  }

  @Test
  void lomapNamesWhatItLeavesOut() throws IOException {
    String system =
        file(
            "ts.yaml",
            "{init: [a], final: [b], graph: {nodes: {a: {prop: [x y, x_y]}}, edges: [[a, b, {control: f}]]}}");
    ImportRun run = ImportRun.of(system, "spare.yaml", "--from", "lomap", "--agents", "1");
    assertThat(run.err()).contains("final nodes", "'spare.yaml'", "no way on: 'b'", "take 1");
    assertThat(run.header()).contains("'control'", "'x y' is spelt x_y_2");
  }

  @Test
  void nav2IdsAreNumbers() throws IOException {
    ImportRun run = ImportRun.ofCase("nav2-float-id.geojson", "nav2").solvable();
    assertThat(run.duration("0", "1")).isEqualTo("6");
    assertThat(run.header()).doesNotContain("frame", "left out");
  }

  @Test
  void nav2SaysThatDistancesBetweenFramesAreUnknown() throws IOException {
    assertThat(ImportRun.ofCase("nav2-frames.geojson", "nav2").err())
        .contains("frames 'floor1', 'annex'", "unknown on 1 edge");
  }

  @Test
  void nav2NamesWhatItLeavesOut() {
    String graph =
        """
        {"features": [
          {"properties": {"id": 0, "operations": {"beep": {}}}, "geometry": {"type": "Point", "coordinates": [0, 0]}},
          {"properties": {"id": 1}, "geometry": {"type": "Point", "coordinates": [1, 0, 3]}},
          {"properties": {"startid": 0, "endid": 1, "cost": 4, "metadata": {"penalty": 2}},
           "geometry": {"type": "MultiLineString", "coordinates": [[[0, 0], [5, 5], [1, 0]]]}},
          {"geometry": {"type": "Polygon"}}]}
        """;
    ImportRun run = ImportRun.ofText(graph, "nav2");
    assertThat(run.err()).contains("'beep'", "heights", "Bends").doesNotContain("cost");
    assertThat(run.header()).contains("'cost', 'metadata.penalty'", "'Polygon'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "movingai | 0 m.map 3 2 1 1 0 0 1 | :1:13: the cell 1,1 is blocked",
        "movingai | 0 m.map 4 2 0 0 1 0 1 | :1:9: this row is for another map",
        "movingai | 0 x.map 3 2 0 0 1 0 1 | :1:3: there is no map 'x.map'",
        "movingai | version 1 | has 0 agents",
        "rmf | levels: {L: {vertices: [[0, 0]], lanes: [[0, 1]]}} | :1:46: there is no vertex '1'",
        "rmf | agents: {} | there is no key 'levels'",
        "nav2 | {\"features\": []} | the graph has no places",
        "lomap | {init: [c], graph: {edges: [[a, b]]}} | :1:9: there is no node named 'c'",
        "lomap | {init: [a], graph: {edges: [[a, b, {weight: 0}]]}} | must be positive"
      })
  void badInputHasAPlaceAndLeavesTheOutputAlone(String format, String text, String message)
      throws IOException {
    file("m.map", MAP);
    String output = file("out.yaml", "earlier");
    Run run = Run.of("import", file("input", text), "--from", format, "-o", output);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(Path.of(output)).hasContent("earlier");
  }

  @Test
  void coordinatesNeedARegionAndTwoNumbers() {
    Run run =
        Run.withInput(
            "agents: {r: {start: lab, wait: 1}}\ncoordinates: {lap: [0, 0], lab: [1]}",
            "solve",
            "-");
    assertThat(run.err()).contains("did you mean 'lab'", "a point is [x, y]");
  }
}
