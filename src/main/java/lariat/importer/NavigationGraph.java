package lariat.importer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import lariat.io.Element;
import lariat.io.Names;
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

  /** Whether robots take a lift or a mutex group when they set out for it, and not on arrival. */
  final boolean reserves;

  private final Travel travel;
  private final Header header;
  private final Map<String, Point> places = new LinkedHashMap<>();
  private final Crossings crossings = new Crossings();

  /** Each fleet's moves, by the number of its graph. */
  private final Map<Integer, Moves> fleets = new LinkedHashMap<>();

  private final SiteLabels labels = new SiteLabels();
  private final Set<String> noStopping = new HashSet<>();
  private final List<Starts.Spawn> robots = new ArrayList<>();

  NavigationGraph(Travel travel, boolean reserves, Header header) {
    this.reserves = reserves;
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

  /** Notes a lane that runs straight between its places, and so may cross another. */
  void drawLine(String from, String to) {
    crossings.add(from, to);
  }

  /** The numbers of the graphs; one, if there is no lane yet. */
  List<Integer> fleets() {
    return fleets.isEmpty() ? List.of(0) : List.copyOf(fleets.keySet());
  }

  /** A fleet that is alone has all places, and any other those on its lanes. */
  boolean serves(int fleet, String place) {
    return fleets.size() < 2 || requireNonNull(fleets.get(fleet)).touches(place);
  }

  void lane(int fleet, String from, String to, Rational duration) {
    Moves moves = fleets.computeIfAbsent(fleet, unused -> new Moves());
    moves.touch(from);
    moves.touch(to);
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
    header.warn(
        "Durations are seconds at "
            + travel.speed()
            + " m/s (--speed), rounded up to a multiple of "
            + travel.resolution()
            + " (--resolution). Turning and acceleration take no time.");
    Map<Integer, Graph> graphs = new LinkedHashMap<>();
    Set<String> main = new HashSet<>();
    for (int fleet : fleets()) {
      Graph graph = graph(fleet);
      graphs.put(fleet, graph);
      Core.of(graph).stream().forEach(region -> main.add(graph.name(region)));
    }
    if (main.size() < places.size()) {
      header.note(
          (places.size() - main.size())
              + " of the "
              + places.size()
              + " places have no way to the main part, or no way from it.");
    }
    crossings.describe(places, header);
    List<String> candidates =
        Stream.concat(
                KINDS.stream().flatMap(kind -> labels.placesOfKind(kind).stream()),
                places.keySet().stream())
            .filter(place -> main.contains(place) && !noStopping.contains(place))
            .toList();
    List<Starts.Spawn> spawns =
        Starts.choose(
            count.orElse(Math.max(1, robots.size())), robots, candidates, labels, source, header);
    return Imported.withHints(problem(graphs, spawns), header, "any.");
  }

  private Graph graph(int fleet) {
    Moves moves = fleets.getOrDefault(fleet, new Moves());
    List<String> own = places.keySet().stream().filter(place -> serves(fleet, place)).toList();
    GraphBuilder builder = moves.over(own);
    own.stream()
        .filter(place -> !noStopping.contains(place))
        .forEach(place -> builder.edge(place, place, travel.resolution()));
    moves.reportLoss(header);
    return builder.build();
  }

  private Problem problem(Map<Integer, Graph> graphs, List<Starts.Spawn> spawns) {
    SiteLabels.Spelt spelt =
        labels.spell(reserves ? "a list under 'exclusive'" : "a rule under 'team'", header);
    List<String> names =
        Words.forAgents().spell(spawns.stream().map(Starts.Spawn::robot).toList(), header);
    List<Agent> agents = new ArrayList<>();
    Set<String> held = new HashSet<>();
    Set<Integer> idle = new LinkedHashSet<>(graphs.keySet());
    for (Starts.Spawn spawn : spawns) {
      int fleet = fleetOf(spawn, idle);
      idle.remove(fleet);
      Graph graph = requireNonNull(graphs.get(fleet));
      Map<String, Set<String>> own =
          new LinkedHashMap<>(Map.of(spelt.home(), Set.of(spawn.place())));
      spelt.common().forEach((label, all) -> own.put(label, within(graph, all)));
      own.values().removeIf(Set::isEmpty);
      held.addAll(own.keySet());
      agents.add(
          new Agent(
              names.get(agents.size()), new Wts(graph, List.of(spawn.place()), own), List.of()));
    }
    idle.forEach(
        fleet -> header.warn("No robot starts on graph " + fleet + ", so it is left out."));
    Problem site = Problem.of(agents).withCoordinates(places);
    List<String> enclosed = spelt.exclusive().stream().filter(held::contains).toList();
    return reserves
        ? site.withExclusive(
            enclosed.stream().map(label -> requireNonNull(spelt.common().get(label))).toList())
        : site.withTeamTasks(enclosed.stream().map(NavigationGraph::oneAtATime).toList());
  }

  /** A building does not say which graph a robot drives on, so its start has to. */
  private int fleetOf(Starts.Spawn spawn, Set<Integer> idle) {
    List<Integer> able = fleets().stream().filter(one -> serves(one, spawn.place())).toList();
    int fleet = able.stream().filter(idle::contains).findFirst().orElse(able.get(0));
    String line = "The robot " + Names.quote(spawn.robot()) + " drives on graph " + fleet;
    if (able.size() > 1) {
      header.warn(line + ", though other graphs have its start too.");
    } else if (fleets.size() > 1) {
      header.note(line + ".");
    }
    return fleet;
  }

  private static Set<String> within(Graph graph, Set<String> regions) {
    Set<String> own = new LinkedHashSet<>(regions);
    own.removeIf(region -> graph.find(region) < 0);
    return own;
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
