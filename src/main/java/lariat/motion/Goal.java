package lariat.motion;

import lariat.instance.Distances;
import lariat.instance.Window;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** Where a partial route heads next and when, worked out once for each state. */
final class Goal {
  private static final int GRACE_MOVES = 4;

  final TourState state;
  final Zone zone;
  final Distances distances;

  /** The last tick at which it may get there. */
  final long deadline;

  /** The tick before which there is no point in getting there. */
  final long ready;

  /** The first tick at which it is wanted there. */
  final long due;

  /** How wide a range of ticks an arrival there must hit. */
  final long tolerance;

  /**
   * All arrivals up to this tick rank alike. Were it just the first that will do, a way that is one
   * wait later would come after every region in which the robot could idle.
   */
  final long soonEnough;

  private long lastWait = -1;

  /** With the goal of the label before, if there is one. */
  Goal(TourState state, Obstacles obstacles, long[] waits, long limit, @Nullable Goal before) {
    this.state = state;
    Tour tour = state.tour();
    int loopRegion = state.loopRegion();
    long latest = Math.min(limit, state.loopEnd());
    long free = 0;
    if (state.isThrough()) {
      zone = loopRegion < 0 ? tour.rest : tour.rest.sibling(loopRegion);
      due = loopRegion < 0 ? 0 : state.loopEnd();
      deadline = latest;
      tolerance = loopRegion < 0 ? Window.NEVER : 1;
    } else {
      ZoneConstraint stop = state.next();
      zone = stop.zone();
      due = state.bounds().earliest(stop.from());
      deadline = Math.max(0, Math.min(latest, state.latestVisit()));
      boolean closes = loopRegion >= 0 && zone.contains(loopRegion);
      tolerance = closes ? 1 : state.narrowestArrival();
      if (zone.size() == 1) {
        Timetable held = obstacles.at(zone.first(), state.isInLoop());
        int started = held.startedBy(state.bounds().earliest(stop.to()));
        free = started == 0 || held.end(started - 1) > deadline ? 0 : held.end(started - 1);
      }
    }
    distances = tour.distancesTo(zone, state.stage());
    // Without a wait, an arrival that is a little late must not rank below all that are too early.
    long aboutDue = due == 0 ? 0 : due + 2 * tour.robot.terrain().longestMove();
    if (before != null && before.state.stage() == state.stage()) {
      // Nor must one whose own lateness has put the stop off.
      aboutDue = Math.max(due, Math.min(aboutDue, before.ready));
    }
    boolean drifts = zone.size() > 0 && waits[zone.first()] == 0 && !tour.waitsAtStart;
    ready = drifts ? Math.max(free, aboutDue) : free;
    long afterOthers = free == 0 ? 0 : free + GRACE_MOVES * tour.robot.terrain().longestMove();
    soonEnough = Math.max(ready, Math.min(deadline, Math.max(due, afterOthers)));
  }

  /** The conflicts of a visit that meets its stop, if no later one has fewer; else 0. */
  int unavoidable(Timetable held, long entered, long until) {
    int own = zone.size() == 1 && until > entered ? held.count(entered, until) : 0;
    for (int i = held.endedBy(entered);
        own > 0 && i < held.size() && held.end(i) <= deadline;
        i++) {
      long free = held.end(i);
      TourState later = free < state.heldUntil() ? null : state.stay(free);
      if (later != null && held.count(free, Math.max(free + 1, later.heldUntil())) < own) {
        return 0;
      }
    }
    return own;
  }

  /** As {@link TourState#lastWait}. */
  long lastWait() {
    if (lastWait < 0) {
      lastWait = state.lastWait();
    }
    return lastWait;
  }
}
