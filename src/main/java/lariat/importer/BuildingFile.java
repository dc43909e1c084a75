package lariat.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import lariat.importer.DrawnLevel.DrawnLine;
import lariat.importer.DrawnLevel.DrawnVertex;
import lariat.io.Element;
import lariat.io.Names;

/**
 * Takes navigation graphs from a {@code .building.yaml} file of Open-RMF's traffic editor. Its
 * waypoints are numbered as Open-RMF's generator numbers them, so both give the same regions.
 */
final class BuildingFile {
  private static final String BUILDING = "an Open-RMF building";
  private static final String IMAGE = "reference_image";
  private static final List<String> BUILDING_KEYS =
      List.of(
          "name", "building_name", "coordinate_system", "reference_level_name", "levels", "lifts");
  private static final List<String> LEVEL_KEYS =
      List.of("elevation", "vertices", "lanes", "doors", "measurements", "fiducials");

  private final Header header;
  private final Survey survey;
  private final List<LiftShaft> shafts = new ArrayList<>();
  private final Set<String> idleLifts = new LinkedHashSet<>();
  private final Set<String> otherWaypoints = new LinkedHashSet<>();
  private final Set<String> otherRobots = new LinkedHashSet<>();
  private final Set<String> unread = new LinkedHashSet<>();

  private BuildingFile(Survey survey, Header header) {
    this.survey = survey;
    this.header = header;
  }

  static List<RmfLevel> levels(Element root, List<Integer> wanted, Header header) {
    Attributes building = Attributes.of(root, BUILDING);
    String system = coordinateSystem(building);
    Map<String, DrawnLevel> levels = new LinkedHashMap<>();
    for (Element.KeyValue entry : building.entries("levels")) {
      levels.put(entry.name(), new DrawnLevel(entry, system.equals(IMAGE)));
    }
    List<Integer> graphs = graphs(root, levels, wanted, header);
    DrawnLevel reference =
        building
            .get("reference_level_name")
            .map(name -> level(name, levels))
            .orElse(levels.values().iterator().next());
    Survey survey =
        switch (system) {
          case IMAGE -> Survey.ofImages(levels.values(), reference, header);
          case "wgs84" -> Survey.ofDegrees(levels.values(), header);
          default -> Survey.ofMetres();
        };
    BuildingFile file = new BuildingFile(survey, header);
    file.unread.addAll(building.besides(BUILDING_KEYS));
    for (Element.KeyValue lift : building.entries("lifts")) {
      file.idleLifts.add(lift.name());
      if (LiftShaft.hasDoors(lift)) {
        file.shafts.add(new LiftShaft(lift, levels, reference, survey));
      } else {
        header.warn(
            "The lift "
                + Names.quote(lift.name())
                + " has no 'level_doors', so as in Open-RMF it joins no levels.");
      }
    }
    List<RmfLevel> result =
        levels.values().stream().map(level -> file.part(level, graphs)).toList();
    file.describe();
    return result;
  }

  /** The level that a value names. */
  static DrawnLevel level(Element name, Map<String, DrawnLevel> levels) {
    String text = name.text("the name of a level");
    DrawnLevel level = levels.get(text);
    if (level == null) {
      throw name.error(
          "there is no level named " + Names.quote(text) + Names.suggest(text, levels.keySet()));
    }
    return level;
  }

  private static String coordinateSystem(Attributes building) {
    Optional<Element> given = building.get("coordinate_system");
    if (given.isEmpty()) {
      return IMAGE;
    }
    if (given.get().text("a coordinate system").equalsIgnoreCase("web_mercator")) {
      throw given
          .get()
          .error(
              "Lariat cannot convert web_mercator coordinates; run 'ros2 run rmf_building_map_tools"
                  + " building_map_generator nav FILE FOLDER', and import a navigation graph from that folder");
    }
    return given.get().choice("a coordinate system", List.of(IMAGE, "cartesian_meters", "wgs84"));
  }

  /** The numbers of the graphs to read: the wanted ones, or else the lowest that has a lane. */
  private static List<Integer> graphs(
      Element root, Map<String, DrawnLevel> levels, List<Integer> wanted, Header header) {
    SortedMap<Integer, Integer> lanes = new TreeMap<>();
    for (DrawnLevel level : levels.values()) {
      level.lines("lane").forEach(lane -> lanes.merge(graphOf(lane), 1, Integer::sum));
    }
    if (lanes.isEmpty()) {
      throw root.error("the building has no lanes; draw some in the traffic editor");
    }
    String all =
        Header.listed(
            lanes.entrySet().stream()
                .map(each -> each.getKey() + " (" + Header.counted(each.getValue(), "lane") + ")")
                .toList());
    List<Integer> graphs =
        wanted.isEmpty() ? List.of(lanes.firstKey()) : wanted.stream().distinct().toList();
    for (int graph : graphs) {
      if (!lanes.containsKey(graph)) {
        throw root.error("the building has no graph " + graph + "; --graph can be " + all);
      }
    }
    String line =
        (graphs.size() == 1 ? "This is graph " : "These are the graphs ")
            + Header.listed(graphs.stream().map(String::valueOf).toList())
            + (lanes.size() == 1
                ? ", the only one."
                : "; --graph can be " + all + ", or several with commas between.");
    if (wanted.isEmpty() && lanes.size() > 1) {
      header.warn(line);
    } else {
      header.note(line);
    }
    return graphs;
  }

