package lariat.importer;

import java.util.ArrayList;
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
  private static final Rational LIFT_SECONDS = Rational.of(10);
  private static final Rational METRES_BETWEEN_LEVELS = Rational.of(5);

  private final Travel travel;
  private final Header header;
  private final NavigationGraph site;
  private final MutexLanes lanes;
  private final Set<String> givenNames = new HashSet<>();

  /** For each lift, its waypoints on each level that it serves, from the lowest up. */
  private final Map<String, Map<String, List<String>>> liftStops = new LinkedHashMap<>();

  /** The right edge of the levels drawn so far, which stand side by side. */
  private @Nullable Rational rightEdge;

  private RmfSite(Travel travel, Header header) {
    this.travel = travel;
    this.header = header;
    site = new NavigationGraph(travel, header);
    lanes = new MutexLanes(site, travel.resolution(), header);
  }

  static NavigationGraph of(List<RmfLevel> levels, Travel travel, Header header) {
    RmfSite joined = new RmfSite(travel, header);
    List<RmfLevel> sorted = LevelOrder.sorted(levels);
    for (RmfLevel level : sorted) {
      level.waypoints().forEach(waypoint -> waypoint.name().ifPresent(joined.givenNames::add));
    }
    sorted.forEach(level -> joined.level(level, levels.size() == 1 ? "v" : level.name() + "_v"));
    joined.lanes.finish(joined::unused);
    LevelOrder.describe(
        sorted, joined.liftStops.values().stream().anyMatch(stops -> stops.size() > 2), header);
    joined.liftStops.values().forEach(stops -> joined.lift(List.copyOf(stops.values())));
    RmfOmissions.describe(sorted, header);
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
    List<String> regions = new ArrayList<>();
    for (RmfLevel.Waypoint waypoint : waypoints) {
      String region = region(waypoint.name(), prefix + regions.size());
      regions.add(region);
      site.place(region, new Point(waypoint.at().x().plus(shift), waypoint.at().y()));
      describe(waypoint, region, level.name());
    }
    for (RmfLevel.OneWayLane lane : level.lanes()) {
      Travel limited =
          lane.options()
              .get("speed_limit")
              .map(limit -> travel.limitedTo(limit.number("a speed")))
              .orElse(travel);
      lanes.add(
          regions.get(lane.from()),
          regions.get(lane.to()),
          limited.between(waypoints.get(lane.from()).at(), waypoints.get(lane.to()).at()),
          lane.options().text("mutex"));
    }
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
    if (options.get("mutex").isPresent()) {
      header.warn(
          "A robot is assumed to hold a waypoint's mutex group from its arrival there until it arrives elsewhere.");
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

  private void lift(List<List<String>> stops) {
    Rational ride = travel.roundedUp(LIFT_SECONDS);
    for (int i = 1; i < stops.size(); i++) {
      for (String below : stops.get(i - 1)) {
        for (String above : stops.get(i)) {
          site.lane(below, above, ride);
          site.lane(above, below, ride);
        }
      }
      header.warn(
          "A lift is assumed to take "
              + ride
              + " s from one stop to the next, and no time to come when empty or to open its doors.");
    }
  }
}
