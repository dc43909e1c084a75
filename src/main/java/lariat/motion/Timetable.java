package lariat.motion;

import java.util.Arrays;
import java.util.BitSet;
import lariat.instance.Window;
import org.jspecify.annotations.Nullable;

/** The intervals in which others hold one place. They may overlap. */
public final class Timetable {
  /** Must not be changed. */
  static final Timetable FREE = new Timetable();

  /**
   * A loop starts within a turn or two of its target, or its conflicts are only found afterwards.
   */
  private static final int TURNS_SEEN = 5;

  private Reservation[] reservations;
  private long[] starts;
  private long[] ends;
  private int size;

  /** What {@link #folded} gave last, if nothing has changed since, and for what. */
  private @Nullable Timetable lastFolded;

  private long foldedFrom;
  private long foldedPeriod;

  public Timetable() {
    this(2);
  }

  private Timetable(int capacity) {
    reservations = new Reservation[capacity];
    starts = new long[capacity];
    ends = new long[capacity];
  }

  public int size() {
    return size;
  }

  /** The reservations stand in order of their starts. */
  public Reservation get(int index) {
    return reservations[index];
  }

  /** The ends stand in an order of their own. */
  public long end(int index) {
    return ends[index];
  }

  /** Adds a reservation, unless it is there. */
  public void add(Reservation reservation) {
    int at = startedBy(reservation.from());
    for (int i = at - 1; i >= 0 && starts[i] == reservation.from(); i--) {
      if (reservations[i].isRepeatedBy(reservation, 0)) {
        return;
      }
    }
    lastFolded = null;
    if (size == reservations.length) {
      reservations = Arrays.copyOf(reservations, 2 * size);
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
    }
    System.arraycopy(reservations, at, reservations, at + 1, size - at);
    System.arraycopy(starts, at, starts, at + 1, size - at);
    reservations[at] = reservation;
    starts[at] = reservation.from();
    int end = endedBy(reservation.until());
    System.arraycopy(ends, end, ends, end + 1, size - end);
    ends[end] = reservation.until();
    size++;
  }

  public void addAll(Timetable other) {
    for (int i = 0; i < other.size; i++) {
      add(other.reservations[i]);
    }
  }

  /** Removes a reservation, if it is there. */
  void remove(Reservation gone) {
    long from = gone.from();
    for (int at = startedBy(from) - 1; at >= 0 && starts[at] == from; at--) {
      if (reservations[at].isSameAs(gone)) {
        int end = endedBy(reservations[at].until()) - 1;
        size--;
        lastFolded = null;
        System.arraycopy(reservations, at + 1, reservations, at, size - at);
        System.arraycopy(starts, at + 1, starts, at, size - at);
        System.arraycopy(ends, end + 1, ends, end, size - end);
        return;
      }
    }
  }

  /**
   * What a visit meets if it recurs: each reservation, and its copies whole periods earlier. It
   * covers a few turns from a tick on, and only its ticks are shifted, not what it {@link #get}s.
   */
  Timetable folded(long first, long period) {
    if (size == 0) {
      return this;
    }
    if (lastFolded == null || foldedFrom != first || foldedPeriod != period) {
      lastFolded = fold(first, period);
      foldedFrom = first;
      foldedPeriod = period;
    }
    return lastFolded;
  }

  private Timetable fold(long first, long period) {
    int[] byPhase = new int[size];
    long[] phases = new long[size];
    int count = 0;
    for (int i = 0, later = 0; i < size; i++) {
      while (later < size && starts[later] < starts[i] + period) {
        later++;
      }
      if (!isRepeated(i, later, period)) {
        long phase = Math.floorMod(starts[i] - first, period);
        int at = count++;
        for (; at > 0 && phases[at - 1] > phase; at--) {
          phases[at] = phases[at - 1];
          byPhase[at] = byPhase[at - 1];
        }
        phases[at] = phase;
        byPhase[at] = i;
      }
    }
    Timetable folded = new Timetable(count * (TURNS_SEEN + 1));
    for (int i = 0; i < count; i++) {
      Reservation held = reservations[byPhase[i]];
      if (held.until() - held.from() >= period) {
        folded.append(held, -Window.NEVER, held.until());
      }
    }
    for (long turn = first - period; turn < first + TURNS_SEEN * period; turn += period) {
      for (int i = 0; i < count; i++) {
        Reservation held = reservations[byPhase[i]];
        long from = turn + phases[i];
        long until = from + held.until() - held.from();
        if (from <= held.from() && until > first && until - from < period) {
          folded.append(held, from, until);
        }
      }
    }
    return folded;
  }

  /** Whether a reservation stands again a period later, at some index or after it. */
  private boolean isRepeated(int index, int later, long period) {
    for (int i = later; i < size && starts[i] == starts[index] + period; i++) {
      if (reservations[index].isRepeatedBy(reservations[i], period)) {
        return true;
      }
    }
    return false;
  }

  private void append(Reservation held, long from, long until) {
    reservations[size] = held;
    starts[size] = from;
    int end = size++;
    for (; end > 0 && ends[end - 1] > until; end--) {
      ends[end] = ends[end - 1];
    }
    ends[end] = until;
  }

  /** The number of reservations that start at a tick or before. */
  int startedBy(long tick) {
    return upTo(starts, tick);
  }

  /** The number of reservations that are over at a tick. */
  public int endedBy(long tick) {
    return upTo(ends, tick);
  }

  /** The number of reservations that overlap the ticks from one until just before another. */
  public int count(long from, long until) {
    return size == 0 ? 0 : startedBy(until - 1) - endedBy(from);
  }

  /** The start of a reservation that never ends, or {@link Window#NEVER}. */
  long heldForEverFrom() {
    for (int i = size > 0 && ends[size - 1] >= Window.NEVER ? size - 1 : -1; i >= 0; i--) {
      if (reservations[i].until() >= Window.NEVER) {
        return starts[i];
      }
    }
    return Window.NEVER;
  }

  /** The first start at a tick or later, or {@link Window#NEVER}. */
  long nextStart(long tick) {
    return start(startedBy(tick - 1));
  }

  /** The start of a reservation; {@link Window#NEVER} beyond the last. */
  long start(int index) {
    return index < size ? starts[index] : Window.NEVER;
  }

  /** Whoever arrives from a place at a tick, or -1. */
  int arriving(int origin, long tick) {
    for (int i = startedBy(tick) - 1; origin >= 0 && i >= 0 && starts[i] == tick; i--) {
      if (reservations[i].origin() == origin) {
        return reservations[i].owner();
      }
    }
    return -1;
  }

  /** Adds the owners of the reservations that {@link #count} counts. */
  public void addOwners(long from, long until, BitSet owners) {
    for (int i = 0; i < size && starts[i] < until; i++) {
      if (reservations[i].until() > from) {
        owners.set(reservations[i].owner());
      }
    }
  }

  /** A binary search without branches, since the processor would guess half of them wrong. */
  private int upTo(long[] sorted, long tick) {
    int low = 0;
    for (int left = size; left > 0; left >>= 1) {
      int allIfUpTo = (int) ((sorted[low + (left >> 1)] - tick - 1) >> (Long.SIZE - 1));
      low += ((left + 1) >> 1) & allIfUpTo;
    }
    return low;
  }
}