  private static int graphOf(DrawnLine lane) {
    Optional<Element> given = lane.parameters().get("graph_idx");
    String text = given.map(node -> node.text("the number of a graph")).orElse("0");
    if (!text.matches("[0-9]{1,9}")) {
      throw given
          .orElseThrow()
          .error("expected the number of a graph, but found " + Names.quote(text));
    }
    return Integer.parseInt(text);
  }

  /** What a level has of some graphs. The first numbers its waypoints as it would alone. */
  private RmfLevel part(DrawnLevel level, List<Integer> graphs) {
    unread.addAll(level.content().besides(LEVEL_KEYS));
    List<DrawnLine> doors = level.lines("door");
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    List<RmfLevel.OneWayLane> lanes = new ArrayList<>();
    List<DrawnLine> drawn = new ArrayList<>(level.lines("lane"));
    drawn.removeIf(lane -> !graphs.contains(graphOf(lane)));
    drawn.sort(Comparator.comparing(lane -> graphs.indexOf(graphOf(lane))));
    for (DrawnLine lane : drawn) {
      int from = numbers.computeIfAbsent(lane.from(), unused -> numbers.size());
      int to = numbers.computeIfAbsent(lane.to(), unused -> numbers.size());
      Optional<String> door =
          doors.stream()
              .filter(each -> meet(level, lane, each))
              .map(each -> each.parameters().text("name").orElse("unnamed"))
              .findFirst();
      lanes.add(
          new RmfLevel.OneWayLane(
              graphOf(lane), from, to, door, dock(level, lane.to()), lane.parameters()));
      if (lane.parameters().isTrue("bidirectional")) {
        lanes.add(
            new RmfLevel.OneWayLane(
                graphOf(lane), to, from, door, dock(level, lane.from()), lane.parameters()));
      }
    }
    for (int i = 0; i < level.vertices().size(); i++) {
      if (!numbers.containsKey(i)) {
        DrawnVertex vertex = level.vertices().get(i);
        vertex.name().ifPresent(otherWaypoints::add);
        vertex.parameters().text("spawn_robot_name").ifPresent(otherRobots::add);
      }
    }
    return new RmfLevel(
        level.name(),
        level.elevation(),
        numbers.keySet().stream().map(i -> waypoint(level, level.vertices().get(i))).toList(),
        lanes);
  }

  private static Optional<String> dock(DrawnLevel level, int vertex) {
    return level.vertices().get(vertex).parameters().text("dock_name");
  }

  private RmfLevel.Waypoint waypoint(DrawnLevel level, DrawnVertex vertex) {
    Optional<String> lift =
        shafts.stream()
            .filter(shaft -> shaft.contains(level, vertex))
            .map(LiftShaft::name)
            .findFirst()
            .or(() -> vertex.parameters().text("lift"));
    lift.ifPresent(idleLifts::remove);
    return new RmfLevel.Waypoint(
        survey.metres(level, vertex.at()).exact(vertex.node()),
        vertex.name(),
        lift,
        vertex.parameters());
  }

  private static boolean meet(DrawnLevel level, DrawnLine one, DrawnLine other) {
    return straddles(level, one, other) && straddles(level, other, one);
  }

  /** Whether the ends of one line are not on the same side of another, nor both on it. */
  private static boolean straddles(DrawnLevel level, DrawnLine line, DrawnLine divide) {
    PlaneVector origin = level.at(divide.from());
    PlaneVector along = level.at(divide.to()).minus(origin);
    return Math.signum(along.cross(level.at(line.from()).minus(origin)))
        != Math.signum(along.cross(level.at(line.to()).minus(origin)));
  }

  private void describe() {
    if (!otherRobots.isEmpty()) {
      header.warn(
          "Robots on no lane of this graph are left out: " + Header.names(otherRobots) + ".");
    }
    if (!otherWaypoints.isEmpty()) {
      header.note(
          "Named vertices on no lane of this graph are left out: "
              + Header.names(otherWaypoints)
              + ".");
    }
    if (!idleLifts.isEmpty()) {
      header.note(
          "Lifts that this graph does not use are left out: " + Header.names(idleLifts) + ".");
    }
    if (!unread.isEmpty()) {
      header.note("Parts of the building that are left out: " + Header.names(unread) + ".");
    }
  }
}
