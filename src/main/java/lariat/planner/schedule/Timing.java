package lariat.planner.schedule;

import java.util.List;
import lariat.instance.Window;
import lariat.planner.demand.Moment;

/** A tick for each instant, and a period, which is 0 if nothing recurs. */
public final class Timing {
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
}
