package lariat.planner.schedule;

import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.planner.demand.Demand;
import lariat.space.Atlas;
import lariat.space.Zone;

/** How much time a schedule leaves a robot between two demands, from most to least. */
public enum Pace {
  /** A shortest path, and some room to give way. */
  ROOMY,

  /** A shortest path, and what a robot may lose even if it is alone. */
  SAFE,

  /** A shortest path. */
  EXACT,

  /** The least that any run needs: a robot counts as in a region until it arrives in the next. */
  LEAST;

  private static final int ROOM_DIVISOR = 8;

  /** The ticks from a demand's end to the start of one in a disjoint zone. */
  long travel(Demand first, Demand second) {
    Zone from = first.zone();
    // A robot may wait just outside a keep-out, or be on its way in.
    return (this == LEAST && !first.stands()) || !first.isStay()
        ? from.leastGapTo(second.zone())
        : from.distanceTo(second.zone());
  }

  /** The ticks to add to a trip. */
  long room(Instance instance, Demand first, Demand second, long travel) {
    if (compareTo(SAFE) > 0) {
      return 0;
    }
    Terrain terrain = first.robot().terrain();
    long room = this == ROOMY && instance.keepsRobotsApart() ? travel / ROOM_DIVISOR + 1 : 0;
    // The quickest move out of a stay need not lead where the robot goes next.
    if (!second.isStay() && first.zone().size() == 1) {
      room += Math.max(0, terrain.ticks(slowestExit(terrain, first.zone().first())) - travel);
    }
    // Time passes in whole waits, or in round trips, so most of one may be lost.
    long wait = Atlas.usualWait(first.robot());
    return room + (wait > 0 ? wait : 2 * terrain.shortestMove()) - 1;
  }

  private static int slowestExit(Terrain terrain, int region) {
    int[] moves = terrain.moves(region);
    int slowest = moves[0];
    for (int move : moves) {
      boolean isWait = terrain.graph().target(slowest) == region;
      if (terrain.graph().target(move) != region
          && (isWait || terrain.ticks(move) > terrain.ticks(slowest))) {
        slowest = move;
      }
    }
    return slowest;
  }

  /** Whether a robot's trips are as long at this pace as at the exact one. */
  public boolean isExactFor(Robot robot) {
    return this == EXACT
        || (this == SAFE && Atlas.usualWait(robot) == 1 && robot.terrain().longestMove() == 1);
  }

  /** The ticks from a stay's end until its robot is out of a zone round it. */
  long clearing(Demand stay, Zone zone) {
    boolean underWay = this == LEAST && !stay.stands();
    if (zone.size() == 1) {
      return underWay ? 1 : zone.quickestExit();
    }
    return underWay
        ? stay.zone().leastGapTo(zone.outside())
        : stay.zone().distanceTo(zone.outside());
  }
}
