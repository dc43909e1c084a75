package lariat.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Problem;

/** Small files for the tests of this package, and short ways to read them. */
final class Samples {
  static final String ROADS =
      """
      agents:
        r1:
          start: dock
          links: [[dock, Küche, 2], [Küche, lab, 1.5]]
          labels: {a: dock, b: [lab, Küche]}
      """;

  static final String EVERYTHING =
      """
      format: 1
      parameters: {T: 30}
      collisions: avoid
      shared: [[0, 0], lift]
      workspace:
        grid: |
          ..@
          ...
        moves: {up: 1, right: 1/3, down: 2}
        wait: 1
        labels: {home: [0, 0]}
      agents:
        r1: &first
          start: [[0, 0], "1,1"]
          links: [[[2, 1], lift, 2.5]]
          labels: {goal: [lift]}
          task: [!home U goal, "G F[0,T] home"]
        r2:
          <<: *first
          speed: 0.5
          edges:
          - [lift, 'top floor', 4]
          regions: [cellar]
      team: F<=T (all.goal & !r1.home)
      """;

  static final String ORDERS =
      """
      parameters: {T: 9, H: 1/3}
      workspace: {grid: ["...", "..."], wait: 1, wait_at: [[0, 0], desk, [2, 1]], capacity: 2.5, labels: {desk: [1, 1]}}
      exclusive: [[[1, 0], [2, 0]], [0, 1], ["1,1"]]
      agents: {r1: {start: [0, 0]}, r2: {start: [2, 1], capacity: 0}}
      orders:
        o1: {from: [0, 0], to: "2,1", handling: H, release: 1.5, due: T, load: 0.5, agents: r1, priority: 1/3}
        o2:
          from: {at: desk, takes: 2, window: [H, T], after: o1.to, within: T}
          to: {at: [1, 0], window: [3, inf], within: 4}
          load: 0
        look: {from: {at: desk, takes: 0}, handling: 7}
      """;

  static final String MAP = "type octile\nheight 2\nwidth 3\nmap\n.T.\nG.S\n";

  static final String RESULT =
      """
      {
        "format": 1,
        "status": "plan",
        "engine": "smt",
        "encoding": "event",
        "parameters": {
          "T": "1/3"
        },
        "optimal": true,
        "warnings": [
          "careful"
        ],
        "agents": {
          "r2": {
            "prefix": [],
            "loop": [
              {"region": "p\\"1", "time": "0"},
              {"region": "Küche", "time": "2.5"}
            ],
            "period": "3"
          }
        },
        "statistics": {
          "depth": 4
        }
      }
      """;

  private Samples() {}

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static Problem problem(String text) {
    return problem(utf8(text));
  }

  static Problem problem(byte[] content) {
    return ProblemReader.read(content, "p.yaml", Path.of("target"), Map.of());
  }

  /** All that a problem says, whatever the order of its regions, moves and labels. */
  static List<Object> meaning(Problem problem) {
    List<Object> parts =
        new ArrayList<>(
            List.of(
                problem.teamTasks(),
                problem.parameters(),
                problem.avoidsCollisions(),
                problem.shared(),
                problem.orders(),
                problem.exclusive()));
    for (Agent agent : problem.agents()) {
      parts.addAll(
          List.of(
              agent.name(),
              agent.tasks(),
              agent.capacity(),
              agent.wts().starts(),
              agent.wts().labels(),
              moves(agent),
              agent.wts().graph().grid().isPresent()));
    }
    return parts;
  }

  /** For each region, its moves' durations by target. */
  static Map<String, Map<String, String>> moves(Agent agent) {
    Graph graph = agent.wts().graph();
    Map<String, Map<String, String>> moves = new TreeMap<>();
    for (int region = 0; region < graph.size(); region++) {
      Map<String, String> out = new TreeMap<>();
      for (int move = graph.firstMove(region); move < graph.firstMove(region + 1); move++) {
        out.put(graph.name(graph.target(move)), graph.duration(move).toString());
      }
      moves.put(graph.name(region), out);
    }
    return moves;
  }
}
