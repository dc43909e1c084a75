package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Moment;
import lariat.space.Zone;

/** Guesses what a schedule must do otherwise, so that some trips that have failed can be driven. */
final class Remedies {
  /** Where the rest of the schedule is pinned, a trip gets only so small a part more. */
  private static final int FLEET_SHARE = 8;

  private final Agenda agenda;
  private final Timing targets;
  private final ParkedRobots parked;
  private final boolean isForFleet;
  private final Predicate<Separation> isTrusted;

  /** The stays between which a trip leads. */
  private record Ends(Demand first, Demand second) {}

  Remedies(
      Agenda agenda, ParkedRobots parked, boolean isForFleet, Predicate<Separation> isTrusted) {
    this.agenda = agenda;
    this.parked = parked;
    this.isForFleet = isForFleet;
    this.isTrusted = isTrusted;
    targets = agenda.targets();
  }

  /**
   * The nogood for one trip without a route, or for two in conflict.
   *
   * @param failures how often their robots have failed together
   * @param stranded the robots that have had no route even alone
   */
  Separation of(List<Trip> trips, int failures, BitSet stranded) {
    Optional<Separation> found = Optional.empty();
    if (trips.size() == 2) {
      Trip one = trips.get(0);
      Trip other = trips.get(1);
      if (failures <= 1) {
        found = goRound(one, other, stranded).or(() -> goRound(other, one, stranded));
      }
      if (isForFleet) {
        found =
            found
                .or(() -> moreTimeIfTight(trips))
                .or(() -> Blockade.of(agenda, one, other, failures > 1).filter(isTrusted))
                .or(() -> Blockade.of(agenda, other, one, failures > 1).filter(isTrusted));
      }
    }
    return found.orElseGet(() -> otherwise(trips, failures));
  }

  private Separation otherwise(List<Trip> trips, int failures) {
    Separation nogood = longer(trips);
    if (failures > 1) {
      // More time has not helped, and Z3 could give more without end.
      nogood.options().clear();
    }
    if (trips.size() == 1) {
      addKeepOuts(trips.get(0), nogood);
    }
    return nogood;
  }

  /** Opens a trip if a rival's stay, and those who have parked, close it at its target times. */
  private Optional<Separation> goRound(Trip trip, Trip rival, BitSet stranded) {
    Itinerary itinerary = agenda.itinerary(trip.robot());
    List<Itinerary.Stop> stops = itinerary.stops();
    if (trip.stop() == 0 || trip.stop() >= stops.size()) {
      return Optional.empty();
    }
    List<Demand> keepOuts = new ArrayList<>(itinerary.keepOuts());
    keepOuts.addAll(parked.keepOuts(trip.robot(), itinerary.rest(), false));
    for (Itinerary.Stop stop : agenda.itinerary(rival.robot()).stops()) {
      Demand stay = stop.demand();
      if (stay.zone().size() == 1 && !stay.span().isEndless() && !stay.span().isPoint()) {
        ParkedRobots.keepOut(stay, trip.robot(), itinerary.rest(), stay.span())
            .ifPresent(keepOuts::add);
      }
    }
    Demand first = stops.get(trip.stop() - 1).demand();
    Demand second = stops.get(trip.stop()).demand();
    // Stays in one place have been put in order.
    keepOuts.removeIf(one -> !one.zone().meets(first.zone()) || !one.zone().meets(second.zone()));
    return Detours.between(first, second, keepOuts, targets, stranded.get(trip.robot().index()))
        .map(found -> new Separation(found.when(), found.options(), List.of(), false))
        .filter(isTrusted);
  }

  /** A trip with no time to spare may have failed for want of a short way round. */
  private Optional<Separation> moreTimeIfTight(List<Trip> trips) {
    List<Trip> tight = trips.stream().filter(this::isTight).toList();
    return tight.isEmpty() ? Optional.empty() : Optional.of(longer(tight)).filter(isTrusted);
  }

  private boolean isTight(Trip trip) {
    if (trip.stop() >= agenda.itinerary(trip.robot()).stops().size()) {
      return false;
    }
    Ends ends = ends(trip);
    long way = Line.way(ends.first.zone(), ends.second.zone());
    return way > 0 && ticks(ends) < way + way / FLEET_SHARE;
  }

  /** One of some trips gets more time, or is made the other way round. */
  private Separation longer(List<Trip> trips) {
    Separation nogood = new Separation(new ArrayList<>(), new ArrayList<>(), List.of(), false);
    trips.forEach(trip -> addLonger(trip, nogood));
    return nogood;
  }

  private void addLonger(Trip trip, Separation nogood) {
    int stops = agenda.itinerary(trip.robot()).stops().size();
    if (stops == 0) {
      return;
    }
    Ends ends = ends(trip);
    Demand first = ends.first;
    Demand second = ends.second;
    nogood.when().addAll(List.of(first.branch(), second.branch()));
    // A robot that has parked is no less in the way for having taken longer.
    if (!first.span().isEndless() && !(trip.stop() >= stops && second.span().isEndless())) {
      long ticks = ticks(ends);
      long more = ticks / (isForFleet ? FLEET_SHARE : 2) + trip.robot().terrain().shortestMove();
      nogood.options().add(List.of(new Gap(first.to(), 0, ticks + more, second.from())));
    }
    if (!second.span().isEndless() && !first.from().isSameAs(Moment.ZERO)) {
      nogood.options().add(List.of(new Gap(second.to(), 1, 0, first.from())));
    }
  }

  private Ends ends(Trip trip) {
    List<Itinerary.Stop> stops = agenda.itinerary(trip.robot()).stops();
    int index = Math.min(trip.stop(), stops.size() - 1);
    Demand second = stops.get(index).demand();
    while (index > 0 && stops.get(index).demand().zone().meets(second.zone())) {
      index--;
    }
    return new Ends(stops.get(index).demand(), second);
  }

  private long ticks(Ends ends) {
    return Math.max(0, targets.at(ends.second.from()) - targets.at(ends.first.to()));
  }

  /** Keep-outs of parts of a stay's zone may leave a robot no way to remain in the rest. */
  private void addKeepOuts(Trip trip, Separation nogood) {
    Itinerary itinerary = agenda.itinerary(trip.robot());
    if (itinerary.stops().isEmpty()) {
      return;
    }
    Demand stay = ends(trip).second;
    int longer = nogood.options().size();
    Zone left = stay.zone();
    for (Demand keepOut : itinerary.keepOuts()) {
      if (stay.zone().meets(keepOut.zone().outside())
          && targets.at(keepOut.from()) <= targets.at(stay.to())
          && targets.at(stay.from()) <= targets.at(keepOut.to())) {
        nogood.when().add(keepOut.branch());
        nogood.options().add(List.of(new Gap(keepOut.to(), 1, 0, stay.from())));
        nogood.options().add(List.of(new Gap(stay.to(), 1, 0, keepOut.from())));
        left = left.intersection(keepOut.zone());
      }
    }
    if (left.size() == 0) {
      nogood.options().subList(0, longer).clear();
    }
  }
}
