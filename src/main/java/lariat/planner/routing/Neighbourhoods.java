package lariat.planner.routing;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import lariat.instance.Distances;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.motion.Reservation;
import lariat.motion.Timetable;
import lariat.motion.ZoneConstraint;
import lariat.planner.demand.Reading;

/** Picks the groups to re-route, more often in the ways that have paid. */
final class Neighbourhoods {
  private static final int LARGEST = 8;
  private static final int ALONE = 5;

  /** In a fleet each member may meet new conflicts, and one can often give way by itself. */
  private static final int LARGEST_IN_FLEET = 4;

  private static final double ALONE_IN_FLEET = 0.4;

  /** In a fleet, two robots that park in one place need other groups too. */
  private static final double MOST_PARKING_AGAIN = 0.6;

  private static final double MEMORY = 0.95;
  private static final double LEAST_WEIGHT = 0.02;

  /** With no trace of the others, the first of a group would idle just where they must go. */
  private static final List<Trace> TRACES =
      List.of(Trace.NOTHING, Trace.STOPS, Trace.STOPS, Trace.PASSAGES, Trace.ROUTE);

  private final Instance instance;
  private final Fleet fleet;
  private final boolean isFleet;
  private final SplittableRandom random;
  private final Map<Company, Double> weights = new EnumMap<>(Company.class);
  private Company company = Company.RIVALS;
  private Conflicts.Stretch stretch = Conflicts.Stretch.ALWAYS;

  /**
   * Some robots, and the time in which they are to find other ways.
   *
   * @param parkingFrom the tick from which they go on holding their parking places meanwhile
   */
  record Group(List<Robot> robots, Conflicts.Stretch stretch, Trace trace, long parkingFrom) {}

  /** Whom a robot in conflict takes along. */
  private enum Company {
    /** Its rivals and theirs. */
    RIVALS,
    /** Those that pass where it passes, at about that time. */
    PASSERS,
    /** Those that use the places of its stops, or stand on its way for long. */
    BLOCKERS
  }

  Neighbourhoods(Instance instance, Fleet fleet, SplittableRandom random) {
    isFleet = Reading.isFleet(instance);
    this.instance = instance;
    this.fleet = fleet;
    this.random = random;
  }

  /** A robot in conflict and some that matter to it, in random order. */
  Group next(double stuck) {
    company = drawCompany();
    BitSet colliding = new BitSet();
    for (Robot robot : instance.robots()) {
      colliding.set(robot.index(), fleet.conflicts().involves(robot.index()));
    }
    List<Robot> group = new ArrayList<>(List.of(anyOf(colliding)));
    List<Conflict> conflicts = fleet.conflictsOf(group.get(0));
    // Of three robots in a zone for two, one may have left since.
    stretch = Conflicts.Stretch.ALWAYS;
    if (!conflicts.isEmpty()) {
      Conflict conflict = conflicts.get(random.nextInt(conflicts.size()));
      stretch = fleet.conflicts().round(conflict, random, stuck);
      // A rival that is hard to route would make every group with it fail.
      if ((stuck > 0 && random.nextInt(ALONE) == 0)
          || (isFleet && random.nextDouble() < ALONE_IN_FLEET)) {
        return new Group(group, stretch, Trace.NOTHING, Window.NEVER);
      }
      group.add(instance.robots().get(conflict.other().owner()));
      boolean isParked = Math.max(conflict.own().until(), conflict.other().until()) >= Window.NEVER;
      // A loop comes by however late the other parks.
      boolean recurs = conflict.own().period() > 0 || conflict.other().period() > 0;
      if (isParked
          && !recurs
          && random.nextDouble() < Math.min(stuck, isFleet ? MOST_PARKING_AGAIN : 1)) {
        return parkingAgain(conflict);
      }
    }
    // On long tours most conflicts are between two alone, and each further member may add one.
    boolean isPair = fleet.conflicts().areOnLongTours() && random.nextBoolean();
    int size = isPair ? 2 : 2 + random.nextInt(1 + random.nextInt(LARGEST));
    size = isFleet ? Math.min(size, LARGEST_IN_FLEET) : size;
    for (int tries = 0; tries < 2 * LARGEST && group.size() < size; tries++) {
      BitSet candidates = candidates(group, tries);
      group.forEach(member -> candidates.clear(member.index()));
      if (!candidates.isEmpty()) {
        group.add(anyOf(candidates));
      }
    }
    for (int i = 1; i < group.size(); i++) {
      Collections.swap(group, i, random.nextInt(i + 1));
    }
    return new Group(group, stretch, TRACES.get(random.nextInt(TRACES.size())), Window.NEVER);
  }

