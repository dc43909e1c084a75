package lariat.planner.schedule;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntLongHashMap;
import com.carrotsearch.hppc.cursors.IntLongCursor;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The earliest tick of each instant, given a network and the bounds that routed robots add to it. A
 * change costs only as much as it moves. With time running backwards, these are the latest ticks.
 */
public final class Floors {
  private final long[] base;
  private final long[] ticks;

  /** For each instant, the least lags to others and from others. */
  private final @Nullable IntLongHashMap[] onward;

  private final @Nullable IntLongHashMap[] backward;

  /** For each instant, the bound that each robot has set. */
  private final @Nullable IntLongHashMap[] bounds;

  private final IntArrayDeque queue = new IntArrayDeque();
  private final BitSet queued = new BitSet();
  private final int sign;

  private Floors(TemporalNetwork network, long[] own, int sign) {
    this.sign = sign;
    base = own;
    onward = new IntLongHashMap[own.length];
    backward = new IntLongHashMap[own.length];
    bounds = new IntLongHashMap[own.length];
    for (int instant = 0; instant < own.length; instant++) {
      base[instant] *= sign;
    }
    ticks = base.clone();
    for (TemporalNetwork.Lag lag : network.lags()) {
      if (lag.from() > 0 && lag.to() > 0) {
        int from = sign > 0 ? lag.from() : lag.to();
        int to = sign > 0 ? lag.to() : lag.from();
        keepGreater(onward, from, to, lag.ticks());
        keepGreater(backward, to, from, lag.ticks());
      }
    }
  }

  public static Floors earliest(TemporalNetwork network) {
    return new Floors(network, network.earliest(), 1);
  }

  public static Floors latest(TemporalNetwork network) {
    return new Floors(network, network.latest(), -1);
  }

  public long at(int instant) {
    return sign * ticks[instant];
  }

  /**
   * Adds a robot's bounds on its instants, of which time 0 is the first. A solution must be left.
   */
  public void add(int robot, int[] instants, long[] own) {
    for (int slot = 1; slot < own.length; slot++) {
      if (sign * own[slot] > base[instants[slot]]) {
        keepGreater(bounds, instants[slot], robot, sign * own[slot]);
        raise(instants[slot], sign * own[slot]);
      }
    }
    propagate();
  }

  /** Takes a robot's bounds away, and works out anew the instants that may have rested on them. */
  public void remove(int robot, int[] instants) {
    IntArrayList loose = new IntArrayList();
    for (int slot = 1; slot < instants.length; slot++) {
      int instant = instants[slot];
      IntLongHashMap own = bounds[instant];
      if (own != null && own.containsKey(robot) && own.remove(robot) == ticks[instant]) {
        loose.add(instant);
        queued.set(instant);
      }
    }
    for (int i = 0; i < loose.size(); i++) {
      for (IntLongCursor lag : of(onward, loose.get(i))) {
        if (!queued.get(lag.key)
            && ticks[lag.key] > base[lag.key]
            && ticks[lag.key] == ticks[loose.get(i)] + lag.value) {
          loose.add(lag.key);
          queued.set(lag.key);
        }
      }
    }
    for (int instant : loose.toArray()) {
      ticks[instant] = base[instant];
      queued.clear(instant);
    }
    for (int instant : loose.toArray()) {
      for (IntLongCursor bound : of(bounds, instant)) {
        raise(instant, bound.value);
      }
      for (IntLongCursor lag : of(backward, instant)) {
        raise(instant, ticks[lag.key] + lag.value);
      }
    }
    propagate();
  }

  private void raise(int instant, long tick) {
    if (tick > ticks[instant]) {
      ticks[instant] = tick;
      if (!queued.get(instant)) {
        queued.set(instant);
        queue.addLast(instant);
      }
    }
  }

  private void propagate() {
    while (!queue.isEmpty()) {
      int instant = queue.removeFirst();
      queued.clear(instant);
      for (IntLongCursor lag : of(onward, instant)) {
        raise(lag.key, ticks[instant] + lag.value);
      }
    }
  }

  private static Iterable<IntLongCursor> of(@Nullable IntLongHashMap[] maps, int instant) {
    IntLongHashMap own = maps[instant];
    return own == null ? List.of() : own;
  }

  private static void keepGreater(
      @Nullable IntLongHashMap[] maps, int instant, int key, long value) {
    IntLongHashMap own = maps[instant];
    own = own == null ? new IntLongHashMap() : own;
    own.put(key, Math.max(value, own.getOrDefault(key, Long.MIN_VALUE)));
    maps[instant] = own;
  }
}
