package lariat.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lariat.io.Names;
import lariat.mitl.Rational;
import lariat.model.Point;
import org.jspecify.annotations.Nullable;

/** Joins the levels of an Open-RMF graph into one site. */
final class RmfSite {
  private static final Rational METRES_BETWEEN_LEVELS = Rational.of(5);

  private final Travel travel;
  private final Halts halts;
  private final Header header;
  private final NavigationGraph site;
  private final MutexLanes lanes;
  private final Set<String> givenNames = new HashSet<>();
  private final Set<String> onLanes = new HashSet<>();

  /** For each lift, its waypoints on each level that it serves, from the lowest up. */
  private final Map<String, Map<String, List<String>>> liftStops = new LinkedHashMap<>();

  /** The right edge of the levels drawn so far, which stand side by side. */
  private @Nullable Rational rightEdge;

  private RmfSite(Travel travel, Halts halts, boolean reserves, Header header) {
    this.halts = halts;
    this.travel = travel;
    this.header = header;
    site = new NavigationGraph(travel, reserves, header);
    lanes = new MutexLanes(site, travel.resolution(), header);
  }

  static NavigationGraph of(
      List<RmfLevel> levels, Travel travel, Halts halts, boolean reserves, Header header) {
    RmfSite joined = new RmfSite(travel, halts, reserves, header);
    List<RmfLevel> sorted = LevelOrder.sorted(levels);
    for (RmfLevel level : sorted) {
      level.waypoints().forEach(waypoint -> waypoint.name().ifPresent(joined.givenNames::add));
    }
    sorted.forEach(level -> joined.level(level, levels.size() == 1 ? "v" : level.name() + "_v"));
    joined.lanes.finish(joined::unused);
    LevelOrder.describe(
        sorted, joined.liftStops.values().stream().anyMatch(stops -> stops.size() > 2), header);
    for (int graph : joined.site.fleets()) {
      joined.liftStops.values().forEach(stops -> joined.lift(graph, stops.values()));
    }
    RmfOmissions.describe(sorted, halts, header);
    return joined.site;
  }

  private void level(RmfLevel level, String prefix) {
    List<RmfLevel.Waypoint> waypoints = level.waypoints();
    if (waypoints.isEmpty()) {
      return;
    }
    List<Rational> across = waypoints.stream().map(waypoint -> waypoint.at().x()).sorted().toList();
    Rational shift =
        rightEdge == null
            ? Rational.ZERO
            : rightEdge.plus(METRES_BETWEEN_LEVELS).minus(across.get(0));
    rightEdge = across.get(across.size() - 1).plus(shift);
    Set<Integer> linked = new HashSet<>();
    level.lanes().forEach(lane -> linked.addAll(List.of(lane.from(), lane.to())));
    List<String> regions = new ArrayList<>();
    for (RmfLevel.Waypoint waypoint : waypoints) {
      String region = region(waypoint.name(), prefix + regions.size());
      regions.add(region);
      if (linked.contains(regions.size() - 1)) {
        onLanes.add(region);
      } else if (waypoint.lift().isPresent()) {
        header.note("A lift does not stop on a level on which its cabin has no lane.");
        if (isBare(waypoint)) {
          continue;
        }
      }
      site.place(region, new Point(waypoint.at().x().plus(shift), waypoint.at().y()));
      describe(waypoint, region, level.name());
    }
    for (RmfLevel.OneWayLane lane : level.lanes()) {
      Travel limited =
          lane.options()
              .get("speed_limit")
              .map(limit -> travel.limitedTo(limit.number("a speed")))
              .orElse(travel);
      RmfLevel.Waypoint from = waypoints.get(lane.from());
      RmfLevel.Waypoint to = waypoints.get(lane.to());
      Rational duration =
          limited
              .between(from.at(), to.at())
              .plus(halt(lane, from.lift().isPresent() || to.lift().isPresent()));
      site.drawLine(regions.get(lane.from()), regions.get(lane.to()));
      lanes.add(
          lane.graph(),
          regions.get(lane.from()),
          regions.get(lane.to()),
          duration,
          lane.options().text("mutex"));
    }
  }

