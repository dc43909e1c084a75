package lariat.smt.tick.sketch;

import com.carrotsearch.hppc.LongHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import lariat.instance.Robot;
import lariat.instance.Window;
import org.jspecify.annotations.Nullable;

/**
 * Finds one robot's route through its waypoints with the fewest collisions, by best-first search
 * over regions and ticks.
 */
final class Router {
  private static final int MOST_STATES = 400_000;

  private final Robot robot;
  private final List<Waypoint> waypoints;
  private final int depth;
  private final long parksAt;

  /** For each waypoint, the last tick at which the later ones can still be reached from it. */
  private final long[] latest;

  private record State(
      int region,
      int tick,
      int next,
      int collisions,
      long distance,
      int luck,
      @Nullable State parent)
      implements Comparable<State> {
    @Override
    public int compareTo(State other) {
      if (collisions != other.collisions) {
        return collisions - other.collisions;
      }
      if (next != other.next) {
        return other.next - next;
      }
      if (distance != other.distance) {
        return Long.compare(distance, other.distance);
      }
      return tick != other.tick ? other.tick - tick : luck - other.luck;
    }
  }

  /** From the tick {@code parksAt} on, the robot must stay where it is. */
  Router(Robot robot, List<Waypoint> waypoints, int depth, long parksAt) {
    this.robot = robot;
    this.waypoints = waypoints;
    this.depth = depth;
    this.parksAt = parksAt;
    latest = new long[waypoints.size()];
    for (int i = latest.length - 1; i >= 0; i--) {
      latest[i] =
          Math.min(
              waypoints.get(i).closes(),
              i + 1 == latest.length
                  ? depth
                  : latest[i + 1] - gap(waypoints.get(i), waypoints.get(i + 1)));
    }
  }

  /** The ticks that the robot can lose before its first waypoint. */
  long slack() {
    return latest.length == 0
        ? Window.NEVER
        : latest[0] - waypoints.get(0).distances()[robot.starts().nextSetBit(0)];
  }

  /**
   * For each tick, the region in which the robot arrives then, or -1; null if no route was found.
   */
  int @Nullable [] route(Traffic traffic, Random random) {
    PriorityQueue<State> open = new PriorityQueue<>();
    LongHashSet closed = new LongHashSet();
    robot.starts().stream()
        .forEach(start -> offer(open, start, 0, 0, traffic.crowd(robot, start, 0), 0, null));
    while (!open.isEmpty() && closed.size() < MOST_STATES) {
      State state = open.remove();
      if (state.tick() > depth) {
        return trace(state);
      }
      if (closed.add(key(state.region(), state.tick(), state.next()))) {
        expand(state, traffic, random, open, closed);
      }
    }
    return null;
  }

  private void expand(
      State state, Traffic traffic, Random random, PriorityQueue<State> open, LongHashSet closed) {
    for (int move : robot.terrain().moves(state.region())) {
      int target = robot.graph().target(move);
      long end = state.tick() + robot.terrain().ticks(move);
      int tick = (int) Math.min(end, depth + 1L);
      int next = pass(state, end);
      boolean waits = target == state.region();
      if ((waits || end <= parksAt)
          && (tick <= depth || next == latest.length)
          && !closed.contains(key(target, tick, next))) {
        int collisions =
            state.collisions()
                + traffic.collisions(robot, state.region(), target, state.tick(), end);
        offer(open, target, tick, next, collisions, waits ? 0 : 1 + random.nextInt(1 << 10), state);
      }
    }
  }

  /** The next waypoint of a robot that stays in its region until a tick. */
  private int pass(State state, long leaves) {
    int next = state.next();
    while (next < latest.length) {
      Waypoint stop = waypoints.get(next);
      if (stop.distances()[state.region()] > 0
          || stop.opens() > (stop.onArrival() ? state.tick() : leaves - 1)) {
        break;
      }
      next++;
    }
    return next;
  }

  private void offer(
      PriorityQueue<State> open,
      int region,
      int tick,
      int next,
      int collisions,
      int luck,
      @Nullable State parent) {
    if (next == latest.length) {
      open.add(new State(region, tick, next, collisions, 0, luck, parent));
    } else if (tick + waypoints.get(next).distances()[region] <= latest[next]) {
      open.add(
          new State(
              region,
              tick,
              next,
              collisions,
              waypoints.get(next).distances()[region],
              luck,
              parent));
    }
  }

  private long key(int region, int tick, int next) {
    return ((long) next * (depth + 2) + tick) * robot.graph().size() + region;
  }

  private int[] trace(State last) {
    int[] route = new int[depth + 1];
    Arrays.fill(route, -1);
    for (State state = last.parent(); state != null; state = state.parent()) {
      route[state.tick()] = state.region();
    }
    return route;
  }

  private static long gap(Waypoint from, Waypoint to) {
    long gap = Window.NEVER;
    for (int region = 0; region < from.distances().length; region++) {
      if (from.distances()[region] == 0) {
        gap = Math.min(gap, to.distances()[region]);
      }
    }
    return Math.min(gap, Integer.MAX_VALUE);
  }
}
