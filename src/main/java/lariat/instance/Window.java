package lariat.instance;

import java.math.BigInteger;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A closed interval of whole ticks. Every time in a run is a whole number of ticks, so open ends
 * round inwards with no loss.
 *
 * @param from the first tick
 * @param to the last tick, or null if there is none
 */
public record Window(BigInteger from, @Nullable BigInteger to) {
  /** Stands for an endless bound or distance. Three of them can be added without overflow. */
  public static final long NEVER = 1L << 61;

  static final Window ANY = new Window(BigInteger.ZERO, null);
  private static final int LONG_BITS = 59;

  static Window of(Interval interval, Rational tick) {
    Rational lower = interval.lower().value().dividedBy(tick);
    BigInteger from =
        interval.lower().closed() ? lower.ceiling() : lower.floor().add(BigInteger.ONE);
    Interval.Bound end = interval.upper();
    if (end == null) {
      return new Window(from, null);
    }
    Rational upper = end.value().dividedBy(tick);
    return new Window(
        from, end.closed() ? upper.floor() : upper.ceiling().subtract(BigInteger.ONE));
  }

  /** Whether it has no upper bound. */
  public boolean isEndless() {
    return to == null;
  }

  /** The first tick, cut down if it is too large: always a lower bound. */
  public long lower() {
    return from.bitLength() > LONG_BITS ? 1L << LONG_BITS : from.longValue();
  }

  /** The last tick, or {@link #NEVER} if it is endless or too large: always an upper bound. */
  public long upper() {
    return to == null || to.bitLength() > LONG_BITS ? NEVER : to.longValue();
  }

  boolean isEmpty() {
    return to != null && to.compareTo(from) < 0;
  }

  boolean fitsInLong() {
    return from.bitLength() <= LONG_BITS && (to == null || to.bitLength() <= LONG_BITS);
  }

  @Override
  public String toString() {
    return "[" + from + "," + (to == null ? "inf)" : to + "]");
  }
}
