package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.List;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * A failure of routing and its nogood. Its trips are known by their zones, which outlast a reading.
 *
 * @param failures how often its robots had failed together
 */
record Lesson(List<Leg> legs, int failures, Separation nogood) {
  /** A trip, from a zone unless it leads to the start, and to one unless it is the way on. */
  private record Leg(Trip trip, @Nullable Zone from, @Nullable Zone to) {
    static Leg of(Agenda agenda, Trip trip) {
      List<Itinerary.Stop> stops = agenda.itinerary(trip.robot()).stops();
      int index = Math.min(trip.stop(), stops.size());
      return new Leg(
          trip,
          index == 0 ? null : stops.get(index - 1).demand().zone(),
          index == stops.size() ? null : stops.get(index).demand().zone());
    }

    /** The trip between the same zones in another agenda, if there is one. */
    @Nullable Trip in(Agenda agenda) {
      for (int stop = agenda.itinerary(trip.robot()).stops().size(); stop >= 0; stop--) {
        Trip other = new Trip(trip.robot(), stop, trip.region());
        if (of(agenda, other).equals(new Leg(other, from, to))) {
          return other;
        }
      }
      return null;
    }
  }

  Lesson(Agenda agenda, List<Trip> trips, int failures, Separation nogood) {
    this(trips.stream().map(trip -> Leg.of(agenda, trip)).toList(), failures, nogood);
  }

  /** Its trips in another agenda; none if that lacks one of them. */
  List<Trip> tripsIn(Agenda agenda) {
    List<Trip> trips = new ArrayList<>();
    for (Leg leg : legs) {
      Trip trip = leg.in(agenda);
      if (trip == null) {
        return List.of();
      }
      trips.add(trip);
    }
    return trips;
  }
}
