package lariat.smt.leg;

import com.carrotsearch.hppc.IntArrayList;
import java.util.List;
import lariat.instance.Node;
import lariat.instance.Window;
import lariat.smt.Constraints;
import lariat.smt.Sum;

/**
 * What an itinerary says of its robot at an instant. Each literal implies what it stands for, and
 * errs on the safe side between stops.
 */
final class Whereabouts {
  private final Constraints constraints;
  private final Itinerary itinerary;
  private final Stops stops;

  Whereabouts(Constraints constraints, Itinerary itinerary) {
    this.constraints = constraints;
    this.itinerary = itinerary;
    stops = itinerary.stops();
  }

  int holds(Node node, Sum instant) {
    return isGoal(node) ? isAtGoal(node, instant) : keepsClear(node, instant);
  }

  /** Whether the robot can only satisfy the node at its stops. */
  boolean isGoal(Node node) {
    return Stops.isGoal(node, stops.robot());
  }

  /** The robot arrives in a goal by a deadline. */
  int reaches(Node goal, Window window) {
    IntArrayList options = new IntArrayList();
    for (Stay stay : itinerary.stays()) {
      int there = itinerary.stopIs(stay.step(), stop -> goal.holdsIn(stops.region(stop)));
      options.add(
          there == Constraints.FALSE || window.isEndless()
              ? there
              : constraints.and(there, constraints.atMost(stay.arrival(), Sum.of(window.upper()))));
    }
    return constraints.or(options.toArray());
  }

  /** The only instants at which {@link #holds} can turn false. */
  List<Sum> lapses(Node node) {
    boolean goal = isGoal(node);
    return itinerary.stays().stream()
        .map(stay -> goal ? stay.surelyUntil() : stay.arrival())
        .toList();
  }

  /** The robot arrives somewhere at this instant. */
  int arrivesAt(Sum instant) {
    if (stops.robot().terrain().longestMove() == 1) {
      return Constraints.TRUE;
    }
    IntArrayList options = new IntArrayList();
    Sum turns = constraints.integer(stops.robot().name(), "waits so far");
    for (Stay stay : itinerary.stays()) {
      int begun = constraints.atMost(stay.arrival(), instant);
      int idling =
          constraints.or(constraints.atMost(instant, stay.departure()), staysForEver(stay));
      for (long ticks : itinerary.idleLengths()) {
        int option = constraints.bool(stops.robot().name(), "arrives then");
        constraints.implies(
            option,
            constraints.and(
                begun, idling, itinerary.stopIs(stay.step(), stop -> stops.idle(stop) == ticks)));
        if (ticks > 1 && ticks < Window.NEVER) {
          constraints.equalIf(option, instant, stay.arrival().plus(turns.times(ticks)));
        }
        options.add(option);
      }
    }
    return constraints.or(options.toArray());
  }

  private int isAtGoal(Node node, Sum instant) {
    IntArrayList options = new IntArrayList();
    for (Stay stay : itinerary.stays()) {
      int waiting =
          itinerary.stopIs(
              stay.step(), stop -> node.holdsIn(stops.region(stop)) && stops.canWait(stop));
      int passing =
          itinerary.stopIs(
              stay.step(), stop -> node.holdsIn(stops.region(stop)) && !stops.canWait(stop));
      if (waiting != Constraints.FALSE) {
        options.add(
            constraints.and(
                waiting,
                constraints.atMost(stay.arrival(), instant),
                stay.isLast()
                    ? Constraints.TRUE
                    : -constraints.atMost(stay.surelyUntil(), instant)));
      }
      if (passing != Constraints.FALSE) {
        options.add(
            constraints.and(
                passing,
                constraints.atMost(stay.departure(), instant),
                -constraints.atMost(stay.surelyUntil(), instant)));
      }
    }
    return constraints.or(options.toArray());
  }

  private int keepsClear(Node node, Sum instant) {
    Sum horizon = itinerary.horizon();
    IntArrayList conditions =
        IntArrayList.from(
            horizon == null ? Constraints.TRUE : -constraints.atMost(horizon, instant));
    for (Stay stay : itinerary.stays()) {
      int guarded = itinerary.stopIs(stay.step(), stop -> !node.holdsIn(stops.region(stop)));
      if (guarded != Constraints.FALSE) {
        conditions.add(
            constraints.or(
                -guarded,
                -constraints.atMost(stay.arrival(), instant),
                constraints.and(constraints.atMost(stay.goneBy(), instant), -staysForEver(stay))));
      }
    }
    return constraints.and(conditions.toArray());
  }

  private int staysForEver(Stay stay) {
    return stay.isLast() ? itinerary.stopIs(stay.step(), stops::canWait) : Constraints.FALSE;
  }
}
