package lariat.planner.schedule;

import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.planner.demand.Demand;
import lariat.space.Atlas;
import lariat.space.Zone;

/** How much time a schedule leaves a robot between two demands, from most to least. */
public enum Pace {
  /** A shortest path, and some room to give way. */
  ROOMY,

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

  /** The ticks to add to a trip. Waits come in whole steps, so most of one may be lost. */
  long room(Instance instance, Robot robot, long travel) {
    return this == ROOMY
        ? (instance.keepsRobotsApart() ? travel / ROOM_DIVISOR + 1 : 0)
            + Math.max(0, Atlas.usualWait(robot) - 1)
        : 0;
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
