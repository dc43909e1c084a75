package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;

/**
 * Looks for arrangements with less travel by ruin and recreate (Schrimpf and others, 2000): a few
 * related stays are taken out, and each is put back with whichever robot and order costs least.
 */
public final class Rearranger {
  private static final int MOST_TAKEN_OUT = 10;

  /** For each instant that can move, the steps without a gain after which the search ends. */
  private static final int PATIENCE = 150;

  /** After so many rearrangements that cannot be driven, a fresh schedule is the better hope. */
  private static final int MOST_UNDRIVABLE = 20;

  private final SeparationIndex index;
  private final Branch root;
  private final int robots;
  private final SplittableRandom random;
  private Schedule current;
  private long currentTravel = Long.MAX_VALUE;
  private Schedule best;
  private long bestTravel = Long.MAX_VALUE;
  private List<Demand> stays;
  private int idle;

  Rearranger(
      SeparationIndex index, Branch root, int robots, Schedule first, SplittableRandom random) {
    this.index = index;
    this.root = root;
    this.robots = robots;
    this.random = random;
    current = first;
    best = first;
    stays = List.of();
    retreatTo(first);
  }

  /** Rearranges and drives in turn, so that driving takes about a third of the time. */
  public void search(Predicate<Schedule> drives, Runnable poll) {
    Schedule driven = best;
    long drivingNanos = 0;
    for (int failures = 0; failures < MOST_UNDRIVABLE && !hasGivenUp(); ) {
      long start = System.nanoTime();
      while (!hasGivenUp()
          && (best.equals(driven) || System.nanoTime() - start < 2 * drivingNanos)) {
        poll.run();
        step();
      }
      start = System.nanoTime();
      if (drives.test(best)) {
        driven = best;
      } else {
        failures++;
        retreatTo(driven);
      }
      drivingNanos = System.nanoTime() - start;
    }
  }

  private boolean hasGivenUp() {
    return idle >= PATIENCE * stays.size();
  }

  /** Goes on from an earlier arrangement, since a better one could not be driven. */
  private void retreatTo(Schedule earlier) {
    Insertion unchanged = new Insertion(index, robots, earlier, new BitSet(), random);
    unchanged.complete(root);
    best = earlier;
    bestTravel = unchanged.travel();
    moveTo(earlier, bestTravel);
  }

  /** Tries one change. */
  private void step() {
    idle++;
    Insertion insertion = new Insertion(index, robots, current, related(), random);
    Schedule found = insertion.complete(root);
    long travel = insertion.travel();
    // A loss of up to a mean trip or so may lead out of a local minimum.
    double tolerance =
        random.nextDouble() * (double) bestTravel / Math.max(MOST_TAKEN_OUT, stays.size());
    if (found != null && travel <= Math.max(currentTravel, bestTravel + (long) tolerance)) {
      moveTo(found, travel);
      if (travel < bestTravel) {
        best = found;
        bestTravel = travel;
        idle = 0;
      }
    }
  }

  private void moveTo(Schedule arrangement, long travel) {
    current = arrangement;
    currentTravel = travel;
    stays = new ArrayList<>();
    for (Branch branch : arrangement.taken()) {
      for (Demand demand : branch.demands()) {
        if (demand.isStay() && demand.from().instant() > 0) {
          stays.add(demand);
        }
      }
    }
  }

  /**
   * The instants of the stays that are nearest to one, in space, in time or in its robot's tour.
   */
  private BitSet related() {
    Demand seed = stays.get(random.nextInt(stays.size()));
    Timing timing = current.timing();
    double space = random.nextDouble();
    double time = random.nextDouble();
    double others = random.nextDouble() < 0.3 ? 0.1 : 1;
    long[] distances = seed.zone().distances();
    IdentityHashMap<Demand, Double> remoteness = new IdentityHashMap<>();
    for (Demand stay : stays) {
      // Robots with maps of their own number their regions otherwise, and so get a random distance.
      long way = distances[stay.zone().first() % distances.length];
      long lag = Math.abs(timing.at(stay.from()) - timing.at(seed.from()));
      double factor = (stay.robot().equals(seed.robot()) ? others : 1) * (1 + random.nextDouble());
      remoteness.put(stay, factor * (space * (double) way + time * (double) lag));
    }
    List<Demand> nearest = new ArrayList<>(stays);
    nearest.sort(Comparator.comparingDouble(stay -> remoteness.getOrDefault(stay, 0.0)));
    BitSet instants = new BitSet();
    for (Demand stay :
        nearest.subList(0, 1 + random.nextInt(Math.min(MOST_TAKEN_OUT, stays.size())))) {
      instants.set(stay.from().instant());
      instants.set(Math.max(0, stay.to().instant()));
    }
    instants.clear(0);
    return instants;
  }
}