  /** The site editor repeats a cabin on every level. Nothing refers to a bare one. */
  private static boolean isBare(RmfLevel.Waypoint waypoint) {
    return waypoint.name().isEmpty() && waypoint.options().text("spawn_robot_name").isEmpty();
  }

  /** As in Open-RMF's planner, a lane into or out of a lift has no door of its own. */
  private Rational halt(RmfLevel.OneWayLane lane, boolean atLift) {
    Rational doors =
        lane.door().isPresent() && !atLift
            ? halts.doorOpen().plus(halts.doorClose())
            : Rational.ZERO;
    Rational all = lane.dock().isPresent() ? doors.plus(halts.docking()) : doors;
    return all.signum() == 0 ? all : travel.roundedUp(all);
  }

  private String region(Optional<String> given, String fallback) {
    if (given.isEmpty()) {
      return unused(fallback);
    }
    String name = given.get();
    if (!site.has(name)) {
      return name;
    }
    String region = unused(name);
    header.warn(
        "Another waypoint is named "
            + Names.quote(name)
            + " too. Its region is "
            + Names.quote(region)
            + ", and the label holds at both.");
    return region;
  }

  private String unused(String name) {
    String free = name;
    while (site.has(free) || givenNames.contains(free)) {
      free += "_";
    }
    return free;
  }

  private void describe(RmfLevel.Waypoint waypoint, String region, String level) {
    Attributes options = waypoint.options();
    waypoint.name().ifPresent(name -> site.labels().named(name, region));
    for (String kind : NavigationGraph.KINDS) {
      if (options.isTrue("is_" + kind)) {
        site.labels().ofKind(kind, region);
      }
    }
    Optional<String> robot = options.text("spawn_robot_name");
    robot.ifPresent(name -> site.robot(name, region));
    if (options.isTrue("is_passthrough_point") && robot.isPresent()) {
      header.warn(
          "Robots may wait at the passthrough point "
              + Names.quote(region)
              + ", since one starts there.");
    } else if (options.isTrue("is_passthrough_point")) {
      site.forbidStopping(region);
    }
    options.text("mutex").ifPresent(name -> site.labels().within(MutexLanes.group(name), region));
    if (options.get("mutex").isPresent() && !site.reserves) {
      header.warn(
          "A robot is assumed to hold a waypoint's mutex group from its arrival there until it arrives elsewhere. Open-RMF locks it sooner, as --collisions reserve does.");
    }
    if (waypoint.lift().isPresent()) {
      String lift = waypoint.lift().get();
      site.labels().within(new SiteLabels.Enclosure("lift", lift), region);
      liftStops
          .computeIfAbsent(lift, unused -> new LinkedHashMap<>())
          .computeIfAbsent(level, unused -> new ArrayList<>())
          .add(region);
    } else if (options.get("lift_cabin").isPresent()) {
      header.warn(
          Names.quote(region)
              + " is marked 'lift_cabin' but lies in no lift, so it leads to no other level.");
    }
  }

  private void lift(int graph, Collection<List<String>> levels) {
    List<List<String>> stops =
        levels.stream()
            .map(
                cabin ->
                    cabin.stream()
                        .filter(place -> onLanes.contains(place) && site.serves(graph, place))
                        .toList())
            .filter(cabin -> !cabin.isEmpty())
            .toList();
    Rational ride = travel.roundedUp(halts.liftRide());
    for (int i = 1; i < stops.size(); i++) {
      for (String below : stops.get(i - 1)) {
        for (String above : stops.get(i)) {
          site.lane(graph, below, above, ride);
          site.lane(graph, above, below, ride);
        }
      }
      header.warn(
          "A lift is assumed to take "
              + ride
              + " s from one stop to the next (--lift-ride), and no time to come when empty or to open its doors.");
    }
  }
}
