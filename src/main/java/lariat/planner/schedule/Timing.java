package lariat.planner.schedule;

import java.util.Arrays;
import java.util.List;
import lariat.instance.Window;
import lariat.planner.demand.Instants;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Span;

/** A tick for each instant, and a period, which is 0 if nothing recurs. */
public final class Timing {
  /** Far more than any plan may have, and few enough to compute with. */
  private static final int MOST_TURNS = 10_000;

  private final long[] ticks;
  private final long period;

  Timing(long[] ticks, long period) {
    this.ticks = ticks;
    this.period = period;
  }

  public long period() {
    return period;
  }

  /** The number of instants. */
  public int size() {
    return ticks.length;
  }

  /** The tick of an instant. */
  public long at(int instant) {
    return ticks[instant];
  }

  /** The tick of a moment, or {@link Window#NEVER}. */
  public long at(Moment moment) {
    return moment.isForever() ? Window.NEVER : ticks[moment.instant()] + moment.offset(period);
  }

  long length(Span span) {
    return at(span.to()) - at(span.from());
  }

  /** The whole turns of the loop from one moment to another, rounded down. */
  int turnsBetween(Moment one, Moment other) {
    long turns = Math.floorDiv(at(other) - at(one), period);
    return (int) Math.max(-MOST_TURNS, Math.min(MOST_TURNS, turns));
  }

  /** The last tick of any instant. */
  long last() {
    long last = 0;
    for (long tick : ticks) {
      last = Math.max(last, tick);
    }
    return last;
  }

  boolean leaves(List<Gap> gaps) {
    for (Gap gap : gaps) {
      if (at(gap.over()) > at(gap.before())) {
        return false;
      }
    }
    return true;
  }

  /** A copy in which the instants that nothing bounds are at time 0. */
  Timing withUnboundedAtZero() {
    long[] bounded = ticks.clone();
    for (int instant = 0; instant < bounded.length; instant++) {
      bounded[instant] = bounded[instant] < -TemporalNetwork.FAR / 2 ? 0 : bounded[instant];
    }
    return new Timing(bounded, period);
  }

  /** A copy in which instants that were made since are at time 0. */
  Timing of(Instants instants) {
    return new Timing(Arrays.copyOf(ticks, Math.max(ticks.length, instants.count())), period);
  }

  Timing withPeriod(long other) {
    return new Timing(ticks, other);
  }
}
