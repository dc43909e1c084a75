package lariat.planner.routing;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.motion.Reservation;
import lariat.planner.demand.Reading;

/**
 * The conflicts that would not go. In a crowd, each way out of one leads through others, and a
 * robot that is routed first never steps aside. So a pair weighs more the longer it stays in
 * conflict, and robots shun the spots of old conflicts.
 */
final class ConflictHistory {
  /** A group shuns 0, 1, 3, 7 and so on spots, in so many steps. Some are drawn twice. */
  private static final int SCALES = 8;

  private final Fleet fleet;
  private final boolean isFleet;
  private final SplittableRandom random;
  private final List<IntIntHashMap> weights = new ArrayList<>();

  /** For each robot, where and when it has been in conflict, as often as that was noted. */
  private final List<List<Reservation>> spots = new ArrayList<>();

  ConflictHistory(Instance instance, Fleet fleet, SplittableRandom random) {
    isFleet = Reading.isFleet(instance);
    this.fleet = fleet;
    this.random = random;
    while (spots.size() < instance.robots().size()) {
      weights.add(new IntIntHashMap(0));
      spots.add(new ArrayList<>());
    }
  }

  /** Notes the present conflicts of a routed robot. */
  void note(Robot robot) {
    for (int rival : rivals(robot).stream().toArray()) {
      weights.get(robot.index()).addTo(rival, 1);
      weights.get(rival).addTo(robot.index(), 1);
    }
    for (Conflict conflict : fleet.conflictsOf(robot)) {
      long tick = conflict.tick();
      // On a fleet's map there is mostly another way than through a robot that has parked.
      boolean lasts = isFleet && conflict.other().until() >= Window.NEVER && random.nextBoolean();
      long end = lasts ? Window.NEVER : tick + 1;
      spots
          .get(robot.index())
          .add(new Reservation(robot.index(), conflict.own().region(), tick, end));
    }
  }

  /** The number of all conflicts, and the weights of those that a group has. */
  long cost(List<Robot> group) {
    long cost = fleet.conflicts().count();
    BitSet counted = new BitSet();
    for (Robot robot : group) {
      BitSet rivals = rivals(robot);
      rivals.andNot(counted);
      for (int rival = rivals.nextSetBit(0); rival >= 0; rival = rivals.nextSetBit(rival + 1)) {
        cost += weights.get(robot.index()).get(rival);
      }
      counted.set(robot.index());
    }
    return cost;
  }

  /**
   * Has the last of a lifted group hold some spots of its members, for the others to shun. They go
   * when it is routed or {@link #releaseSpots released}.
   */
  void holdSpots(List<Robot> group) {
    Robot last = group.get(group.size() - 1);
    List<Reservation> held = new ArrayList<>(fleet.traffic().of(last));
    for (int left = (1 << random.nextInt(SCALES)) - 1; left > 0; left--) {
      Robot member = group.get(random.nextInt(group.size()));
      List<Reservation> own = spots.get(member.index());
      if (!own.isEmpty()) {
        Reservation spot = own.get(random.nextInt(own.size()));
        int region = last.graph().find(member.graph().name(spot.region()));
        if (region >= 0) {
          held.add(new Reservation(last.index(), region, spot.from(), shunnedUntil(spot, member)));
        }
      }
    }
    held.sort(Comparator.comparingLong(Reservation::from));
    fleet.traffic().book(last, held);
  }

  /** Where a move takes many ticks, a robot that shuns one of them would clash in the next. */
  private long shunnedUntil(Reservation spot, Robot robot) {
    long more = random.nextLong(2 * robot.terrain().longestMove() - 1);
    return Math.min(Window.NEVER, spot.until() + more);
  }

  /** Clears all that the last of a lifted group holds: a spot may stand in for a visit like it. */
  void releaseSpots(List<Robot> group) {
    fleet.traffic().book(group.get(group.size() - 1), List.of());
  }

  private BitSet rivals(Robot robot) {
    return fleet.conflicts().rivals(robot.index(), Conflicts.Stretch.ALWAYS);
  }
}
