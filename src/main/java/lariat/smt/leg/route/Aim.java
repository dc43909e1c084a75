package lariat.smt.leg.route;

import lariat.instance.Window;
import lariat.smt.leg.demand.Zone;

/** Where a partial route heads next and when, worked out once for each headway. */
final class Aim {
  final Headway headway;
  final long[] distances;

  /** The last tick at which it may get there. */
  final long deadline;

  /** The tick before which there is no point in getting there. */
  final long ready;

  /** The first tick at which it is wanted there. */
  final long due;

  /** How wide a range of ticks an arrival there must hit. */
  final long tolerance;

  private long lastWait = -1;

  Aim(Headway headway, Obstacles obstacles, long[] waits, long limit) {
    this.headway = headway;
    Tour tour = headway.tour();
    int loopRegion = headway.loopRegion();
    long latest = Math.min(limit, headway.loopEnd());
    Zone zone;
    long free = 0;
    if (headway.isThrough()) {
      zone = loopRegion < 0 ? tour.rest : tour.rest.sibling(loopRegion);
      due = loopRegion < 0 ? 0 : headway.loopEnd();
      deadline = latest;
      tolerance = loopRegion < 0 ? Window.NEVER : 1;
    } else {
      Claim stop = headway.next();
      zone = stop.zone();
      due = headway.leeway().earliest(stop.from());
      deadline = Math.max(0, Math.min(latest, headway.leeway().latest(stop.from())));
      boolean closes = loopRegion >= 0 && zone.contains(loopRegion);
      tolerance = closes ? 1 : headway.narrowestArrival();
      if (zone.size() == 1) {
        Timetable held = obstacles.at(zone.first(), headway.isInLoop());
        int before = held.startedBy(headway.leeway().earliest(stop.to()));
        free = before == 0 || held.end(before - 1) > deadline ? 0 : held.end(before - 1);
      }
    }
    distances = zone.distances();
    // Without a wait, an arrival that is a little late must not rank below all that are too early.
    long aboutDue = due == 0 ? 0 : due + 2 * tour.robot.terrain().longestMove();
    ready = zone.size() > 0 && waits[zone.first()] == 0 ? Math.max(free, aboutDue) : free;
  }

  /** As {@link Headway#lastWait}. */
  long lastWait() {
    if (lastWait < 0) {
      lastWait = headway.lastWait();
    }
    return lastWait;
  }
}
