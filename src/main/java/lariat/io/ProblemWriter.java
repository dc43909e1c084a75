package lariat.io;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.mitl.Formula;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Point;
import lariat.model.Problem;

/** Writes problem files that read back as the same problem, although regions may be renumbered. */
public final class ProblemWriter {
  private final StringBuilder out = new StringBuilder("format: 1\n");
  private final Map<Graph, Map<String, String>> keysOf = new HashMap<>();
  private final Map<String, String> commonKeys = new LinkedHashMap<>();
  private final Map<String, Set<String>> commonLabels = new LinkedHashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<String, String> anchors = new HashMap<>();

  private final Map<String, String> comments;

  private ProblemWriter(Map<String, String> comments) {
    this.comments = comments;
  }

  /** The file's text. What all agents have in common stands under {@code workspace}. */
  public static String toYaml(Problem problem) {
    return toYaml(problem, Map.of());
  }

  /**
   * The same, with comments after the tasks of some owners: agents, or {@code team}. Before a
   * comment that is a list item, even one task is written as a list.
   */
  public static String toYaml(Problem problem, Map<String, String> comments) {
    return new ProblemWriter(comments).write(problem);
  }

  /** The line that states the rule of a problem that avoids collisions. */
  public static String collisionRule(Problem problem) {
    return problem.reservesRegions() ? "collisions: reserve" : "collisions: avoid";
  }

  private String write(Problem problem) {
    if (!problem.parameters().isEmpty()) {
      out.append("parameters:\n");
      problem
          .parameters()
          .forEach((name, value) -> line(1, YamlText.name(name) + ": " + value.toLiteral()));
    }
    if (problem.avoidsCollisions()) {
      line(0, collisionRule(problem));
    }
    findCommon(problem.agents());
    if (problem.shared().stream().anyMatch(this::isRegion)) {
      line(0, "shared: " + known(problem.shared()));
    }
    if (!problem.exclusive().isEmpty()) {
      line(0, "exclusive:");
      problem.exclusive().forEach(regions -> line(0, "- " + known(regions)));
    }
    if (!commonKeys.isEmpty() || !commonLabels.isEmpty()) {
      out.append("workspace:\n");
      commonKeys.forEach((key, value) -> line(1, key + ":" + value));
      labels(1, commonLabels, problem.agents().get(0).wts().graph());
    }
    out.append("agents:\n");
    problem.agents().forEach(this::agent);
    tasks(0, "team", problem.teamTasks(), Problem.TEAM);
    if (!problem.orders().isEmpty()) {
      line(0, "orders:");
      problem.orders().forEach(order -> line(1, OrderWriter.line(order)));
    }
    coordinates(problem.coordinates());
    return out.toString();
  }

  private void coordinates(Map<String, Point> points) {
    List<String> known = points.keySet().stream().filter(this::isRegion).toList();
    if (!known.isEmpty()) {
      line(0, "coordinates:");
    }
    for (String name : known) {
      Point point = requireNonNull(points.get(name));
      line(
          1,
          YamlText.name(name)
              + ": "
              + YamlText.list(List.of(point.x().toLiteral(), point.y().toLiteral())));
    }
  }

  private boolean isRegion(String name) {
    return keysOf.keySet().stream().anyMatch(graph -> graph.find(name) >= 0);
  }

  private void findCommon(List<Agent> agents) {
    for (Agent agent : agents) {
      keysOf
          .computeIfAbsent(agent.wts().graph(), GraphWriter::keys)
          .values()
          .forEach(value -> uses.merge(value, 1, Integer::sum));
    }
    if (agents.size() > 1) {
      commonKeys.putAll(requireNonNull(keysOf.get(agents.get(0).wts().graph())));
      keysOf.values().forEach(keys -> commonKeys.entrySet().retainAll(keys.entrySet()));
      // Cells are written as [x, y], which needs a grid under every agent.
      if (commonKeys.containsKey("grid")
          || keysOf.keySet().stream().allMatch(graph -> graph.grid().isEmpty())) {
        commonLabels.putAll(agents.get(0).wts().labels());
        agents.forEach(agent -> commonLabels.entrySet().retainAll(agent.wts().labels().entrySet()));
      }
    }
  }

  /** Leaves out names that no agent has a region for: they mean nothing, and would be refused. */
  private String known(Set<String> regions) {
    return GraphWriter.regions(
        regions.stream().filter(this::isRegion).map(YamlText::name).toList(),
        keysOf.keySet().stream().anyMatch(graph -> graph.grid().isPresent()));
  }

  private void agent(Agent agent) {
    Graph graph = agent.wts().graph();
    line(1, YamlText.name(agent.name()) + ":");
    List<String> starts = agent.wts().starts();
    line(
        2,
        "start: "
            + (starts.size() == 1
                ? GraphWriter.region(graph, starts.get(0))
                : regions(graph, starts)));
    requireNonNull(keysOf.get(graph))
        .forEach(
            (key, value) -> {
              if (!commonKeys.containsKey(key)) {
                line(2, key + ":" + anchored(key, value));
              }
            });
    if (!agent.capacity().equals(Rational.ONE)) {
      line(2, "capacity: " + agent.capacity().toLiteral());
    }
    Map<String, Set<String>> labels = new LinkedHashMap<>(agent.wts().labels());
    labels.keySet().removeAll(commonLabels.keySet());
    labels(2, labels, graph);
    tasks(2, "task", agent.tasks(), agent.name());
  }

  /** A long value that only some agents share is written once, and then by its alias. */
  private String anchored(String key, String value) {
    if (uses.getOrDefault(value, 0) < 2 || value.indexOf('\n') < 0) {
      return value;
    }
    String anchor = key + (anchors.size() + 1);
    String earlier = anchors.putIfAbsent(value, anchor);
    return earlier == null ? " &" + anchor + value : " *" + earlier;
  }

  private void labels(int depth, Map<String, Set<String>> labels, Graph graph) {
    if (!labels.isEmpty()) {
      line(depth, "labels:");
      labels.forEach(
          (label, regions) ->
              line(depth + 1, YamlText.name(label) + ": " + regions(graph, regions)));
    }
  }

  private static String regions(Graph graph, Collection<String> names) {
    return GraphWriter.regions(
        names.stream().map(name -> GraphWriter.region(graph, name)).toList(),
        graph.grid().isPresent());
  }

  private void tasks(int depth, String key, List<Formula> tasks, String owner) {
    String comment = comments.getOrDefault(owner, "");
    if (tasks.size() == 1 && !comment.startsWith("- ")) {
      line(depth, key + ": " + formula(tasks.get(0)));
    } else if (!tasks.isEmpty()) {
      line(depth, key + ":");
      tasks.forEach(task -> line(depth, "- " + formula(task)));
    }
    comment.lines().forEach(text -> line(depth, YamlText.comment(text)));
  }

  /** Quotes a leading {@code !} too, for the sake of other YAML readers. */
  private static String formula(Formula formula) {
    String text = formula.toString();
    boolean plain =
        text.chars()
            .allMatch(
                character ->
                    Character.isLetterOrDigit(character)
                        || " _.,/[]()!&|<->=@".indexOf(character) >= 0);
    return plain && (text.startsWith("(") || Character.isLetterOrDigit(text.charAt(0)))
        ? text
        : YamlText.quoted(text);
  }

  private void line(int depth, String text) {
    String indent = "  ".repeat(depth);
    out.append(indent).append(text.replace("\n", "\n" + indent)).append('\n');
  }
}
