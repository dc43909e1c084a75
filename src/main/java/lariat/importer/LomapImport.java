package lariat.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lariat.io.Names;
import lariat.io.Node;
import lariat.io.SourceText;
import lariat.io.YamlLoader;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Point;
import lariat.model.Problem;
import lariat.model.Wts;

/** Reads LOMAP's transition systems, one file a robot. */
public final class LomapImport {
  private static final String SYSTEM = "a LOMAP transition system";
  private static final String ATTRIBUTES = "attributes in { }";
  private static final String EDGE = "an edge [from, to, {weight: 1}]";

  private final Words agentWords = Words.forAgents();
  private final Words labelWords = Words.forLabels();
  private final Map<String, Point> coordinates = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  private LomapImport() {}

  public static Imported read(List<SourceText> sources) {
    LomapImport reader = new LomapImport();
    sources.forEach(
        source -> reader.notes.add("From the LOMAP transition system " + source.name() + "."));
    reader.notes.add(
        "In LOMAP a travelling robot has no labels; here it keeps those of the region it left,");
    reader.notes.add(
        "so a team task can hold here and not there, or the reverse. As there, a robot waits only");
    reader.notes.add("on a self-loop; 'wait: 1' gives it one everywhere.");
    List<Agent> agents = new ArrayList<>();
    for (SourceText source : sources) {
      agents.add(reader.agent(YamlLoader.loadTagged(source), "r" + (agents.size() + 1)));
    }
    reader.notes.addAll(reader.labelWords.changes());
    return Imported.withoutTasks(
        Problem.of(agents).withCoordinates(reader.coordinates), List.copyOf(reader.notes));
  }

  private Agent agent(Node system, String fallbackName) {
    Node content = system.required(SYSTEM, "graph");
    String name =
        agentWords.fresh(
            system
                .optional(SYSTEM, "name")
                .map(given -> given.text("a name"))
                .orElse(fallbackName));
    Map<String, Node.Entry> nodes =
        content
            .optional("a graph", "nodes")
            .map(all -> all.entries("nodes by name"))
            .orElse(Map.of());
    Map<String, Set<String>> labels = new LinkedHashMap<>();
    nodes.forEach((region, entry) -> attributes(region, entry.value(), labels));
    boolean directed =
        system
            .optional(SYSTEM, "directed")
            .map(flag -> flag.choice("a truth value", List.of("true", "false")).equals("true"))
            .orElse(true);
    Graph graph =
        withoutDeadEnds(
            name, moves(content.required("a graph", "edges"), directed).over(nodes.keySet()));
    Node init = system.required(SYSTEM, "init");
    List<String> starts = new ArrayList<>();
    for (Node start : members(init)) {
      String region = start.joined("a node");
      if (graph.find(region) < 0) {
        throw start.error(
            "there is no node named "
                + Names.quote(region)
                + Names.suggest(region, nodes.keySet()));
      }
      starts.add(region);
    }
    if (starts.isEmpty()) {
      throw init.error("'init' must name the node in which the robot starts");
    }
    return new Agent(name, new Wts(graph, starts, labels), List.of());
  }

  private void attributes(String region, Node attributes, Map<String, Set<String>> labels) {
    for (Node label :
        attributes.optional(ATTRIBUTES, "prop").map(LomapImport::members).orElse(List.of())) {
      // Older Pythons write a set as a call whose one argument is a list.
      for (Node each : label.oneOrMany()) {
        labels
            .computeIfAbsent(
                labelWords.of(each.text("a proposition")), unused -> new LinkedHashSet<>())
            .add(region);
      }
    }
    attributes
        .optional(ATTRIBUTES, "position")
        .or(() -> attributes.optional(ATTRIBUTES, "location"))
        .filter(Node::isList)
        .ifPresent(at -> coordinates.putIfAbsent(region, Site.point(at, "a position [x, y]")));
  }

  private Moves moves(Node edges, boolean directed) {
    Moves moves = new Moves();
    for (Node edge : edges.items("a list of edges")) {
      List<Node> parts = edge.items(EDGE);
      if (parts.size() < 2) {
        throw edge.error("expected " + EDGE);
      }
      Optional<Node> weight =
          parts.size() == 2
              ? Optional.empty()
              : parts.get(parts.size() - 1).optional(ATTRIBUTES, "weight");
      if (weight.isEmpty()) {
        notes.add("Edges without a weight take 1.");
      }
      Rational duration = weight.map(given -> given.positive("a weight")).orElse(Rational.ONE);
      String from = parts.get(0).joined("a node");
      String to = parts.get(1).joined("a node");
      moves.add(from, to, duration);
      if (!directed) {
        moves.add(to, from, duration);
      }
    }
    moves.loss().ifPresent(notes::add);
    return moves;
  }

  private Graph withoutDeadEnds(String agent, GraphBuilder builder) {
    Graph graph = builder.build();
    for (int region = 0; region < graph.size(); region++) {
      if (graph.firstMove(region) == graph.firstMove(region + 1)) {
        builder.edge(graph.name(region), graph.name(region), Rational.ONE);
        notes.add("Runs go on for ever, so " + agent + " may wait in nodes that have no way on.");
      }
    }
    return builder.build();
  }

  /** The members of a set, which is written as a mapping's keys or as a list. */
  private static List<Node> members(Node set) {
    return set.isMapping()
        ? set.entries("a set").values().stream().map(Node.Entry::key).toList()
        : set.oneOrMany();
  }
}
