package lariat.improve;

import com.carrotsearch.hppc.LongLongHashMap;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.space.Atlas;
import org.jspecify.annotations.Nullable;

/**
 * One search for the way of least travel between two points of a course, through the intervals in
 * which regions are free.
 */
final class ShortestWay {
  private static final int MOST_STEPS = 20_000;

  private final Robot robot;
  private final Ledger ledger;
  private final IntPredicate open;
  private final int goal;
  private final long[] distances;

  /** The travel to beat, the last tick to arrive at, and one until which the goal must be free. */
  private final long travel;

  private final long deadline;
  private final long heldUntil;

  private final PriorityQueue<Reach> queue = new PriorityQueue<>();
  private final LongLongHashMap soonest = new LongLongHashMap();

  /** An arrival in a region that stays free until just before a tick. */
  private record Reach(
      @Nullable Reach parent, int region, long tick, long freeUntil, long travel, long left)
      implements Comparable<Reach> {
    @Override
    public int compareTo(Reach other) {
      int order = Long.compare(travel + left, other.travel + other.left);
      order = order == 0 ? Long.compare(tick + left, other.tick + other.left) : order;
      return order == 0 ? Long.compare(left, other.left) : order;
    }
  }

  /** The way keeps to open regions, and may arrive so many ticks later than the course does. */
  ShortestWay(Course course, int from, int to, Ledger ledger, IntPredicate open, long delay) {
    this.ledger = ledger;
    this.open = open;
    robot = course.robot;
    goal = course.region(to);
    distances = distancesTo(course, to);
    travel = course.travel(from, to);
    deadline = course.tick(to) + delay;
    heldUntil = to == course.loop && course.rests() ? Window.NEVER : course.tick(to + 1);
    int start = course.region(from);
    long tick = course.tick(from);
    queue.add(
        new Reach(null, start, tick, ledger.nextTaken(robot, start, tick), 0, distances[start]));
  }

  static long[] distancesTo(Course course, int point) {
    BitSet goal = new BitSet();
    goal.set(course.region(point));
    return course.robot.terrain().distancesTo(goal);
  }

  /** A way with less travel than the course has, or null. */
  @Nullable Trail find() {
    for (int step = 0; step < MOST_STEPS && !queue.isEmpty(); step++) {
      Reach reach = queue.remove();
      if (reach.region() == goal && reach.freeUntil() >= heldUntil) {
        return trail(reach);
      }
      // An earlier arrival that was taken before this one had no more travel.
      long state = state(reach.region(), reach.freeUntil());
      if (reach.tick() < soonest.getOrDefault(state, Window.NEVER)) {
        soonest.put(state, reach.tick());
        for (int move : robot.terrain().moves(reach.region())) {
          leave(reach, robot.graph().target(move), robot.terrain().ticks(move));
        }
      }
    }
    return null;
  }

  private void leave(Reach from, int target, long ticks) {
    long driven = from.travel() + ticks;
    long left = distances[target];
    if (target == from.region() || driven + left >= travel || !open.test(target)) {
      return;
    }
    long wait = Atlas.waitAt(robot, from.region());
    long latest = Math.min(from.freeUntil(), deadline - left);
    for (long arrival = from.tick() + ticks; arrival <= latest; ) {
      long taken = ledger.nextTaken(robot, target, arrival);
      if (taken > arrival
          && arrival < soonest.getOrDefault(state(target, taken), Window.NEVER)
          && !(arrival == from.freeUntil()
              && ledger.swaps(robot, from.region(), target, arrival))) {
        queue.add(new Reach(from, target, arrival, taken, driven, left));
      }
      if (wait == 0 || taken == Window.NEVER) {
        return;
      }
      long free = ledger.vacated(robot, target, Math.max(taken, arrival));
      arrival = free + Math.floorMod(arrival - free, wait);
    }
  }

  private Trail trail(Reach end) {
    Deque<Reach> way = new ArrayDeque<>();
    for (Reach reach = end; reach != null; reach = reach.parent()) {
      way.addFirst(reach);
    }
    Trail trail = new Trail(robot);
    for (Reach reach : way) {
      Reach parent = reach.parent();
      if (parent != null && reach.tick() - parent.tick() > reach.travel() - parent.travel()) {
        trail.add(parent.region(), reach.tick() - (reach.travel() - parent.travel()));
      }
      trail.add(reach.region(), reach.tick());
    }
    return trail;
  }

  /** Two states with one hash only cost the search a way. */
  private static long state(int region, long freeUntil) {
    return freeUntil * 0x9E3779B97F4A7C15L + region;
  }
}
