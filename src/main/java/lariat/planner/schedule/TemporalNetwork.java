package lariat.planner.schedule;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.procedures.IntProcedure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import lariat.instance.Window;
import lariat.motion.TimeBounds;
import lariat.planner.demand.Moment;
import org.jspecify.annotations.Nullable;

/**
 * Least lags between instants, for one period: a simple temporal network (Dechter, Meiri and Pearl,
 * 1991). It keeps its earliest solution as lags are added.
 */
public final class TemporalNetwork {
  /** Stands for no bound. */
  public static final long FAR = TimeBounds.FAR;

  private final long period;

  /** For each instant, the last lag that was added from it and to it. */
  private @Nullable Lag[] outgoing = new Lag[1];

  private @Nullable Lag[] incoming = new Lag[1];
  private long[] earliest = new long[1];

  /** The greatest push goes first, so that no instant moves twice (Cotton and Maler, 2006). */
  private final PriorityQueue<Push> pushes = new PriorityQueue<>();

  private long[] pending = new long[1];
  private long ceiling = Long.MAX_VALUE;
  private final List<Lag> lags = new ArrayList<>();

  /** The instants that were pushed, and from where, for as long as that may be undone. */
  private final IntArrayList moved = new IntArrayList();

  private final LongArrayList origins = new LongArrayList();
  private boolean hasMark;

  private record Push(int instant, long ticks) implements Comparable<Push> {
    @Override
    public int compareTo(Push other) {
      return Long.compare(other.ticks, ticks);
    }
  }

  /** One instant comes at least some ticks after another. */
  static final class Lag {
    private final int from;
    private final int to;
    private final @Nullable Lag nextOut;
    private final @Nullable Lag nextIn;
    private long ticks = -FAR;

    private Lag(int from, int to, @Nullable Lag nextOut, @Nullable Lag nextIn) {
      this.from = from;
      this.to = to;
      this.nextOut = nextOut;
      this.nextIn = nextIn;
    }

    int from() {
      return from;
    }

    int to() {
      return to;
    }

    long ticks() {
      return ticks;
    }
  }

  TemporalNetwork(int size, long period) {
    this.period = period;
    makeRoomFor(size);
  }

  /** Adds instants without bounds, so that there are at least so many. */
  void makeRoomFor(int size) {
    int old = earliest.length;
    if (size > old) {
      int grown = Math.max(size, old + old / 2);
      outgoing = Arrays.copyOf(outgoing, grown);
      incoming = Arrays.copyOf(incoming, grown);
      pending = Arrays.copyOf(pending, grown);
      earliest = Arrays.copyOf(earliest, grown);
      Arrays.fill(earliest, old, grown, -FAR);
    }
  }

  /** The earliest solution as it is now, good until the network changes. */
  Timing timing() {
    return new Timing(earliest, period);
  }

  /** A copy of the earliest solution. */
  long[] earliest() {
    return earliest.clone();
  }

  /** The latest solution, with {@link #FAR} or nearly that where there is no bound. */
  long[] latest() {
    long[] latest = new long[earliest.length];
    Arrays.fill(latest, FAR);
    latest[0] = 0;
    BitSet queued = new BitSet();
    for (IntArrayDeque queue = IntArrayDeque.from(0); !queue.isEmpty(); ) {
      queued.clear(queue.getFirst());
      for (Lag lag = incoming[queue.removeFirst()]; lag != null; lag = lag.nextIn) {
        if (latest[lag.to] - lag.ticks < latest[lag.from]) {
          latest[lag.from] = latest[lag.to] - lag.ticks;
          if (!queued.get(lag.from)) {
            queued.set(lag.from);
            queue.addLast(lag.from);
          }
        }
      }
    }
    return latest;
  }

  /** Must not be changed. */
  List<Lag> lags() {
    return lags;
  }

  /**
   * The least lag from an instant to some others, leaving out those that bounds alone imply. It
   * shows in how far they are pushed if the instant comes at its latest tick.
   */
  public long[] lagsFrom(int instant, long latest, int[] others) {
    IntArrayList reached = new IntArrayList();
    pending[instant] = instant == 0 ? 0 : latest - earliest[instant];
    // Time 0 pushes nothing, and has a lag to every instant.
    for (Push next = instant == 0 ? null : new Push(instant, pending[instant]);
        next != null;
        next = pushes.poll()) {
      if (next.ticks == pending[next.instant]) {
        reached.add(next.instant);
        for (Lag out = outgoing[next.instant]; out != null; out = out.nextOut) {
          long ticks = earliest[out.from] + next.ticks + out.ticks - earliest[out.to];
          if (ticks > pending[out.to]) {
            pending[out.to] = ticks;
            pushes.add(new Push(out.to, ticks));
          }
        }
      }
    }
    long[] least = new long[others.length];
    for (int i = 0; i < least.length; i++) {
      int other = others[i];
      least[i] = pending[other] > 0 ? earliest[other] + pending[other] - latest : -FAR;
    }
    reached.forEach((IntProcedure) other -> pending[other] = 0);
    return least;
  }

  /** Orders two moments; returns false, and changes nothing, if no solution would be left. */
  boolean order(Moment earlier, Moment later) {
    return later.isForever()
        || (!earlier.isForever() && lengthen(link(earlier, later), ticksBetween(earlier, later)));
  }

  /** A new lag between the instants of two moments, which asks nothing until it is lengthened. */
  Lag link(Moment earlier, Moment later) {
    int from = earlier.instant();
    int to = later.instant();
    Lag lag = new Lag(from, to, outgoing[from], incoming[to]);
    outgoing[from] = lag;
    incoming[to] = lag;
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
    if (!hasMark) {
      moved.clear();
      origins.clear();
    }
    int moves = moved.size();
    boolean feasible = push(lag, lag);
    for (Push next = pushes.poll(); next != null; next = pushes.poll()) {
      if (feasible && next.ticks == pending[next.instant]) {
        moved.add(next.instant);
        origins.add(earliest[next.instant]);
        earliest[next.instant] += next.ticks;
        for (Lag out = outgoing[next.instant]; feasible && out != null; out = out.nextOut) {
          feasible = push(out, lag);
        }
      }
      pending[next.instant] = 0;
    }
    if (!feasible) {
      lag.ticks = before;
      moveBack(moves);
    }
    return feasible;
  }

  /** Makes each order fail that would push an instant beyond a tick. */
  void setCeiling(long tick) {
    ceiling = tick;
  }

  /** A state to come back to. */
  record Mark(int lags, int moves) {}

  Mark mark() {
    hasMark = true;
    return new Mark(lags.size(), moved.size());
  }

  /** Takes back the orders that were added since. */
  void undo(Mark mark) {
    while (lags.size() > mark.lags()) {
      Lag lag = lags.remove(lags.size() - 1);
      outgoing[lag.from] = lag.nextOut;
      incoming[lag.to] = lag.nextIn;
    }
    moveBack(mark.moves());
  }

  /** The latest tick to which an instant has been pushed since, or 0. */
  long latestPushedSince(Mark mark) {
    long latest = 0;
    for (int i = mark.moves(); i < moved.size(); i++) {
      latest = Math.max(latest, earliest[moved.get(i)]);
    }
    return latest;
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
    if (implied - earliest[lag.to] <= pending[lag.to]) {
      return true;
    }
    if (lag.to == 0 || lag.to == cause.from || implied > ceiling) {
      return false;
    }
    pending[lag.to] = implied - earliest[lag.to];
    pushes.add(new Push(lag.to, pending[lag.to]));
    return true;
  }
}
