package lariat.smt.tick;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.smt.parts.Arrivals;

/**
 * For each robot, the arrivals near its route. A width of w allows w moves of detour and w moves'
 * time of delay.
 */
final class Corridors {
  /** Wider corridors are hardly smaller than the whole map. */
  private static final int WIDEST = 16;

  private final Instance instance;
  private final List<int[]> routes;
  private final int[] widths;

  Corridors(Instance instance, List<int[]> routes, BitSet colliding) {
    this.instance = instance;
    this.routes = routes;
    widths = new int[instance.robots().size()];
    colliding.stream().forEach(robot -> widths[robot] = 1);
  }

  Arrivals of(Robot robot, Runnable poll) {
    int[] route = routes.get(robot.index());
    int width = widths[robot.index()];
    if (width == 0) {
      return Arrivals.along(route, robot);
    }
    long delay = width * robot.terrain().longestMove();
    BitSet[] near = new BitSet[route.length];
    for (int tick = 0; tick < route.length; tick++) {
      near[tick] = new BitSet();
      for (long other = Math.max(0, tick - delay);
          other <= Math.min(route.length - 1, tick + delay);
          other++) {
        if (route[(int) other] >= 0) {
          near[tick].set(route[(int) other]);
        }
      }
      for (int move = 0; move < width; move++) {
        near[tick] = robot.terrain().withinOneMove(near[tick]);
      }
    }
    return Arrivals.within(
        (region, tick) -> near[tick].get(region), instance, robot, route.length - 1, poll);
  }

  /** Doubles these robots' corridors; returns whether any could still grow. */
  boolean widen(Collection<Robot> robots) {
    boolean grew = false;
    for (Robot robot : robots) {
      grew |= widths[robot.index()] < WIDEST;
      widths[robot.index()] = Math.min(WIDEST, Math.max(1, 2 * widths[robot.index()]));
    }
    return grew;
  }
}
