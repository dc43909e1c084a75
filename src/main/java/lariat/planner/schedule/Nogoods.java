package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lariat.instance.Robot;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Moment;
import lariat.space.Atlas;
import lariat.space.Zone;

/** Tells Z3 what cannot be driven. Each nogood is a guess, and proves nothing. */
public final class Nogoods {
  private final ScheduleFormula schedule;
  private final int guess;

  /** The nogoods hold for as long as the literal does. */
  public Nogoods(ScheduleFormula schedule, int guess) {
    this.schedule = schedule;
    this.guess = guess;
  }

  /** Opens each trip that keep-outs close; returns whether there was one. */
  public boolean openWays(Agenda agenda, List<Robot> robots) {
    boolean any = false;
    for (Robot robot : robots) {
      any |= openWays(agenda, agenda.itinerary(robot));
      any |= leaveRoomToRest(robot, agenda.itinerary(robot));
    }
    return any;
  }

  /** Pairs alone do not show that all that lasts for ever leaves a robot no cycle. */
  private boolean leaveRoomToRest(Robot robot, Itinerary itinerary) {
    Zone rest = itinerary.rest();
    if ((rest.size() > 0 && Atlas.waitAt(robot, rest.first()) > 0)
        || !robot.terrain().confinedTo(rest.regions()).usable().isEmpty()) {
      return false;
    }
    List<Branch> lasting = new ArrayList<>();
    for (Itinerary.Stop duty : itinerary.duties()) {
      if (duty.demand().span().isEndless() || duty.demand().span().recurs()) {
        lasting.add(duty.demand().branch());
      }
    }
    schedule.require(new Separation(lasting, List.of(), List.of(), true), guess);
    return true;
  }

  private boolean openWays(Agenda agenda, Itinerary itinerary) {
    boolean any = false;
    Demand previous = null;
    for (Itinerary.Stop stop : itinerary.stops()) {
      if (previous != null && !stop.arrives()) {
        Optional<Separation> nogood =
            Detours.between(previous, stop.demand(), itinerary.keepOuts(), agenda.targets());
        nogood.ifPresent(found -> schedule.require(found, guess));
        any |= nogood.isPresent();
      }
      previous = stop.arrives() ? previous : stop.demand();
    }
    return any;
  }

  /** Asks for half as much time again on one of some trips, or for another order or choice. */
  public void lengthenAny(Agenda agenda, List<Trip> trips) {
    Separation nogood = new Separation(new ArrayList<>(), new ArrayList<>(), List.of(), false);
    trips.forEach(trip -> addLonger(agenda, trip, nogood));
    schedule.require(nogood, guess);
  }

  private static void addLonger(Agenda agenda, Trip trip, Separation nogood) {
    List<Itinerary.Stop> stops = agenda.itinerary(trip.robot()).stops();
    if (stops.isEmpty()) {
      return;
    }
    int index = Math.min(trip.stop(), stops.size() - 1);
    Demand second = stops.get(index).demand();
    while (index > 0 && stops.get(index).demand().zone().meets(second.zone())) {
      index--;
    }
    Demand first = stops.get(index).demand();
    nogood.when().addAll(List.of(first.branch(), second.branch()));
    if (!first.span().isEndless()) {
      long ticks =
          Math.max(0, agenda.targets().at(second.from()) - agenda.targets().at(first.to()));
      long more = ticks / 2 + trip.robot().terrain().shortestMove();
      nogood.options().add(List.of(new Gap(first.to(), 0, ticks + more, second.from())));
    }
    if (!second.span().isEndless() && !first.from().isSameAs(Moment.ZERO)) {
      nogood.options().add(List.of(new Gap(second.to(), 1, 0, first.from())));
    }
  }
}
