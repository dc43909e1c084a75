package lariat.smt.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.instance.Terrain;

/**
 * The regions in which a robot may arrive at each tick: the part of its time-expanded graph that a
 * tick encoding writes down.
 */
public final class Arrivals {
  private final Robot robot;
  private final BitSet[] regions;

  /** Says which arrivals are worth a variable. */
  public interface Filter {
    boolean allows(int region, int tick);
  }

  /**
   * A deadline by which the robot must have been in a goal, which it cannot have left for good
   * before a tick.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record GoalDeadline(long[] toGoal, long[] fromGoal, long latest, long earliestArrival) {
    boolean allows(int region, int tick) {
      return tick + toGoal[region] <= latest || tick >= earliestArrival + fromGoal[region];
    }
  }

  private Arrivals(Robot robot, int depth, Filter filter, Runnable poll) {
    this.robot = robot;
    regions = new BitSet[depth + 1];
    Arrays.setAll(regions, tick -> new BitSet());
    robot.starts().stream().filter(start -> filter.allows(start, 0)).forEach(regions[0]::set);
    for (int tick = 0; tick < depth; tick++) {
      poll.run();
      spread(tick, filter);
    }
    for (int tick = depth; tick >= 0; tick--) {
      dropDeadEnds(tick);
    }
  }

  /** Those that can be reached from a start and can still meet the deadlines. No plan is lost. */
  public static Arrivals possible(Instance instance, Robot robot, int depth, Runnable poll) {
    return within((region, tick) -> true, instance, robot, depth, poll);
  }

  /** The possible arrivals on runs that a filter allows. */
  public static Arrivals within(
      Filter filter, Instance instance, Robot robot, int depth, Runnable poll) {
    List<GoalDeadline> deadlines = deadlines(instance, robot);
    Filter both =
        (region, tick) -> {
          for (GoalDeadline deadline : deadlines) {
            if (!deadline.allows(region, tick)) {
              return false;
            }
          }
          return filter.allows(region, tick);
        };
    return new Arrivals(robot, depth, both, poll);
  }

  /** The arrivals of one run, given as its region at each tick or -1 where it does not arrive. */
  public static Arrivals along(int[] route, Robot robot) {
    return new Arrivals(robot, route.length - 1, (region, tick) -> route[tick] == region, () -> {});
  }

  public Robot robot() {
    return robot;
  }

  /** The last tick. */
  public int depth() {
    return regions.length - 1;
  }

  /** The number of arrivals. */
  public long size() {
    return Arrays.stream(regions).mapToLong(BitSet::cardinality).sum();
  }

  /** The regions in which the robot may arrive at a tick, in rising order. */
  public int[] at(int tick) {
    return regions[tick].stream().toArray();
  }

  /** Whether a move begun at this tick ends in a kept arrival, or after the last tick. */
  public boolean canTake(int move, int tick) {
    long end = tick + robot.terrain().ticks(move);
    return end > depth() || regions[(int) end].get(robot.graph().target(move));
  }

  private void spread(int tick, Filter filter) {
    for (int region = regions[tick].nextSetBit(0);
        region >= 0;
        region = regions[tick].nextSetBit(region + 1)) {
      for (int move : robot.terrain().moves(region)) {
        long end = tick + robot.terrain().ticks(move);
        int target = robot.graph().target(move);
        if (end <= depth() && !regions[(int) end].get(target) && filter.allows(target, (int) end)) {
          regions[(int) end].set(target);
        }
      }
    }
  }

  private void dropDeadEnds(int tick) {
    for (int region = regions[tick].nextSetBit(0);
        region >= 0;
        region = regions[tick].nextSetBit(region + 1)) {
      boolean goesOn = false;
      for (int move : robot.terrain().moves(region)) {
        goesOn |= canTake(move, tick);
      }
      regions[tick].set(region, goesOn);
    }
  }

  private static List<GoalDeadline> deadlines(Instance instance, Robot robot) {
    List<Node> conjuncts = new ArrayList<>(robot.task().conjuncts());
    conjuncts.addAll(instance.teamTask().conjuncts());
    List<GoalDeadline> deadlines = new ArrayList<>();
    for (Node conjunct : conjuncts) {
      Node node = conjunct.isAlways() ? conjunct.right() : conjunct;
      BitSet goal =
          node.kind() == Node.Kind.UNTIL && !node.window().isEndless()
              ? instance.bounds().required(node.right()).get(robot.index())
              : null;
      if (goal != null) {
        Terrain terrain = robot.terrain();
        long witness = Math.max(node.window().lower(), instance.bounds().earliest(node.right()));
        // At the witness the robot may be nearly through a move out of the goal.
        long arrival = Math.max(robot.earliestIn(goal), witness - terrain.longestMove() + 1);
        deadlines.add(
            new GoalDeadline(
                terrain.distancesTo(goal),
                terrain.distancesFrom(goal),
                node.window().upper(),
                arrival));
      }
    }
    return deadlines;
  }
}
