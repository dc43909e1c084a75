package lariat.dispatch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Who holds each place, in the plan's order. A place is a region that is not shared, an exclusive
 * list, or the link between two shared regions.
 */
final class Reservations {
  private final Problem problem;
  private final Map<String, List<Place>> placesByRegion = new HashMap<>();
  private final Map<String, List<Integer>> listsByRegion = new HashMap<>();
  private final Map<Place, List<Reservation>> byPlace = new LinkedHashMap<>();

  /** One region, the two of a link in alphabetical order, or the index of a list. */
  private record Place(List<String> regions, int list) {}

  /** One agent's hold on a place. */
  static final class Reservation {
    final int agent;

    /** On a link, 1 or -1, and those who go one way may hold it together; else 0. */
    final int direction;

    /** The move with whose start it begins; null if the agent is there at first. */
    final @Nullable Action entry;

    /** The move with whose end it ends; null if none is listed. */
    @Nullable Action exit;

    Reservation(int agent, int direction, @Nullable Action entry) {
      this.agent = agent;
      this.direction = direction;
      this.entry = entry;
    }

    boolean excludes(Reservation other) {
      return direction == 0 || direction != other.direction;
    }
  }

  Reservations(Problem problem, List<Itinerary> itineraries) {
    this.problem = problem;
    for (int list = 0; list < problem.exclusive().size(); list++) {
      for (String region : problem.exclusive().get(list)) {
        listsByRegion.computeIfAbsent(region, unused -> new ArrayList<>()).add(list);
      }
    }
    for (int agent = 0; agent < itineraries.size(); agent++) {
      add(agent, itineraries.get(agent));
    }
    Comparator<Reservation> byEntry =
        Comparator.comparing(held -> held.entry == null ? Rational.of(-1) : held.entry.start);
    byPlace.values().forEach(queue -> queue.sort(byEntry));
  }

  private void add(int agent, Itinerary itinerary) {
    Map<Place, Reservation> held = new HashMap<>();
    for (Place place : placesOf(itinerary.origin())) {
      held.put(place, reserve(place, new Reservation(agent, 0, null)));
    }
    for (Action move : itinerary.actions()) {
      if (!move.isMove()) {
        continue;
      }
      Map<Place, Reservation> left = held;
      held = new HashMap<>();
      for (Place place : placesOf(move.to)) {
        Reservation kept = left.remove(place);
        held.put(place, kept != null ? kept : reserve(place, new Reservation(agent, 0, move)));
      }
      left.values().forEach(reservation -> reservation.exit = move);
      if (problem.avoidsCollisions()
          && problem.shared().contains(move.from)
          && problem.shared().contains(move.to)) {
        int direction = Integer.signum(move.to.compareTo(move.from));
        Place link =
            new Place(
                direction > 0 ? List.of(move.from, move.to) : List.of(move.to, move.from), -1);
        reserve(link, new Reservation(agent, direction, move)).exit = move;
      }
    }
  }

  private List<Place> placesOf(String name) {
    return placesByRegion.computeIfAbsent(
        name,
        region -> {
          List<Place> places = new ArrayList<>();
          if (problem.avoidsCollisions() && !problem.shared().contains(region)) {
            places.add(new Place(List.of(region), -1));
          }
          listsByRegion
              .getOrDefault(region, List.of())
              .forEach(list -> places.add(new Place(List.of(), list)));
          return places;
        });
  }

  private Reservation reserve(Place place, Reservation reservation) {
    byPlace.computeIfAbsent(place, unused -> new ArrayList<>()).add(reservation);
    return reservation;
  }

  Collection<List<Reservation>> queues() {
    return byPlace.values();
  }

  /**
   * Makes each entry wait for the exit of the last holder, or of all who last came the other way.
   *
   * @throws RefusedPlanException if the plan itself does not wait so
   */
  void link() {
    byPlace.forEach(
        (place, queue) -> {
          List<Reservation> before = List.of();
          List<Reservation> together = new ArrayList<>();
          for (Reservation next : queue) {
            if (together.isEmpty() || next.excludes(together.get(0))) {
              before = together;
              together = new ArrayList<>();
            }
            together.add(next);
            for (Reservation last : before) {
              if (next.entry == null
                  || last.exit == null
                  || last.exit.end.compareTo(next.entry.start) > 0) {
                throw refusal(
                    place,
                    last,
                    next,
                    next.entry == null ? "from the start" : "at " + next.entry.start);
              }
              next.entry.waitFor(last.exit);
            }
          }
        });
  }

  /**
   * Loops of different periods meet at every shift that is a multiple of the periods' common
   * divisor, so one turn of each tells whether they ever clash.
   *
   * @param looping a time from which every agent is in its loop
   */
  void requireLoopsApart(Plan plan, Rational looping) {
    List<Rational> periods =
        problem.agents().stream().map(agent -> plan.run(agent.name()).period()).toList();
    byPlace.forEach(
        (place, queue) -> {
          List<Turn> turns = new ArrayList<>();
          for (Reservation held : queue) {
            Rational period = periods.get(held.agent);
            if (held.entry != null
                && held.exit != null
                && held.entry.start.compareTo(looping) >= 0
                && held.entry.start.compareTo(looping.plus(period)) < 0) {
              Turn turn =
                  new Turn(held, held.entry.start, held.exit.end.minus(held.entry.start), period);
              for (Turn other : turns) {
                if (!period.equals(other.period)
                    && held.excludes(other.held)
                    && turn.meets(other)) {
                  throw refusal(place, other.held, held, "in a later turn of their loops");
                }
              }
              turns.add(turn);
            }
          }
        });
  }

  /** A reservation that repeats. */
  private record Turn(Reservation held, Rational start, Rational length, Rational period) {
    boolean meets(Turn other) {
      Rational shift = period.gcd(other.period);
      Rational ahead = other.start.minus(start);
      BigInteger shifts = ahead.dividedBy(shift).floor();
      Rational gap = ahead.minus(shift.times(Rational.of(shifts)));
      return gap.compareTo(length) < 0 || shift.minus(gap).compareTo(other.length) < 0;
    }
  }

  private RefusedPlanException refusal(
      Place place, Reservation one, Reservation other, String when) {
    String what =
        switch (place.regions.size()) {
          case 0 ->
              "both hold regions of the exclusive list "
                  + abridged(problem.exclusive().get(place.list));
          case 1 -> "both hold " + place.regions.get(0);
          default -> "meet head-on between " + String.join(" and ", place.regions);
        };
    return new RefusedPlanException(
        ("the plan is not safe under delay: %s and %s %s %s, as a robot holds a region from when"
                + " it sets out for it until it arrives in another; plan again with 'collisions: reserve'")
            .formatted(
                problem.agents().get(one.agent).name(),
                problem.agents().get(other.agent).name(),
                what,
                when));
  }

  private static String abridged(Set<String> regions) {
    return "["
        + String.join(", ", regions.stream().limit(4).toList())
        + (regions.size() > 4 ? ", ...]" : "]");
  }
}
