package lariat.planner.schedule;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Reading;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** Tells Z3 what cannot be driven. Each nogood is a guess, and proves nothing. */
public final class Nogoods {
  /** Detours can be asked for without end, where one wait leads into the next keep-out. */
  private static final int MOST_DETOUR_ROUNDS = 50;

  private static final int MOST_FAILURES = 4;

  /** Robots whose ways have been closed before get so many times as many rounds. */
  private static final int ROUNDS_FOR_SUSPECTS = 5;

  private final List<Separation> learned = new ArrayList<>();

  /** Of a large fleet. One of its many spots must not make the whole proposal fail. */
  private final List<Separation> guessed = new ArrayList<>();

  /** The branches of the guesses that were wrong. */
  private final Set<List<Branch>> retracted = new HashSet<>();

  private final List<Lesson> lessons = new ArrayList<>();
  private @Nullable ScheduleFormula formula;

  /** How often each robot or pair has failed. */
  private final LongIntHashMap failed = new LongIntHashMap();

  /**
   * The robots that have failed, or whose ways have been closed. A rule that is read again may
   * close them again.
   */
  private final BitSet suspects = new BitSet();

  /** Those that have had no route even alone, and whose trips are worth a closer look. */
  private final BitSet stranded = new BitSet();

  private boolean isStuck;
  private int detourRounds;
  private int failedRoutings;

  /** Tells a solver all that is known, and from now on all that is learned. */
  public void teach(ScheduleSolver z3) {
    formula = z3.formula();
    learned.forEach(formula::require);
    guessed.forEach(formula::guess);
  }

  /** Forgets some guesses, and returns whether it had any. The router must try harder then. */
  public boolean retract(List<Separation> wrong) {
    wrong.forEach(nogood -> retracted.add(nogood.when()));
    return guessed.removeAll(wrong);
  }

  public int failedRoutings() {
    return failedRoutings;
  }

  /** Whether the same robots go on failing, whatever Z3 is told. */
  public boolean isStuck() {
    return isStuck;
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
    // Each round costs a fleet as much as routing it, and the router finds most ways by itself.
    int most = isForFleet() ? 1 + failedRoutings : MOST_DETOUR_ROUNDS;
    boolean sweeps = detourRounds < most && (!isForFleet() || failedRoutings == 0);
    for (Robot robot :
        detourRounds < Math.min(MOST_DETOUR_ROUNDS, most * ROUNDS_FOR_SUSPECTS)
            ? instance.robots()
            : List.<Robot>of()) {
      if ((sweeps || suspects.get(robot.index())) && openWays(agenda, robot, parked)) {
        suspects.set(robot.index());
        any = true;
      }
    }
    detourRounds += any ? 1 : 0;
    return any;
  }

  private boolean openWays(Agenda agenda, Robot robot, ParkedRobots parked) {
    Itinerary itinerary = agenda.itinerary(robot);
    List<Itinerary.Stop> stops = itinerary.stops();
    boolean any = openWays(agenda, stops, itinerary.keepOuts());
    if (stranded.get(robot.index())) {
      any |=
          guessIfTrusted(
              Chains.tooShort(
                  stops.stream().map(Itinerary.Stop::demand).toList(), agenda.targets()));
    }
    if (itinerary.anchor() >= 0) {
      any |=
          openWays(
              agenda,
              stops.subList(itinerary.anchor(), stops.size()),
              parked.keepOuts(robot, itinerary.rest(), true));
    }
    return leaveRoomToRest(robot, itinerary) || any;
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
        agenda.atlas(),
        instance.robots().stream()
            .flatMap(robot -> agenda.itinerary(robot).stops().stream())
            .map(Itinerary.Stop::demand)
            .toList());
  }

  private boolean openWays(Agenda agenda, List<Itinerary.Stop> stops, List<Demand> keepOuts) {
    boolean any = false;
    Demand previous = null;
    for (Itinerary.Stop stop : stops) {
      if (previous != null && !stop.arrives()) {
        any |= guessIfTrusted(detour(previous, stop.demand(), keepOuts, agenda));
      }
      previous = stop.arrives() ? previous : stop.demand();
    }
    return any;
  }

  private Optional<Separation> detour(
      Demand first, Demand second, List<Demand> keepOuts, Agenda agenda) {
    return Detours.between(
        first, second, keepOuts, agenda.targets(), stranded.get(first.robot().index()));
  }

  /** Whether no nogood like this one has been retracted. */
  private boolean trusts(Separation nogood) {
    return !retracted.contains(nogood.when());
  }

  /** Returns whether there is a nogood that it trusts. */
  private boolean guessIfTrusted(Optional<Separation> found) {
    Optional<Separation> nogood = found.filter(this::trusts);
    nogood.ifPresent(this::guess);
    return nogood.isPresent();
  }

  /** For each failure, asks for more time on one of its trips, or for another order or choice. */
  public void learn(Agenda agenda, Instance instance, List<List<Trip>> faults) {
    failedRoutings++;
    lessons.clear();
    LongHashSet counted = new LongHashSet();
    Remedies remedies = new Remedies(agenda, parked(agenda, instance), isForFleet(), this::trusts);
    for (List<Trip> trips : faults) {
      trips.forEach(trip -> suspects.set(trip.robot().index()));
      if (trips.size() == 1) {
        stranded.set(trips.get(0).robot().index());
      }
      int failures = isForFleet() ? failed.addTo(key(trips), counted.add(key(trips)) ? 1 : 0) : 0;
      isStuck |= failures > MOST_FAILURES;
      Separation nogood = remedies.of(trips, failures, stranded);
      guess(nogood);
      if (isForFleet()) {
        lessons.add(new Lesson(agenda, trips, failures, nogood));
      }
    }
  }

  /**
   * A rule that is read again has new branches, which no nogood names. So Z3 is told again of each
   * failure whose trips are back. Returns whether this schedule has such a fault.
   */
  public boolean relearn(Agenda agenda, Instance instance) {
    List<Lesson> lost = new ArrayList<>(lessons);
    lost.removeIf(lesson -> lesson.nogood().when().stream().allMatch(requireNonNull(formula)::has));
    if (lost.isEmpty()) {
      return false;
    }
    lessons.removeAll(lost);
    Remedies remedies = new Remedies(agenda, parked(agenda, instance), true, this::trusts);
    boolean any = false;
    for (Lesson lesson : lost) {
      List<Trip> trips = trusts(lesson.nogood()) ? lesson.tripsIn(agenda) : List.of();
      if (!trips.isEmpty()) {
        Separation nogood = remedies.of(trips, lesson.failures(), stranded);
        guess(nogood);
        lessons.add(new Lesson(agenda, trips, lesson.failures(), nogood));
        any |= nogood.options().stream().noneMatch(agenda.targets()::leaves);
      }
    }
    return any;
  }

  private static long key(List<Trip> trips) {
    long key = 0;
    for (int robot : trips.stream().mapToInt(trip -> trip.robot().index()).sorted().toArray()) {
      key = key << Integer.SIZE | (robot + 1);
    }
    return key;
  }

  private void add(Separation nogood) {
    learned.add(nogood);
    requireNonNull(formula).require(nogood);
  }

  private boolean isForFleet() {
    return requireNonNull(formula).isForFleet();
  }

  private void guess(Separation nogood) {
    if (isForFleet()) {
      guessed.add(nogood);
      requireNonNull(formula).guess(nogood);
    } else {
      add(nogood);
    }
  }
}
