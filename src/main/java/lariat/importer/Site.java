package lariat.importer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import lariat.io.Node;
import lariat.io.SourceText;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Point;
import lariat.model.Problem;
import lariat.model.Wts;

/** A navigation graph while it is being read: places, lanes, labels, and where robots may start. */
final class Site {
  private static final Rational MILLIMETRES = Rational.of(1000);

  private final Travel travel;
  private final Map<String, Point> places = new LinkedHashMap<>();
  private final Moves moves = new Moves();
  private final Words labelWords = Words.forLabels();
  private final Map<String, Set<String>> labels = new LinkedHashMap<>();
  private final Set<String> noStopping = new HashSet<>();
  private final Map<String, String> robotsByStart = new LinkedHashMap<>();

  Site(Travel travel) {
    this.travel = travel;
  }

  boolean has(String place) {
    return places.containsKey(place);
  }

  /** Adds a place, which is drawn to the millimetre. */
  void place(String name, Point at) {
    places.put(name, new Point(rounded(at.x()), rounded(at.y())));
  }

  /** A lane from a place to itself is left out, since waiting takes its place. */
  void lane(String from, String to, Rational duration) {
    if (!from.equals(to)) {
      moves.add(from, to, duration);
    }
  }

  void label(String label, String place) {
    labels.computeIfAbsent(labelWords.of(label), unused -> new LinkedHashSet<>()).add(place);
  }

  void forbidStopping(String place) {
    noStopping.add(place);
  }

  void robot(String name, String start) {
    robotsByStart.put(start, name);
  }

  /**
   * The problem.
   *
   * @param count how many robots; by default those that the file names, or else one
   * @param startLabels where further robots start, best first
   */
  Imported finish(
      SourceText source, OptionalInt count, List<String> startLabels, List<String> remarks) {
    if (places.isEmpty()) {
      throw source.error(0, "the graph has no places");
    }
    GraphBuilder builder = moves.over(places.keySet());
    places.keySet().stream()
        .filter(place -> !noStopping.contains(place))
        .forEach(place -> builder.edge(place, place, travel.resolution()));
    Graph graph = builder.build();
    BitSet core = Core.of(graph);
    List<String> starts = starts(graph, core, startLabels);
    int wanted = count.orElse(Math.max(1, robotsByStart.size()));
    if (wanted > starts.size()) {
      throw source.error(
          0, "the graph has places to start for " + starts.size() + " agents, not " + wanted);
    }
    List<String> notes = new ArrayList<>(remarks);
    notes.add(
        "Durations are seconds at "
            + travel.speed()
            + " m/s, rounded up to a multiple of "
            + travel.resolution()
            + ".");
    moves.loss().ifPresent(notes::add);
    if (core.cardinality() < graph.size()) {
      notes.add(
          (graph.size() - core.cardinality())
              + " of the "
              + graph.size()
              + " places have no way to the main part, or no way from it.");
    }
    notes.addAll(labelWords.changes());
    return Imported.withoutTasks(
        Problem.of(agents(graph, starts.subList(0, wanted))).withCoordinates(places), notes);
  }

  private List<String> starts(Graph graph, BitSet core, List<String> startLabels) {
    Set<String> starts = new LinkedHashSet<>(robotsByStart.keySet());
    Stream.concat(
            startLabels.stream().flatMap(label -> labels.getOrDefault(label, Set.of()).stream()),
            places.keySet().stream())
        .filter(place -> core.get(graph.find(place)) && !noStopping.contains(place))
        .forEach(starts::add);
    return List.copyOf(starts);
  }

  private List<Agent> agents(Graph graph, List<String> starts) {
    Words names = Words.forAgents();
    String home = labelWords.fresh("home");
    List<Agent> agents = new ArrayList<>();
    for (String start : starts) {
      Map<String, Set<String>> own = new LinkedHashMap<>(Map.of(home, Set.of(start)));
      own.putAll(labels);
      String name = names.fresh(robotsByStart.getOrDefault(start, "r" + (agents.size() + 1)));
      agents.add(new Agent(name, new Wts(graph, List.of(start), own), List.of()));
    }
    return agents;
  }

  /** The first two items of a list. */
  static Point point(Node node, String what) {
    List<Node> parts = node.items(what);
    if (parts.size() < 2) {
      throw node.error("expected " + what + ", but found " + parts.size() + " parts");
    }
    return new Point(parts.get(0).number("x"), parts.get(1).number("y"));
  }

  private static Rational rounded(Rational metres) {
    return Rational.of(metres.times(MILLIMETRES).plus(Rational.of(1, 2)).floor())
        .dividedBy(MILLIMETRES);
  }
}
