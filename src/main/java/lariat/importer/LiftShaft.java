package lariat.importer;

import java.util.Map;
import java.util.Optional;
import lariat.io.Element;
import lariat.mitl.Rational;

/** The space that a lift takes in a building. A waypoint inside it is one of the lift's stops. */
final class LiftShaft {
  private static final String LIFT = "a lift";

  /** Open-RMF leaves this many metres round the cabin. */
  private static final double CLEARANCE = 0.05;

  private final String name;
  private final Survey survey;
  private final DrawnLevel drawnOn;
  private final PlaneVector centre;
  private final double yaw;
  private final double width;
  private final double depth;
  private final Optional<Rational> lowest;
  private final Optional<Rational> highest;

  LiftShaft(
      Element.KeyValue entry, Map<String, DrawnLevel> levels, DrawnLevel reference, Survey survey) {
    Element lift = entry.value();
    name = entry.name();
    this.survey = survey;
    drawnOn = level(lift, "reference_floor_name", levels).orElse(reference);
    centre =
        survey.metres(
            drawnOn, drawnOn.position(lift.required(LIFT, "x"), lift.required(LIFT, "y")));
    yaw = lift.required(LIFT, "yaw").number("an angle").toDouble();
    width = lift.required(LIFT, "width").positive("a width").toDouble();
    depth = lift.required(LIFT, "depth").positive("a depth").toDouble();
    lowest = level(lift, "lowest_floor", levels).map(LiftShaft::height);
    highest = level(lift, "highest_floor", levels).map(LiftShaft::height);
  }

  /** Open-RMF builds no lift that has no door on any level. */
  static boolean hasDoors(Element.KeyValue entry) {
    return Attributes.of(entry.value(), LIFT).get("level_doors").isPresent();
  }

  String name() {
    return name;
  }

  boolean contains(DrawnLevel level, DrawnLevel.DrawnVertex vertex) {
    if (lowest.filter(bound -> height(level).compareTo(bound) < 0).isPresent()
        || highest.filter(bound -> height(level).compareTo(bound) > 0).isPresent()) {
      return false;
    }
    boolean comparable =
        level.name().equals(drawnOn.name())
            || (survey.isAligned(level) && survey.isAligned(drawnOn));
    Optional<String> marked = vertex.parameters().text("lift_cabin");
    if (!comparable && marked.isPresent()) {
      return marked.get().equals(name);
    }
    PlaneVector offset = survey.metres(level, vertex.at()).minus(centre).turned(-yaw);
    return Math.abs(offset.x()) <= width / 2 + CLEARANCE
        && Math.abs(offset.y()) <= depth / 2 + CLEARANCE;
  }

  private static Optional<DrawnLevel> level(
      Element lift, String key, Map<String, DrawnLevel> levels) {
    return Attributes.of(lift, LIFT).get(key).map(given -> BuildingFile.level(given, levels));
  }

  private static Rational height(DrawnLevel level) {
    return level.elevation().orElse(Rational.ZERO);
  }
}
