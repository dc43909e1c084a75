package lariat.smt.leg.route;

import org.jspecify.annotations.Nullable;

/**
 * The ticks that a robot's instants may still take. Every tick between an instant's bounds is part
 * of some solution, and so are all the lower bounds together.
 */
final class Leeway {
  private final long[][] lags;
  private final long[] earliest;
  private final long[] latest;

  /** {@code lags[a][b]} is the least time from instant a to instant b. */
  Leeway(long[][] lags, long[] earliest, long[] latest) {
    this.lags = lags;
    this.earliest = earliest;
    this.latest = latest;
  }

  long earliest(Mark mark) {
    return earliest[mark.slot()] + mark.offset();
  }

  long latest(Mark mark) {
    return latest[mark.slot()] + mark.offset();
  }

  /** What is left if a mark comes no earlier than a tick; null if nothing is. */
  @Nullable Leeway notBefore(Mark mark, long tick) {
    if (tick <= earliest(mark)) {
      return this;
    }
    if (tick > latest(mark)) {
      return null;
    }
    long[] raised = earliest.clone();
    for (int slot = 1; slot < raised.length; slot++) {
      raised[slot] = Math.max(raised[slot], tick - mark.offset() + lags[mark.slot()][slot]);
    }
    return new Leeway(lags, raised, latest);
  }

  /** What is left if a mark comes no later than a tick; null if nothing is. */
  @Nullable Leeway notAfter(Mark mark, long tick) {
    if (tick >= latest(mark)) {
      return this;
    }
    if (tick < earliest(mark)) {
      return null;
    }
    long[] lowered = latest.clone();
    for (int slot = 1; slot < lowered.length; slot++) {
      lowered[slot] = Math.min(lowered[slot], tick - mark.offset() - lags[slot][mark.slot()]);
    }
    return new Leeway(lags, earliest, lowered);
  }

  /** What is left if a mark comes no earlier than a tick, or else as late as it can. */
  Leeway delayed(Mark mark, long tick) {
    Leeway delayed = notBefore(mark, Math.min(tick, latest(mark)));
    return delayed == null ? this : delayed;
  }
}