  /** A robot that is to park later may find itself shut out, unless those round it do so too. */
  private Group parkingAgain(Conflict conflict) {
    boolean isOwn = conflict.own().until() >= Window.NEVER;
    Reservation parking = isOwn ? conflict.own() : conflict.other();
    Robot parker = instance.robots().get(parking.owner());
    Set<Robot> group = new LinkedHashSet<>();
    Reservation visit = isOwn ? conflict.other() : conflict.own();
    group.add(instance.robots().get(visit.owner()));
    group.add(parker);
    IntArrayList near = IntArrayList.from(parking.region());
    int size = 3 + random.nextInt(2 * LARGEST);
    for (int i = 0; i < near.size() && group.size() < size; i++) {
      for (int move : parker.terrain().moves(near.get(i))) {
        int region = parker.graph().target(move);
        BitSet owners = new BitSet();
        fleet.traffic().at(parker, region).addOwners(Window.NEVER - 1, Window.NEVER, owners);
        // Those who wall in a few free places need not touch each other.
        if (owners.isEmpty()
            ? isFleet && near.size() < size && !near.contains(region)
            : parksInStretch(anyOf(owners)) && group.add(anyOf(owners))) {
          near.add(region);
        }
      }
    }
    // With the places free for ever, the visitor would idle there and keep them all out.
    long overlap = visit.until() - conflict.tick();
    boolean idles =
        visit.until() < Window.NEVER
            && overlap > parker.terrain().longestMove()
            && random.nextInt(4) > 0;
    return new Group(
        List.copyOf(group),
        new Conflicts.Stretch(stretch.from(), Window.NEVER),
        isFleet && visit.until() >= Window.NEVER && random.nextBoolean()
            ? Trace.STOPS
            : Trace.NOTHING,
        idles ? conflict.tick() + random.nextLong(random.nextLong(overlap) + 1) : Window.NEVER);
  }

  /** One that has parked before would only do so again, wherever the others went meanwhile. */
  private boolean parksInStretch(Robot robot) {
    return requireNonNull(fleet.commitment(robot)).parkedFrom() >= stretch.from();
  }

  /** Hears how many conflicts the last group lost. */
  void reward(int gain) {
    weights.put(company, Math.max(LEAST_WEIGHT, MEMORY * weight(company) + (1 - MEMORY) * gain));
  }

  private Company drawCompany() {
    double draw =
        random.nextDouble(
            weight(Company.RIVALS) + weight(Company.PASSERS) + weight(Company.BLOCKERS));
    if (draw < weight(Company.RIVALS)) {
      return Company.RIVALS;
    }
    return draw < weight(Company.RIVALS) + weight(Company.PASSERS)
        ? Company.PASSERS
        : Company.BLOCKERS;
  }

  private double weight(Company of) {
    return weights.getOrDefault(of, 1.0);
  }

  private BitSet candidates(List<Robot> group, int tries) {
    Robot member = group.get(random.nextInt(group.size()));
    BitSet partners = fleet.partners(member, true);
    if ((company == Company.RIVALS && tries < LARGEST)) {
      return fleet.conflicts().rivals(member.index(), stretch);
    }
    if (partners.cardinality() > 1 && random.nextInt(Math.max(3, partners.cardinality())) < 2) {
      return (BitSet) partners.clone();
    }
    return company == Company.BLOCKERS
        ? blockers(group.get(random.nextInt(Math.min(2, group.size()))))
        : passers(member);
  }

  private BitSet passers(Robot robot) {
    List<Reservation> visits = new ArrayList<>(fleet.traffic().of(robot));
    visits.removeIf(visit -> !stretch.meets(visit.from(), visit.until()));
    if (visits.isEmpty()) {
      return new BitSet();
    }
    Reservation visit = visits.get(random.nextInt(visits.size()));
    long margin = 3 * robot.terrain().longestMove();
    BitSet owners = new BitSet();
    fleet
        .traffic()
        .at(robot, visit.region())
        .addOwners(visit.from() - margin, visit.until() + margin, owners);
    return owners;
  }

  private BitSet blockers(Robot robot) {
    BitSet owners = new BitSet();
    RobotAgenda part = fleet.part(robot);
    List<ZoneConstraint> stops = part.tour.stops;
    if (stops.isEmpty()) {
      return owners;
    }
    int first = Math.min(stops.size() - 1, part.stopsBefore(stretch.from()));
    int index = random.nextInt(first, Math.max(first + 1, part.stopsBefore(stretch.until())));
    int region = stops.get(Math.max(0, index - 1)).zone().first();
    Distances distances = stops.get(index).zone().distances();
    long margin = 3 * robot.terrain().longestMove();
    while (region >= 0) {
      Timetable held = fleet.traffic().at(robot, region);
      for (int i = 0; i < held.size(); i++) {
        Reservation visit = held.get(i);
        boolean lingers = distances.at(region) == 0 || visit.until() - visit.from() > margin;
        if (lingers && stretch.meets(visit.from(), visit.until())) {
          owners.set(visit.owner());
        }
      }
      region = nearer(robot, region, distances);
    }
    return owners;
  }

  /** A random neighbour that is nearer to a goal, or -1. */
  private int nearer(Robot robot, int region, Distances distances) {
    int chosen = -1;
    int seen = 0;
    for (int move : robot.terrain().moves(region)) {
      int target = robot.graph().target(move);
      if (distances.at(target) < distances.at(region) && random.nextInt(++seen) == 0) {
        chosen = target;
      }
    }
    return chosen;
  }

  private Robot anyOf(BitSet robots) {
    int index = robots.nextSetBit(0);
    for (int skip = random.nextInt(robots.cardinality()); skip > 0; skip--) {
      index = robots.nextSetBit(index + 1);
    }
    return instance.robots().get(index);
  }
}
