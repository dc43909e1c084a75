package lariat.planner.schedule;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lariat.instance.Window;
import lariat.motion.TimeBounds;
import lariat.planner.demand.Moment;

/**
 * Least lags between instants, for one period: a simple temporal network (Dechter, Meiri and Pearl,
 * 1991). It keeps its earliest solution as lags are added.
 */
public final class TemporalNetwork {
  /** Stands for no bound. */
  public static final long FAR = TimeBounds.FAR;

  private final long period;
  private final List<List<Lag>> outgoing = new ArrayList<>();
  private final List<List<Lag>> incoming = new ArrayList<>();
  private final long[] earliest;
  private final boolean[] queued;
  private final IntArrayDeque queue = new IntArrayDeque();
  private final List<Lag> lags = new ArrayList<>();

  /** The instants that were pushed, and from where, for as long as that may be undone. */
  private final IntArrayList moved = new IntArrayList();

  private final LongArrayList origins = new LongArrayList();
  private boolean hasCheckpoint;

  /** One instant comes at least some ticks after another. */
  static final class Lag {
    private final int from;
    private final int to;
    private long ticks = -FAR;

    private Lag(int from, int to) {
      this.from = from;
      this.to = to;
    }

    long ticks() {
      return ticks;
    }
  }

  TemporalNetwork(int size, long period) {
    this.period = period;
    earliest = new long[size];
    queued = new boolean[size];
    Arrays.fill(earliest, 1, size, -FAR);
    for (int instant = 0; instant < size; instant++) {
      outgoing.add(new ArrayList<>(2));
      incoming.add(new ArrayList<>(2));
    }
  }

  /** A copy of the earliest solution. */
  public long[] earliest() {
    return earliest.clone();
  }

  /** The latest solution, with {@link #FAR} or nearly that where there is no bound. */
  public long[] latest() {
    long[] latest = new long[earliest.length];
    Arrays.fill(latest, FAR);
    lower(latest, 0, 0);
    return latest;
  }

  /** The least lag from an instant to each other, leaving out those that bounds alone imply. */
  public long[] lagsFrom(int instant) {
    long[] lags = new long[earliest.length];
    Arrays.fill(lags, -FAR);
    if (instant > 0) {
      lags[0] = FAR;
      raise(lags, instant, 0);
      lags[0] = -FAR;
    }
    return lags;
  }

  /** Raises a lower bound to a tick that some solution reaches, and those that follow from it. */
  public void raise(long[] bounds, int instant, long tick) {
    improve(bounds, instant, tick, tick > bounds[instant]);
    while (!queue.isEmpty()) {
      for (Lag lag : outgoing.get(next())) {
        long implied = bounds[lag.from] + lag.ticks;
        improve(bounds, lag.to, implied, implied > bounds[lag.to]);
      }
    }
  }

  /** Like {@link #raise}, for upper bounds. */
  public void lower(long[] bounds, int instant, long tick) {
    improve(bounds, instant, tick, tick < bounds[instant]);
    while (!queue.isEmpty()) {
      for (Lag lag : incoming.get(next())) {
        long implied = bounds[lag.to] - lag.ticks;
        improve(bounds, lag.from, implied, implied < bounds[lag.from]);
      }
    }
  }

  /** Orders two moments; returns false, and changes nothing, if no solution would be left. */
  boolean order(Moment earlier, Moment later) {
    return later.isForever() || lengthen(link(earlier, later), ticksBetween(earlier, later));
  }

  /** A new lag between the instants of two moments, which asks nothing until it is lengthened. */
  Lag link(Moment earlier, Moment later) {
    Lag lag = new Lag(earlier.instant(), later.instant());
    outgoing.get(lag.from).add(lag);
    incoming.get(lag.to).add(lag);
    lags.add(lag);
    return lag;
  }

  /** The lag between their instants that puts two moments in order. */
  long ticksBetween(Moment earlier, Moment later) {
    return earlier.offset(period) - later.offset(period);
  }

  /** Returns false, and changes nothing, if no solution would be left. */
  boolean lengthen(Lag lag, long ticks) {
    long before = lag.ticks;
    lag.ticks = ticks;
    if (earliest[lag.from] + ticks <= earliest[lag.to]) {
      return true;
    }
    if (!hasCheckpoint) {
      moved.clear();
      origins.clear();
    }
    int moves = moved.size();
    boolean feasible = push(lag, lag);
    while (!queue.isEmpty()) {
      for (Lag next : outgoing.get(next())) {
        feasible = feasible && push(next, lag);
      }
    }
    if (!feasible) {
      lag.ticks = before;
      moveBack(moves);
    }
    return feasible;
  }

  /** Running the result takes back the orders that were added since. */
  Runnable checkpoint() {
    hasCheckpoint = true;
    int links = lags.size();
    int moves = moved.size();
    return () -> {
      while (lags.size() > links) {
        Lag lag = lags.remove(lags.size() - 1);
        outgoing.get(lag.from).remove(outgoing.get(lag.from).size() - 1);
        incoming.get(lag.to).remove(incoming.get(lag.to).size() - 1);
      }
      moveBack(moves);
    };
  }

  /** The tick of a moment in the earliest solution. */
  long earliest(Moment moment) {
    return moment.isForever() ? Window.NEVER : earliest[moment.instant()] + moment.offset(period);
  }

  private void moveBack(int moves) {
    while (moved.size() > moves) {
      earliest[moved.removeLast()] = origins.removeLast();
    }
  }

  /** A push that comes back to its cause would go round for ever, and time 0 cannot move. */
  private boolean push(Lag lag, Lag cause) {
    long implied = earliest[lag.from] + lag.ticks;
    if (implied <= earliest[lag.to]) {
      return true;
    }
    if (lag.to == 0 || lag.to == cause.from) {
      return false;
    }
    moved.add(lag.to);
    origins.add(earliest[lag.to]);
    improve(earliest, lag.to, implied, true);
    return true;
  }

  private void improve(long[] bounds, int instant, long tick, boolean better) {
    if (better) {
      bounds[instant] = tick;
      if (!queued[instant]) {
        queued[instant] = true;
        queue.addLast(instant);
      }
    }
  }

  private int next() {
    int instant = queue.removeFirst();
    queued[instant] = false;
    return instant;
  }
}
