package lariat.importer;

import java.math.BigInteger;
import lariat.mitl.Rational;
import lariat.model.Point;

/**
 * How lengths become durations.
 *
 * @param speed in metres a second
 * @param resolution every duration is rounded up to a multiple of this many seconds
 */
public record Travel(Rational speed, Rational resolution) {
  /** This, but no faster than a limit. As in both formats, a limit of 0 is none. */
  Travel limitedTo(Rational limit) {
    return limit.signum() > 0 && limit.compareTo(speed) < 0 ? new Travel(limit, resolution) : this;
  }

  /** The time for a straight line. Comparing squares keeps the rounding exact. */
  Rational between(Point from, Point to) {
    Rational stride = speed.times(resolution);
    Rational across = to.x().minus(from.x()).dividedBy(stride);
    Rational up = to.y().minus(from.y()).dividedBy(stride);
    BigInteger square = across.times(across).plus(up.times(up)).ceiling();
    BigInteger root = square.sqrt();
    return steps(root.pow(2).equals(square) ? root : root.add(BigInteger.ONE));
  }

  Rational roundedUp(Rational seconds) {
    return steps(seconds.dividedBy(resolution).ceiling());
  }

  private Rational steps(BigInteger count) {
    return resolution.times(Rational.of(count.max(BigInteger.ONE)));
  }
}
