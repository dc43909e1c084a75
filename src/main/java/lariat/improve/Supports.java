package lariat.improve;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import lariat.motion.Route;

/**
 * When the tasks count on one robot's being at a goal. On a long route no edit is tried across such
 * a visit: nearly all would fail, and their number grows with the square of the route.
 */
final class Supports {
  /** A route with up to this many such visits is short. */
  private static final int FEW = 10;

  private final Route route;
  private final long[] ticks;

  /** The points from which the robot stays in a region until a tick that counts. */
  private final BitSet points = new BitSet();

  Supports(Route route, LongArrayList found) {
    this.route = route;
    ticks = found.toArray();
    Arrays.setAll(ticks, i -> route.folded(ticks[i]));
    Arrays.sort(ticks);
    for (long tick : ticks) {
      int point = route.pointAt(tick);
      points.set(point > 0 && route.waitsAt(point - 1) ? point - 1 : point);
    }
  }

  boolean isOf(Route other) {
    return route.equals(other);
  }

  /** The last point of an edit that begins at a point: the end of the next visit that counts. */
  int reach(int from) {
    int next = points.nextSetBit(from + 1);
    if (next < 0 || points.cardinality() <= FEW) {
      return route.last;
    }
    return Math.min(route.last, route.waitsAt(next) ? next + 1 : next);
  }

  /** The first point of the way to a point, from the last visit before it that counts. */
  int wayTo(int point) {
    return Math.max(0, points.previousSetBit(point - 1));
  }

  /**
   * Of the waits from a point to the next, those that are over before the first tick that counts.
   */
  long waitsBefore(int point) {
    long first = route.tick(point + 1);
    for (long tick : ticks) {
      first = tick >= route.tick(point) ? Math.min(first, tick) : first;
    }
    return (first - route.tick(point)) / route.waitIn(point);
  }

  /** Of those waits, the ones that begin after the last such tick. */
  long waitsAfter(int point) {
    long last = route.tick(point);
    for (long tick : ticks) {
      last = tick <= route.tick(point + 1) ? Math.max(last, tick) : last;
    }
    return (route.tick(point + 1) - last) / route.waitIn(point);
  }
}
