package lariat.planner.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.motion.Reservation;
import lariat.motion.Timetable;
import lariat.motion.ZoneConstraint;

/** Picks the groups to re-route, more often in the ways that have paid. */
final class Neighbourhoods {
  private static final int LARGEST = 8;
  private static final double MEMORY = 0.95;
  private static final double LEAST_WEIGHT = 0.02;

  private final Instance instance;
  private final Fleet fleet;
  private final SplittableRandom random;
  private final Map<Company, Double> weights = new EnumMap<>(Company.class);
  private Company company = Company.RIVALS;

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
    this.instance = instance;
    this.fleet = fleet;
    this.random = random;
  }

  /** A robot in conflict and some that matter to it, in random order. */
  List<Robot> next() {
    company = drawCompany();
    BitSet colliding = new BitSet();
    for (Robot robot : instance.robots()) {
      colliding.set(robot.index(), !fleet.rivals(robot).isEmpty());
    }
    List<Robot> group = new ArrayList<>(List.of(anyOf(colliding)));
    int size = 2 + random.nextInt(LARGEST - 1);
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
    return group;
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
    BitSet partners = fleet.partners(member);
    if (tries == 0 || (company == Company.RIVALS && tries < LARGEST)) {
      return (BitSet) fleet.rivals(member).clone();
    }
    if (partners.cardinality() > 1 && random.nextInt(Math.max(3, partners.cardinality())) < 2) {
      return (BitSet) partners.clone();
    }
    return company == Company.BLOCKERS
        ? blockers(group.get(random.nextInt(Math.min(2, group.size()))))
        : passers(member);
  }

  private BitSet passers(Robot robot) {
    List<Reservation> visits = fleet.traffic().of(robot);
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
    List<ZoneConstraint> stops = fleet.part(robot).tour.stops;
    if (stops.isEmpty()) {
      return owners;
    }
    int index = random.nextInt(stops.size());
    int region = stops.get(Math.max(0, index - 1)).zone().first();
    long[] distances = stops.get(index).zone().distances();
    long margin = 3 * robot.terrain().longestMove();
    while (region >= 0) {
      Timetable held = fleet.traffic().at(robot, region);
      for (int i = 0; i < held.size(); i++) {
        Reservation visit = held.get(i);
        if (distances[region] == 0 || visit.until() - visit.from() > margin) {
          owners.set(visit.owner());
        }
      }
      region = nearer(robot, region, distances);
    }
    return owners;
  }

  /** A random neighbour that is nearer to a goal, or -1. */
  private int nearer(Robot robot, int region, long[] distances) {
    int chosen = -1;
    int seen = 0;
    for (int move : robot.terrain().moves(region)) {
      int target = robot.graph().target(move);
      if (distances[target] < distances[region] && random.nextInt(++seen) == 0) {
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
