package lariat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lariat.io.ProblemReader;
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
          vertices: [[3, 5.01, {lift: cabin}]]
          lanes: []
      """;

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  /** Imports, and requires a plan both as it stands and with the suggested tasks. */
  private Problem imported(String... args) {
    Run run = Run.of(Stream.concat(Stream.of("import"), Stream.of(args)).toArray(String[]::new));
    assertThat(run.exit()).as(run.err()).isZero();
    String edited = run.out().replace("# task:", "task:");
    edited = edited.contains("\nteam:") ? edited : edited.replace("# team:", "team:");
    for (String text : List.of(run.out(), edited)) {
      Run solved = Run.withInput(text, "solve", "-");
      assertThat(solved.exit()).as(text + solved.err()).isZero();
    }
    return ProblemReader.read(run.out().getBytes(UTF_8), "imported", folder, Map.of());
  }

  private static String duration(Problem problem, String from, String to) {
    Graph graph = problem.agents().get(0).wts().graph();
    int move = graph.move(graph.find(from), graph.find(to));
    return move < 0 ? "none" : graph.duration(move).toString();
  }

  @Test
  void aScenarioFindsItsMapAndKeepsColumnsAndRowsApart() throws IOException {
    String map = file("my hall.map", MAP);
    String scenario = file("a.scen", SCENARIO);
    Problem problem = imported(scenario, "--from", "movingai");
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
    Problem problem =
        imported(file("b.yaml", BUILDING), "--from", "rmf", "--agents", "2", "--resolution", "0.5");
    assertThat(duration(problem, "tea room", "L1_v1")).isEqualTo("10");
    assertThat(duration(problem, "L1_v1", "tea room")).isEqualTo("20");
    assertThat(duration(problem, "G", "L1_v1")).isEqualTo("2.5");
    assertThat(duration(problem, "L2_v0", "G")).isEqualTo("10");
    assertThat(duration(problem, "G", "G")).isEqualTo("0.5");
    assertThat(duration(problem, "L1_v1", "L1_v1")).isEqualTo("none");
    assertThat(problem.agents()).extracting(Agent::name).containsExactly("all_2", "r2");
    assertThat(problem.agents().get(0).wts().labels())
        .containsOnlyKeys("tea_room", "charger", "at_G", "home");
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
    Problem problem =
        imported(
            file("g.geojson", ("{'features': [" + features + "]}").replace('\'', '"')),
            "--from",
            "nav2",
            "--speed",
            "1");
    assertThat(
            List.of(
                duration(problem, "5", "6"),
                duration(problem, "6", "5"),
                duration(problem, "6", "6"),
                duration(problem, "5", "4"),
                duration(problem, "4", "5")))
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
    Problem problem = imported(system, system, "--from", "lomap");
    assertThat(problem.agents()).extracting(Agent::name).containsExactly("my_robot", "my_robot_2");
    assertThat(duration(problem, "0,1", "b")).isEqualTo("2.5");
    assertThat(duration(problem, "b", "b")).isEqualTo("none");
    assertThat(problem.agents().get(1).wts().labels())
        .containsOnlyKeys("base", "x_y_1", "at_until");
    assertThat(problem.coordinates()).containsOnlyKeys("0,1");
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
