package lariat.motion;

import lariat.instance.Window;
import org.jspecify.annotations.Nullable;

/**
 * The ticks that a robot's instants may still take. Every tick between an instant's bounds is part
 * of some solution, and so are all the lower bounds together.
 */
public final class TimeBounds {
  /** Stands for no bound. */
  public static final long FAR = Window.NEVER / 2;

  private final long[][] lags;
  private final long[] earliest;
  private final long[] latest;

  /** {@code lags[a][b]} is the least time from instant a to instant b. */
  public TimeBounds(long[][] lags, long[] earliest, long[] latest) {
    this.lags = lags;
    this.earliest = earliest;
    this.latest = latest;
  }

  public long earliest(Timepoint point) {
    return earliest[point.slot()] + point.offset();
  }

  public long latest(Timepoint point) {
    return latest[point.slot()] + point.offset();
  }

  /** The most ticks that may lie between two points. */
  public long longestLag(Timepoint from, Timepoint to) {
    long tied = to.offset() - from.offset() - lags[to.slot()][from.slot()];
    return Math.min(tied, latest(to) - earliest(from));
  }

  /** What is left if a point comes no earlier than a tick; null if nothing is. */
  @Nullable TimeBounds notBefore(Timepoint point, long tick) {
    if (tick <= earliest(point)) {
      return this;
    }
    if (tick > latest(point)) {
      return null;
    }
    long[] raised = earliest.clone();
    for (int slot = 1; slot < raised.length; slot++) {
      raised[slot] = Math.max(raised[slot], tick - point.offset() + lags[point.slot()][slot]);
    }
    return new TimeBounds(lags, raised, latest);
  }

  /** What is left if a point comes no later than a tick; null if nothing is. */
  @Nullable TimeBounds notAfter(Timepoint point, long tick) {
    if (tick >= latest(point)) {
      return this;
    }
    if (tick < earliest(point)) {
      return null;
    }
    long[] lowered = latest.clone();
    for (int slot = 1; slot < lowered.length; slot++) {
      lowered[slot] = Math.min(lowered[slot], tick - point.offset() - lags[slot][point.slot()]);
    }
    return new TimeBounds(lags, earliest, lowered);
  }

  /** What is left if a point comes at a tick; null if nothing is. */
  @Nullable TimeBounds at(Timepoint point, long tick) {
    TimeBounds left = notBefore(point, tick);
    return left == null ? null : left.notAfter(point, tick);
  }

  /** What is left if a point comes no earlier than a tick, or else as late as it can. */
  public TimeBounds delayed(Timepoint point, long tick) {
    TimeBounds delayed = notBefore(point, Math.min(tick, latest(point)));
    return delayed == null ? this : delayed;
  }

  /** The number of instants, time 0 among them. */
  int slots() {
    return earliest.length;
  }
}
