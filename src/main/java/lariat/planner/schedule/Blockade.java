package lariat.planner.schedule;

import java.util.List;
import java.util.Optional;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Moment;
import org.jspecify.annotations.Nullable;

/**
 * A trip that leads through a place where another robot must stay. If the router has found no way
 * round, more time seldom helps: the trip has to fall before the stay or after it.
 */
final class Blockade {
  private Blockade() {}

  /**
   * The nogood, if a rival is in conflict with a trip at one of its own stays.
   *
   * @param isAgain whether the two have failed before
   */
  static Optional<Separation> of(Agenda agenda, Trip trip, Trip rival, boolean isAgain) {
    Itinerary own = agenda.itinerary(trip.robot());
    Itinerary other = agenda.itinerary(rival.robot());
    Timing targets = agenda.targets();
    Demand stay = longestStay(other, rival, targets);
    if (stay == null || trip.stop() == 0 || trip.stop() > own.stops().size()) {
      return Optional.empty();
    }
    Demand first = own.stops().get(trip.stop() - 1).demand();
    // It may be in the way at the stop that it has reached, and not on the trip from there.
    boolean isLast = trip.stop() == own.stops().size();
    boolean isThere =
        (isLast || !isAgain) && first.zone().size() == 1 && first.zone().contains(trip.region());
    if (first.span().isEndless() || (!isThere && isLast)) {
      return Optional.empty();
    }
    Demand second = isThere ? first : own.stops().get(trip.stop()).demand();
    Moment start = isThere ? first.from() : first.to();
    Moment end = isThere ? first.to() : second.from();
    boolean recurs = isInLoop(own, trip) || isInLoop(other, rival);
    if (recurs && stay.span().isEndless()) {
      return Optional.empty();
    }
    long room = trip.robot().terrain().shortestMove();
    Gap before = new Gap(end, 0, room, stay.from());
    Gap after = new Gap(stay.to(), 0, room, start);
    List<List<Gap>> options;
    if (recurs) {
      // Between two copies of the stay, on either side of the last that begins by the trip's end.
      int turn = (int) Math.floorDiv(targets.at(end) - targets.at(stay.from()), targets.period());
      options =
          List.of(
              List.of(after.inTurns(turn - 1, 0), before.inTurns(0, turn)),
              List.of(after.inTurns(turn, 0), before.inTurns(0, turn + 1)));
    } else {
      options =
          stay.span().isEndless()
              ? List.of(List.of(before))
              : List.of(List.of(before), List.of(after));
    }
    return Optional.of(
        new Separation(
            List.of(first.branch(), second.branch(), stay.branch()), options, List.of(), true));
  }

  private static boolean isInLoop(Itinerary itinerary, Trip trip) {
    return itinerary.anchor() >= 0 && trip.stop() > itinerary.anchor();
  }

  /** Of the stays that a robot has begun in the region of its conflict, and that last at all. */
  private static @Nullable Demand longestStay(Itinerary itinerary, Trip trip, Timing targets) {
    Demand longest = null;
    long most = 0;
    for (int i = Math.min(trip.stop(), itinerary.stops().size()) - 1; i >= 0; i--) {
      Demand stay = itinerary.stops().get(i).demand();
      if (!stay.zone().contains(trip.region())) {
        break;
      }
      long length = targets.at(stay.to()) - targets.at(stay.from());
      if (stay.zone().isSmall() && length > most) {
        longest = stay;
        most = length;
      }
    }
    return longest;
  }
}
