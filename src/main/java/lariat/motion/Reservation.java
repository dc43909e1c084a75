package lariat.motion;

import lariat.instance.Window;
import lariat.space.Atlas;

/**
 * A robot holds a region from one tick until just before another.
 *
 * @param owner the robot's index
 * @param period the ticks after which it does so again and again, or 0
 * @param origin the place that it arrives from, or -1. Under {@code reserve}, only where both
 *     regions are shared, and then as an {@link lariat.instance.Instance#regionId id}.
 * @param approach the ticks for which it holds the region before it arrives, under {@code reserve}
 */
public record Reservation(
    int owner, int region, long from, long until, long period, int origin, long approach) {
  /** One that does not recur, and has no origin. */
  public Reservation(int owner, int region, long from, long until) {
    this(owner, region, from, until, 0, -1, 0);
  }

  /** The same at another time. */
  public Reservation during(long first, long end) {
    return new Reservation(owner, region, first, end, period, origin, approach);
  }

  /** When the robot is in the region. */
  public long arrival() {
    return from + approach;
  }

  /** Whether it comes by a lane that nobody may take the other way meanwhile. */
  boolean takesLane() {
    return approach > 0 && origin >= 0;
  }

  /** The time of its approach. */
  Reservation onTheWay() {
    return during(from, arrival());
  }

  /** Like {@code equals}, which would cost a bootstrap at every start. */
  boolean isSameAs(Reservation other) {
    return from == other.from
        && until == other.until
        && owner == other.owner
        && region == other.region
        && period == other.period
        && origin == other.origin
        && approach == other.approach;
  }

  /** Whether another is the same visit, some ticks later. */
  boolean isRepeatedBy(Reservation other, long ticks) {
    return from + ticks == other.from
        && until + ticks == other.until
        && owner == other.owner
        && origin == other.origin;
  }

  /** Whether the two hold at one tick, in any of their turns. */
  boolean overlaps(Reservation other) {
    if (period == 0 || other.period == 0) {
      return period == 0 ? other.startAfter(from) < until : startAfter(other.from) < other.until;
    }
    long modulus = Atlas.gcd(period, other.period);
    long offset = Math.floorMod(other.from - from, modulus);
    return offset < until - from || modulus - offset < other.until - other.from;
  }

  /** The start of the first turn that is not over at a tick, or {@link Window#NEVER}. */
  private long startAfter(long tick) {
    if (until > tick) {
      return from;
    }
    return period == 0 ? Window.NEVER : from + ((tick - until) / period + 1) * period;
  }
}
