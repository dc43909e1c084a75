package lariat.planner.routing;

import java.util.Arrays;
import java.util.BitSet;
import lariat.instance.Window;

/** The intervals in which others hold one place. They may overlap. */
final class Timetable {
  /** Must not be changed. */
  static final Timetable FREE = new Timetable();

  private Hold[] holds = new Hold[2];
  private long[] starts = new long[2];
  private long[] ends = new long[2];
  private int size;

  /**
   * From a tick until just before another.
   *
   * @param origin the place that the owner came from, or -1
   */
  record Hold(long from, long until, int owner, int origin) {}

  int size() {
    return size;
  }

  /** The holds stand in order of their starts. */
  Hold hold(int index) {
    return holds[index];
  }

  /** The ends stand in an order of their own. */
  long end(int index) {
    return ends[index];
  }

  /** Adds a hold, unless it is there. */
  void add(Hold hold) {
    int at = startedBy(hold.from());
    for (int i = at - 1; i >= 0 && starts[i] == hold.from(); i--) {
      if (holds[i].owner() == hold.owner()
          && holds[i].until() == hold.until()
          && holds[i].origin() == hold.origin()) {
        return;
      }
    }
    if (size == holds.length) {
      holds = Arrays.copyOf(holds, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    System.arraycopy(holds, at, holds, at + 1, size - at);
    System.arraycopy(starts, at, starts, at + 1, size - at);
    holds[at] = hold;
    starts[at] = hold.from();
    int end = endedBy(hold.until());
    System.arraycopy(ends, end, ends, end + 1, size - end);
    ends[end] = hold.until();
    size++;
  }

  void addAll(Timetable other) {
    for (int i = 0; i < other.size; i++) {
      add(other.holds[i]);
    }
  }

  /** Removes what an owner holds from a tick on, if anything. */
  void remove(int owner, long from) {
    for (int at = startedBy(from) - 1; at >= 0 && starts[at] == from; at--) {
      if (holds[at].owner() == owner) {
        int end = endedBy(holds[at].until()) - 1;
        size--;
        System.arraycopy(holds, at + 1, holds, at, size - at);
        System.arraycopy(starts, at + 1, starts, at, size - at);
        System.arraycopy(ends, end + 1, ends, end, size - end);
        return;
      }
    }
  }

  /** The number of holds that start at a tick or before. */
  int startedBy(long tick) {
    return upTo(starts, tick);
  }

  /** The number of holds that are over at a tick. */
  int endedBy(long tick) {
    return upTo(ends, tick);
  }

  /** The number of holds that overlap the ticks from one until just before another. */
  int count(long from, long until) {
    return size == 0 ? 0 : startedBy(until - 1) - endedBy(from);
  }

  /** The first start at a tick or later, or {@link Window#NEVER}. */
  long nextStart(long tick) {
    int index = startedBy(tick - 1);
    return index < size ? starts[index] : Window.NEVER;
  }

  /** Whoever arrives from a place at a tick, or -1. */
  int arriving(int origin, long tick) {
    for (int i = startedBy(tick) - 1; origin >= 0 && i >= 0 && starts[i] == tick; i--) {
      if (holds[i].origin() == origin) {
        return holds[i].owner();
      }
    }
    return -1;
  }

  /** Adds the owners of the holds that {@link #count} counts. */
  void addOwners(long from, long until, BitSet owners) {
    for (int i = 0; i < size && starts[i] < until; i++) {
      if (holds[i].until() > from) {
        owners.set(holds[i].owner());
      }
    }
  }

  private int upTo(long[] sorted, long tick) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= tick) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
