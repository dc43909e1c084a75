package lariat.importer;

import lariat.io.Element;
import lariat.mitl.Rational;
import lariat.model.Point;

/** A position or a displacement in a building, whose geometry needs roots and angles. */
record PlaneVector(double x, double y) {
  static final PlaneVector ZERO = new PlaneVector(0, 0);

  private static final long MICROMETRES = 1_000_000;
  private static final double FARTHEST = 1e9;

  PlaneVector plus(PlaneVector other) {
    return new PlaneVector(x + other.x, y + other.y);
  }

  PlaneVector minus(PlaneVector other) {
    return new PlaneVector(x - other.x, y - other.y);
  }

  PlaneVector times(double factor) {
    return new PlaneVector(x * factor, y * factor);
  }

  /** Turned anticlockwise. StrictMath gives the same problem file on every machine. */
  PlaneVector turned(double radians) {
    double cos = StrictMath.cos(radians);
    double sin = StrictMath.sin(radians);
    return new PlaneVector(x * cos - y * sin, x * sin + y * cos);
  }

  double length() {
    return StrictMath.hypot(x, y);
  }

  double bearing() {
    return StrictMath.atan2(y, x);
  }

  double dot(PlaneVector other) {
    return x * other.x + y * other.y;
  }

  /** Positive if the other points to the left of this, and negative if to the right. */
  double cross(PlaneVector other) {
    return x * other.y - y * other.x;
  }

  /** To the micrometre, so that a rounding error does not add a step to a lane of just 5 m. */
  Point exact(Element origin) {
    if (!(length() < FARTHEST)) {
      throw origin.error("this vertex lies over a million kilometres away; check it and the scale");
    }
    return new Point(
        Rational.of(Math.round(x * MICROMETRES), MICROMETRES),
        Rational.of(Math.round(y * MICROMETRES), MICROMETRES));
  }
}
