package lariat.report;

/** A point in a picture, with y downwards. */
record Spot(double x, double y) {
  Spot plus(double across, double down) {
    return new Spot(x + across, y + down);
  }

  double distance(Spot other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  Spot towards(Spot other, double share) {
    return plus((other.x - x) * share, (other.y - y) * share);
  }

  /** The point at a distance in a direction, in radians. */
  Spot away(double distance, double angle) {
    return plus(distance * Math.cos(angle), distance * Math.sin(angle));
  }

  /** The path of a triangle that points to another spot, a little past half way. */
  String arrowhead(Spot to, double size) {
    double angle = Math.atan2(to.y - y, to.x - x);
    Spot middle = towards(to, 0.5).away(Math.min(1.5 * size, distance(to) / 5), angle);
    return "M"
        + middle.away(size, angle).pair()
        + "L"
        + middle.away(size, angle + 2.3).pair()
        + "L"
        + middle.away(size, angle - 2.3).pair()
        + "z";
  }

  /** The pair of numbers, as SVG wants it. */
  String pair() {
    return Math.round(x * 10) / 10.0 + "," + Math.round(y * 10) / 10.0;
  }
}
