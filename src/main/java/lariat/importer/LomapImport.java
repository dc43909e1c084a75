package lariat.importer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.io.Element;
import lariat.io.Names;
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
  static final String ATTRIBUTES = "attributes in { }";
  private static final String SYSTEM = "a LOMAP transition system";

  private final Header header = new Header();
  private final Map<String, Point> coordinates = new LinkedHashMap<>();
  private final Set<String> unread = new LinkedHashSet<>();

  // Names and labels stay as the files spell them until all are known.
  private final List<String> names = new ArrayList<>();
  private final List<Wts> systems = new ArrayList<>();

  private LomapImport() {}

  /** Reads the sources, and says which other files {@code --agents} leaves no robot for. */
  public static Imported read(List<SourceText> sources, List<String> spareFiles) {
    LomapImport reader = new LomapImport();
    Header header = reader.header;
    sources.forEach(
        source -> header.note("From the LOMAP transition system " + source.name() + "."));
    if (!spareFiles.isEmpty()) {
      header.warn("Not read, because of --agents: " + Header.names(spareFiles) + ".");
    }
    sources.forEach(reader::system);
    if (reader.systems.stream().anyMatch(system -> !system.labels().isEmpty())) {
      header.warn(
          "In LOMAP a travelling robot has no labels; here it keeps those of the region it left. "
              + "For LOMAP's meaning, write any@p in the team's task, not any.p.");
    }
    header.note(
        "As in LOMAP, a robot waits only on a self-loop; 'wait: 1' gives it one everywhere.");
    if (!reader.unread.isEmpty()) {
      header.note("Attributes that are left out: " + Header.names(reader.unread) + ".");
    }
    return Imported.withHints(
        Problem.of(reader.agents()).withCoordinates(reader.coordinates), header, "any@");
  }

  private List<Agent> agents() {
    List<String> agentNames = Words.forAgents().spell(names, header);
    Set<String> propositions = new LinkedHashSet<>();
    systems.forEach(system -> propositions.addAll(system.labels().keySet()));
    Map<String, String> spellings = Words.forLabels().spellings(propositions, header);
    List<Agent> agents = new ArrayList<>();
    for (Wts system : systems) {
      Map<String, Set<String>> labels = new LinkedHashMap<>();
      system
          .labels()
          .forEach((label, regions) -> labels.put(requireNonNull(spellings.get(label)), regions));
      agents.add(
          new Agent(
              agentNames.get(agents.size()),
              new Wts(system.graph(), system.starts(), labels),
              List.of()));
    }
    return agents;
  }

  private void system(SourceText source) {
    Element root = YamlLoader.loadTagged(source);
    Element content = root.required(SYSTEM, "graph");
    Attributes system = Attributes.of(root, SYSTEM);
    String name = system.text("name").orElse("r" + (names.size() + 1));
    unread.addAll(system.besides(List.of("name", "graph", "init", "final", "directed", "multi")));
    List<String> nodes = new ArrayList<>();
    Map<String, Set<String>> labels = new LinkedHashMap<>();
    for (Element.KeyValue node : Attributes.of(content, "a graph").entries("nodes")) {
      nodes.add(node.name());
      node(node.name(), Attributes.of(node.value(), ATTRIBUTES), labels);
    }
    Moves moves = LomapEdges.read(system, content.required("a graph", "edges"), header, unread);
    Graph graph = withoutDeadEnds(name, moves.over(nodes));
    List<String> starts = starts(root.required(SYSTEM, "init"), graph, nodes);
    if (starts.size() > 1) {
      header.warn(
          "The planner picks which of its initial nodes " + Names.quote(name) + " starts in.");
    }
    if (system.get("final").isPresent()) {
      header.warn(
          "The final nodes of " + Names.quote(name) + " are left out; a task must ask for them.");
    }
    names.add(name);
    systems.add(new Wts(graph, starts, labels));
  }

  private List<String> starts(Element init, Graph graph, List<String> nodes) {
    Map<String, Element.KeyValue> chances = init.isMapping() ? init.entries("a set") : Map.of();
    List<String> starts = new ArrayList<>();
    for (Element start : members(init)) {
      String region = start.joined("a node");
      if (graph.find(region) < 0) {
        throw start.error(
            "there is no node named " + Names.quote(region) + Names.suggest(region, nodes));
      }
      Element.KeyValue chance = chances.get(region);
      if (chance == null
          || isCertain(chance.value())
          || LomapEdges.isPossible(chance.value(), header)) {
        starts.add(region);
      }
    }
    if (starts.isEmpty()) {
      throw init.error("'init' must name the node in which the robot starts");
    }
    return starts;
  }

  /** Plain transition systems write their starts as a set, or each with a 1. */
  private static boolean isCertain(Element chance) {
    return Attributes.isEmpty(chance)
        || !chance.isScalar()
        || !chance.text("a probability").matches("0(\\.[0-9]*)?|\\.[0-9]+|[0-9.]+[eE]-[0-9]+");
  }

  private void node(String region, Attributes attributes, Map<String, Set<String>> labels) {
    unread.addAll(attributes.besides(List.of("prop", "position", "location")));
    for (Element label : attributes.get("prop").map(LomapImport::members).orElse(List.of())) {
      // Older Pythons write a set as a call whose one argument is a list.
      for (Element each : label.oneOrMany()) {
        labels
            .computeIfAbsent(each.text("a proposition"), unused -> new LinkedHashSet<>())
            .add(region);
      }
    }
    attributes
        .get("position")
        .or(() -> attributes.get("location"))
        .ifPresent(at -> position(region, at));
  }

  private void position(String region, Element at) {
    if (!at.isList()) {
      header.note("Positions that are no list [x, y] are left out.");
      return;
    }
    Point point = NavigationGraph.point(at, "a position [x, y]");
    if (!coordinates.computeIfAbsent(region, unused -> point).equals(point)) {
      header.note("Where files give a node different positions, the first is drawn.");
    }
  }

  private Graph withoutDeadEnds(String agent, GraphBuilder builder) {
    Graph graph = builder.build();
    List<String> ends = new ArrayList<>();
    for (int region = 0; region < graph.size(); region++) {
      if (graph.firstMove(region) == graph.firstMove(region + 1)) {
        builder.edge(graph.name(region), graph.name(region), Rational.ONE);
        ends.add(graph.name(region));
      }
    }
    if (!ends.isEmpty()) {
      header.warn(
          "Runs go on for ever, so "
              + Names.quote(agent)
              + " may wait in nodes that have no way on: "
              + Header.names(ends)
              + ".");
    }
    return builder.build();
  }

  /** The members of a set, which is written as a mapping's keys or as a list. */
  private static List<Element> members(Element set) {
    return set.isMapping()
        ? set.entries("a set").values().stream().map(Element.KeyValue::key).toList()
        : set.oneOrMany();
  }
}
