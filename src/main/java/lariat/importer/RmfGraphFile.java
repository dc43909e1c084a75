package lariat.importer;

import java.util.ArrayList;
import java.util.List;
import lariat.io.Element;

/** Reads a generated navigation graph: levels, each with vertices and one-way lanes. */
final class RmfGraphFile {
  private static final String VERTEX = "a vertex [x, y, {options}]";
  private static final String LANE = "a lane [from, to, {options}]";
  private static final String LEVEL = "a level, with 'vertices' and 'lanes'";

  private RmfGraphFile() {}

  static RmfLevel level(Element.KeyValue entry) {
    Element level = entry.value();
    List<RmfLevel.Waypoint> waypoints = new ArrayList<>();
    for (Element vertex : level.required(LEVEL, "vertices").items("a list of vertices")) {
      Attributes options = options(Tuples.parts(vertex, 2, VERTEX));
      waypoints.add(
          new RmfLevel.Waypoint(
              NavigationGraph.point(vertex, VERTEX),
              options.text("name"),
              options.text("lift"),
              options));
    }
    List<RmfLevel.OneWayLane> lanes = new ArrayList<>();
    for (Element lane :
        waypoints.isEmpty()
            ? List.<Element>of()
            : level.required(LEVEL, "lanes").items("a list of lanes")) {
      List<Element> parts = Tuples.parts(lane, 2, LANE);
      Attributes options = options(parts);
      lanes.add(
          new RmfLevel.OneWayLane(
              0,
              Tuples.index(parts.get(0), waypoints.size()),
              Tuples.index(parts.get(1), waypoints.size()),
              options.text("door_name"),
              options.text("dock_name"),
              options));
    }
    return new RmfLevel(
        entry.name(),
        level.optional(LEVEL, "elevation").map(given -> given.number("an elevation")),
        waypoints,
        lanes);
  }

  private static Attributes options(List<Element> parts) {
    return parts.size() < 3 ? Attributes.NONE : Attributes.of(parts.get(2), "options in { }");
  }
}
