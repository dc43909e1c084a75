package lariat.importer;

import java.util.List;
import java.util.Optional;
import lariat.mitl.Rational;
import lariat.model.Point;

/** One level of one Open-RMF navigation graph, in metres, whichever kind of file it came from. */
record RmfLevel(
    String name, Optional<Rational> elevation, List<Waypoint> waypoints, List<OneWayLane> lanes) {
  /** A vertex, and the lift in whose cabin it lies. */
  record Waypoint(Point at, Optional<String> name, Optional<String> lift, Attributes options) {}

  /** A way between two waypoints, by their numbers, and the door that it passes. */
  record OneWayLane(int from, int to, Optional<String> door, Attributes options) {}
}
