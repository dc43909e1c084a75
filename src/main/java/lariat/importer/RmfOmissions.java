package lariat.importer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Names what an Open-RMF graph's waypoints and lanes have, and a problem lacks or assumes. */
final class RmfOmissions {
  private static final List<String> ACCOUNTED_FOR =
      List.of(
          "name",
          "is_charger",
          "is_parking_spot",
          "is_holding_point",
          "is_passthrough_point",
          "spawn_robot_name",
          "mutex",
          "lift",
          "lift_cabin",
          "speed_limit",
          "graph_idx",
          "bidirectional",
          "is_bidirectional",
          "door_name",
          "dock_name",
          "undock_name",
          "orientation",
          "orientation_constraint",
          "demo_mock_lift_name",
          "demo_mock_floor_name");

  private final Set<String> doors = new LinkedHashSet<>();
  private final Set<String> docks = new LinkedHashSet<>();
  private final Set<String> mockLifts = new LinkedHashSet<>();
  private final Set<String> others = new LinkedHashSet<>();
  private boolean oriented;

  private RmfOmissions() {}

  static void describe(List<RmfLevel> levels, Halts halts, Header header) {
    RmfOmissions found = new RmfOmissions();
    for (RmfLevel level : levels) {
      level.waypoints().forEach(waypoint -> found.lookAt(waypoint.options()));
      for (RmfLevel.OneWayLane lane : level.lanes()) {
        lane.door().ifPresent(found.doors::add);
        lane.dock().ifPresent(found.docks::add);
        found.lookAt(lane.options());
      }
    }
    found.describe(halts, header);
  }

  private void describe(Halts halts, Header header) {
    if (!doors.isEmpty()) {
      header.warn(
          "A door takes "
              + halts.doorOpen()
              + " s to open (--door-open) and "
              + halts.doorClose()
              + " s to close (--door-close), for each robot anew: "
              + Header.names(doors)
              + ".");
    }
    if (!docks.isEmpty()) {
      header.warn(
          "Docking takes "
              + halts.docking()
              + " s (--docking), and undocking no time: "
              + Header.names(docks)
              + ".");
    }
    if (!mockLifts.isEmpty()) {
      header.warn("Mock lifts are plain lanes: " + Header.names(mockLifts) + ".");
    }
    if (oriented) {
      header.warn("The orientations that lanes demand are left out.");
    }
    if (!others.isEmpty()) {
      header.note("Options that are left out: " + Header.names(others) + ".");
    }
  }

  private void lookAt(Attributes options) {
    options.text("demo_mock_lift_name").ifPresent(mockLifts::add);
    oriented |=
        options.get("orientation").isPresent() || options.get("orientation_constraint").isPresent();
    others.addAll(options.besides(ACCOUNTED_FOR));
  }
}
