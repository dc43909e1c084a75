package lariat.importer;

import java.util.List;
import java.util.Optional;
import lariat.mitl.Rational;
import lariat.model.Point;

/** One level of some Open-RMF navigation graphs, in metres, whichever kind of file it came from. */
record RmfLevel(
    String name, Optional<Rational> elevation, List<Waypoint> waypoints, List<OneWayLane> lanes) {
  /** A vertex, and the lift in whose cabin it lies. */
  record Waypoint(Point at, Optional<String> name, Optional<String> lift, Attributes options) {}

  /**
   * A way between two waypoints, by their numbers.
   *
   * @param graph the number of the navigation graph that has it
   * @param door the one that it passes
   * @param dock the one at which it ends
   */
  record OneWayLane(
      int graph,
      int from,
      int to,
      Optional<String> door,
      Optional<String> dock,
      Attributes options) {}
}
