package lariat.planner.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lariat.instance.Window;
import lariat.motion.Reservation;

/** What a robot goes on holding in a stretch, for the others to avoid until it is routed anew. */
enum Trace {
  NOTHING,
  /** Its stops, at their targets. */
  STOPS,
  /** The visits on which it does not linger. */
  PASSAGES,
  ROUTE;

  /**
   * What is left of a robot's reservations: its start, those outside a stretch, this trace, and
   * from some tick on the place where it parks.
   */
  List<Reservation> of(
      List<Reservation> held,
      RobotAgenda part,
      Conflicts.Stretch stretch,
      long parkingFrom,
      boolean reserves) {
    List<Reservation> kept = new ArrayList<>();
    for (Reservation visit : held) {
      boolean passes = visit.until() - visit.from() <= part.robot.terrain().longestMove();
      boolean leavesTrace = this == ROUTE || (this == PASSAGES && passes);
      if (visit.period() == 0 && (leavesTrace || !stretch.meets(visit.from(), visit.until()))) {
        kept.add(visit);
      } else if (visit.until() >= Window.NEVER && parkingFrom < Window.NEVER) {
        long from = Math.max(visit.from(), parkingFrom);
        kept.add(new Reservation(visit.owner(), visit.region(), from, Window.NEVER));
      }
    }
    List<Reservation> stops = part.stopsHeld(this == STOPS ? Window.NEVER : 0, reserves);
    stops.removeIf(stop -> !stretch.meets(stop.from(), stop.until()));
    kept.addAll(stops);
    if (!stops.isEmpty()) {
      kept.sort(Comparator.comparingLong(Reservation::from));
    }
    return kept;
  }
}
