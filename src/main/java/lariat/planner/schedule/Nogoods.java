package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Reading;
import lariat.space.Atlas;
import lariat.space.Zone;

/** Tells Z3 what cannot be driven. Each nogood is a guess, and proves nothing. */
public final class Nogoods {
  /** Detours can be asked for without end, where one wait leads into the next keep-out. */
  private static final int MOST_DETOUR_ROUNDS = 50;

  private final List<Separation> learned = new ArrayList<>();
  private Consumer<Separation> solver = nogood -> {};
  private int detourRounds;
  private int failedRoutings;

  /** Tells a solver all that is known, and from now on all that is learned. */
  public void teach(ScheduleSolver z3) {
    solver = z3.formula()::require;
    learned.forEach(solver);
  }

  public int failedRoutings() {
    return failedRoutings;
  }

  public boolean hasAskedForDetours() {
    return detourRounds > 0;
  }

  /**
   * Forbids each set of loads that a robot is to carry and cannot; returns whether there was one.
   */
  public boolean unload(Schedule schedule, Reading reading) {
    List<Separation> overloads = Loads.overloads(schedule, reading);
    overloads.forEach(this::add);
    return !overloads.isEmpty();
  }

  /** Opens each trip that keep-outs or parked robots close; returns whether there was one. */
  public boolean openWays(Agenda agenda, Instance instance) {
    boolean any = false;
    ParkedRobots parked = parked(agenda, instance);
    for (Robot robot : detourRounds < MOST_DETOUR_ROUNDS ? instance.robots() : List.<Robot>of()) {
      Itinerary itinerary = agenda.itinerary(robot);
      any |= openWays(agenda, itinerary.stops(), itinerary.keepOuts());
      if (itinerary.anchor() >= 0) {
        any |=
            openWays(
                agenda,
                itinerary.stops().subList(itinerary.anchor(), itinerary.stops().size()),
                parked.keepOuts(robot, itinerary.rest()));
      }
      any |= leaveRoomToRest(robot, agenda.itinerary(robot));
    }
    detourRounds += any ? 1 : 0;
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
    add(new Separation(lasting, List.of(), List.of(), true));
    return true;
  }

  private static ParkedRobots parked(Agenda agenda, Instance instance) {
    return new ParkedRobots(
        instance,
        instance.robots().stream()
            .flatMap(robot -> agenda.itinerary(robot).duties().stream())
            .map(Itinerary.Stop::demand)
            .toList());
  }

  private boolean openWays(Agenda agenda, List<Itinerary.Stop> stops, List<Demand> keepOuts) {
    boolean any = false;
    Demand previous = null;
    for (Itinerary.Stop stop : stops) {
      if (previous != null && !stop.arrives()) {
        Optional<Separation> nogood =
            Detours.between(previous, stop.demand(), keepOuts, agenda.targets());
        nogood.ifPresent(this::add);

        any |= nogood.isPresent();
      }
      previous = stop.arrives() ? previous : stop.demand();
    }
    return any;
  }

  /** For each failure, asks for more time on one of its trips, or for another order or choice. */
  public void learn(Agenda agenda, List<List<Trip>> failures) {
    failedRoutings++;
    for (List<Trip> trips : failures) {
      Separation nogood = new Separation(new ArrayList<>(), new ArrayList<>(), List.of(), false);
      trips.forEach(trip -> addLonger(agenda, trip, nogood));
      add(nogood);
    }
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
    // A robot that has parked is no less in the way for having taken longer.
    if (!first.span().isEndless() && !(trip.stop() >= stops.size() && second.span().isEndless())) {
      long ticks =
          Math.max(0, agenda.targets().at(second.from()) - agenda.targets().at(first.to()));
      long more = ticks / 2 + trip.robot().terrain().shortestMove();
      nogood.options().add(List.of(new Gap(first.to(), 0, ticks + more, second.from())));
    }
    if (!second.span().isEndless() && !first.from().isSameAs(Moment.ZERO)) {
      nogood.options().add(List.of(new Gap(second.to(), 1, 0, first.from())));
    }
  }

  private void add(Separation nogood) {
    learned.add(nogood);
    solver.accept(nogood);
  }
}
