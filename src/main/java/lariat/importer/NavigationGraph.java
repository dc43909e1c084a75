package lariat.importer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import lariat.io.Element;
import lariat.io.SourceText;
import lariat.mitl.Formula;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Point;
import lariat.model.Problem;
import lariat.model.Wts;

/** A navigation graph while it is being read: places, lanes, labels, and where robots may start. */
final class NavigationGraph {
  private static final Rational MILLIMETRES = Rational.of(1000);

  /** The built-in labels, in the order in which their places make good starts. */
  static final List<String> KINDS = List.of("charger", "parking_spot", "holding_point");

  private final Travel travel;
  private final Header header;
  private final Map<String, Point> places = new LinkedHashMap<>();
  private final Moves moves = new Moves();
  private final SiteLabels labels = new SiteLabels();
  private final Set<String> noStopping = new HashSet<>();
  private final List<Starts.Spawn> robots = new ArrayList<>();

  NavigationGraph(Travel travel, Header header) {
    this.travel = travel;
    this.header = header;
  }

  boolean has(String place) {
    return places.containsKey(place);
  }

  /** Adds a place, which is drawn to the millimetre. */
  void place(String name, Point at) {
    places.put(name, new Point(rounded(at.x()), rounded(at.y())));
  }

  /** Adds a place halfway between two others, at which nobody stops. */
  void placeBetween(String name, String one, String other) {
    Point first = requireNonNull(places.get(one));
    Point second = requireNonNull(places.get(other));
    Rational half = Rational.of(1, 2);
    place(
        name,
        new Point(first.x().plus(second.x()).times(half), first.y().plus(second.y()).times(half)));
    forbidStopping(name);
  }

  void lane(String from, String to, Rational duration) {
    if (from.equals(to)) {
      header.note("Lanes from a place to itself are left out, since robots can wait.");
    } else {
      moves.add(from, to, duration);
    }
  }

  SiteLabels labels() {
    return labels;
  }

  void forbidStopping(String place) {
    noStopping.add(place);
  }

  void robot(String name, String start) {
    robots.add(new Starts.Spawn(name, start));
  }

  /** The problem, with so many robots; by default those that the file names, or else one. */
  Imported finish(SourceText source, OptionalInt count) {
    if (places.isEmpty()) {
      throw source.error(0, "the graph has no places");
    }
    GraphBuilder builder = moves.over(places.keySet());
    places.keySet().stream()
        .filter(place -> !noStopping.contains(place))
        .forEach(place -> builder.edge(place, place, travel.resolution()));
    Graph graph = builder.build();
    BitSet core = Core.of(graph);
    header.warn(
        "Durations are seconds at "
            + travel.speed()
            + " m/s (--speed), rounded up to a multiple of "
            + travel.resolution()
            + " (--resolution). Turning and acceleration take no time.");
    moves.reportLoss(header);
    if (core.cardinality() < graph.size()) {
      header.note(
          (graph.size() - core.cardinality())
              + " of the "
              + graph.size()
              + " places have no way to the main part, or no way from it.");
    }
    List<String> candidates =
        Stream.concat(
                KINDS.stream().flatMap(kind -> labels.placesOfKind(kind).stream()),
                places.keySet().stream())
            .filter(place -> core.get(graph.find(place)) && !noStopping.contains(place))
            .toList();
    List<Starts.Spawn> spawns =
        Starts.choose(
            count.orElse(Math.max(1, robots.size())), robots, candidates, labels, source, header);
    return Imported.withHints(problem(graph, spawns), header, "any.");
  }

  private Problem problem(Graph graph, List<Starts.Spawn> spawns) {
    SiteLabels.Spelt spelt = labels.spell(header);
    List<String> names =
        Words.forAgents().spell(spawns.stream().map(Starts.Spawn::robot).toList(), header);
    List<Agent> agents = new ArrayList<>();
    for (Starts.Spawn spawn : spawns) {
      Map<String, Set<String>> own =
          new LinkedHashMap<>(Map.of(spelt.home(), Set.of(spawn.place())));
      own.putAll(spelt.common());
      agents.add(
          new Agent(
              names.get(agents.size()), new Wts(graph, List.of(spawn.place()), own), List.of()));
    }
    return Problem.of(agents)
        .withTeamTasks(spelt.exclusive().stream().map(NavigationGraph::oneAtATime).toList())
        .withCoordinates(places);
  }

  private static Formula oneAtATime(String label) {
    return Formula.always(
        Interval.ANY, new Formula.Count(label, false, Formula.Comparison.AT_MOST, 1));
  }

  /** The first two items of a list. */
  static Point point(Element node, String what) {
    List<Element> parts = Tuples.parts(node, 2, what);
    return new Point(parts.get(0).number("x"), parts.get(1).number("y"));
  }

  private static Rational rounded(Rational metres) {
    return Rational.of(metres.times(MILLIMETRES).plus(Rational.of(1, 2)).floor())
        .dividedBy(MILLIMETRES);
  }
}
