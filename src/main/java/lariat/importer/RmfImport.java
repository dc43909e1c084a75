package lariat.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import lariat.io.Names;
import lariat.io.Node;
import lariat.io.SourceText;
import lariat.io.YamlLoader;
import lariat.mitl.Rational;
import lariat.model.Point;
import org.jspecify.annotations.Nullable;

/**
 * Reads an Open-RMF navigation graph: levels, each with vertices and one-way lanes between them.
 */
public final class RmfImport {
  private static final Rational LIFT_SECONDS = Rational.of(10);
  private static final Rational METRES_BETWEEN_LEVELS = Rational.of(5);
  private static final String VERTEX = "a vertex [x, y, {options}]";
  private static final String LANE = "a lane [from, to, {options}]";
  private static final String LEVEL = "a level, with 'vertices' and 'lanes'";
  private static final List<String> KINDS = List.of("charger", "parking_spot", "holding_point");
  private static final List<String> TRUE = List.of("true", "yes", "on", "y");

  private final Travel travel;
  private final Site site;
  private final Map<String, String> lastStopOfLift = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** The right edge of the levels drawn so far, which stand side by side. */
  private @Nullable Rational rightEdge;

  private RmfImport(Travel travel) {
    this.travel = travel;
    site = new Site(travel);
  }

  public static Imported read(SourceText source, OptionalInt agents, Travel travel) {
    RmfImport reader = new RmfImport(travel);
    reader.notes.add("From the Open-RMF navigation graph " + source.name() + ".");
    Map<String, Node.Entry> levels =
        YamlLoader.loadTagged(source)
            .required("an Open-RMF navigation graph", "levels")
            .entries("levels by name");
    levels.forEach(
        (name, level) -> reader.level(levels.size() == 1 ? "v" : name + "_v", level.value()));
    return reader.site.finish(source, agents, KINDS, List.copyOf(reader.notes));
  }

  private void level(String prefix, Node level) {
    List<Node> vertices = level.required(LEVEL, "vertices").items("a list of vertices");
    List<Point> points = vertices.stream().map(vertex -> Site.point(vertex, VERTEX)).toList();
    if (points.isEmpty()) {
      return;
    }
    List<Rational> across = points.stream().map(Point::x).sorted().toList();
    Rational shift =
        rightEdge == null
            ? Rational.ZERO
            : rightEdge.plus(METRES_BETWEEN_LEVELS).minus(across.get(0));
    rightEdge = across.get(across.size() - 1).plus(shift);
    List<String> names = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      names.add(
          vertex(
              vertices.get(i),
              prefix + i,
              new Point(points.get(i).x().plus(shift), points.get(i).y())));
    }
    for (Node lane : level.required(LEVEL, "lanes").items("a list of lanes")) {
      List<Node> parts = lane.items(LANE);
      if (parts.size() < 2) {
        throw lane.error("expected " + LANE);
      }
      int from = index(parts.get(0), names.size());
      int to = index(parts.get(1), names.size());
      Travel limited =
          option(lane, "speed_limit")
              .map(limit -> travel.limitedTo(limit.number("a speed")))
              .orElse(travel);
      site.lane(names.get(from), names.get(to), limited.between(points.get(from), points.get(to)));
      if (option(lane, "door_name").or(() -> option(lane, "dock_name")).isPresent()) {
        notes.add("Doors and docking take no time here; lengthen those moves if they should.");
      }
    }
  }

  private String vertex(Node vertex, String fallback, Point at) {
    Optional<String> given = text(vertex, "name");
    String name = given.orElse(fallback);
    while (site.has(name)) {
      name += "_";
    }
    site.place(name, at);
    if (given.isPresent()) {
      site.label(given.get(), name);
    }
    for (String kind : KINDS) {
      if (isSet(vertex, "is_" + kind)) {
        site.label(kind, name);
      }
    }
    Optional<String> robot = text(vertex, "spawn_robot_name");
    if (robot.isPresent()) {
      site.robot(robot.get(), name);
    } else if (isSet(vertex, "is_passthrough_point")) {
      site.forbidStopping(name);
    }
    Optional<String> lift = text(vertex, "lift");
    String lastStop = lift.isPresent() ? lastStopOfLift.put(lift.get(), name) : null;
    if (lastStop != null) {
      Rational ride = travel.roundedUp(LIFT_SECONDS);
      site.lane(lastStop, name, ride);
      site.lane(name, lastStop, ride);
      notes.add("A lift is assumed to take " + ride + " s from one level to the next.");
    }
    return name;
  }

  private static int index(Node node, int vertices) {
    String text = node.text("the number of a vertex");
    if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) >= vertices) {
      throw node.error(
          "there is no vertex " + Names.quote(text) + "; this level has 0 to " + (vertices - 1));
    }
    return Integer.parseInt(text);
  }

  private static Optional<Node> option(Node vertexOrLane, String key) {
    List<Node> parts = vertexOrLane.oneOrMany();
    return parts.size() < 3 ? Optional.empty() : parts.get(2).optional("options in { }", key);
  }

  private static Optional<String> text(Node vertex, String key) {
    return option(vertex, key).map(value -> value.text("text"));
  }

  private static boolean isSet(Node vertex, String key) {
    return TRUE.contains(text(vertex, key).orElse("").toLowerCase(Locale.ROOT));
  }
}
