package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import lariat.instance.Window;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;
import lariat.space.Zone;

/**
 * The travel along shortest paths through each robot's stays, in the order that a network gives.
 */
final class Tours {
  private final TemporalNetwork network;
  private final BitSet loose;
  private final List<List<Demand>> stays = new ArrayList<>();
  private final long[] lengths;
  private final BitSet stale = new BitSet();
  private long total;

  /** Stays at loose instants do not count. */
  Tours(int robots, TemporalNetwork network, BitSet loose) {
    this.network = network;
    this.loose = loose;
    lengths = new long[robots];
    while (stays.size() < robots) {
      stays.add(new ArrayList<>());
    }
  }

  void add(Branch branch) {
    for (Demand demand : branch.demands()) {
      if (demand.isStay()) {
        stays.get(demand.robot().index()).add(demand);
        stale.set(demand.robot().index());
      }
    }
  }

  void remove(Branch branch) {
    for (Demand demand : branch.demands()) {
      stays.get(demand.robot().index()).removeIf(stay -> stay.branch().equals(branch));
      stale.set(demand.robot().index());
    }
  }

  /** Notes that the stays at an instant count from now on. */
  void reconsider(int instant) {
    for (List<Demand> own : stays) {
      for (Demand stay : own) {
        if (stay.from().instant() == instant || stay.to().instant() == instant) {
          stale.set(stay.robot().index());
        }
      }
    }
  }

  /** Notes that some separations may have been decided otherwise. */
  void reorder(List<Separation> separations) {
    for (Separation separation : separations) {
      separation.paced().forEach(robot -> stale.set(robot.index()));
    }
  }

  long travel() {
    for (int robot = stale.nextSetBit(0); robot >= 0; robot = stale.nextSetBit(robot + 1)) {
      total -= lengths[robot];
      lengths[robot] = length(stays.get(robot));
      total += lengths[robot];
    }
    stale.clear();
    return total;
  }

  private long length(List<Demand> own) {
    own.sort(Comparator.comparingLong(stay -> network.earliest(stay.from())));
    long length = 0;
    Zone here = null;
    Zone loopStart = null;
    for (Demand stay : own) {
      if (!loose.get(stay.from().instant())
          && (stay.to().isForever() || !loose.get(stay.to().instant()))) {
        length += here == null ? 0 : ticks(here, stay.zone());
        // A robot that is in a wide zone already is still where it was.
        here =
            here != null && here.size() < stay.zone().size() && here.meets(stay.zone())
                ? here
                : stay.zone();
        loopStart = loopStart == null && stay.span().recurs() ? here : loopStart;
      }
    }
    return length + (here == null || loopStart == null ? 0 : ticks(here, loopStart));
  }

  /** Sums of ways that do not exist must not overflow. */
  private static long ticks(Zone from, Zone to) {
    return Math.min(from.distanceTo(to), Window.NEVER >> 16);
  }
}
