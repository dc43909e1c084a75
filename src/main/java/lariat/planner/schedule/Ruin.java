package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import lariat.instance.Distances;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Task;

/** Picks the tasks to take out of a schedule: those near one stay, in space, time or its line. */
final class Ruin {
  /** The share of picks that favour the stay's own robot, and by how much. */
  private static final double ONE_ROBOT = 0.4;

  private static final double OWN_WEIGHT = 0.1;

  private final SplittableRandom random;
  private final Timing timing;
  private final List<Demand> stays = new ArrayList<>();
  private final List<Task> owners = new ArrayList<>();

  private record Neighbour(Task task, double remoteness) {}

  Ruin(List<Task> tasks, Schedule schedule, SplittableRandom random) {
    this.random = random;
    timing = schedule.timing();
    for (Task task : tasks) {
      for (Branch branch : schedule.takenUnder(task.branch())) {
        for (Demand demand : branch.demands()) {
          if (demand.isStay()) {
            stays.add(demand);
            owners.add(task);
          }
        }
      }
    }
  }

  /** The number of stays that can be taken out. */
  int stays() {
    return stays.size();
  }

  /** Up to so many tasks round a random stay. */
  List<Task> anywhere(int count) {
    Demand seed = stays.get(random.nextInt(stays.size()));
    return near(seed, timing.at(seed.from()), count);
  }

  /** Up to so many tasks round a stay at a tick. */
  List<Task> near(Demand seed, long tick, int count) {
    double space = random.nextDouble();
    double time = random.nextDouble();
    double own = random.nextDouble() < ONE_ROBOT ? OWN_WEIGHT : 1;
    Distances distances = seed.zone().distances();
    List<Neighbour> neighbours = new ArrayList<>();
    for (int i = 0; i < stays.size(); i++) {
      Demand stay = stays.get(i);
      // Robots with maps of their own number their regions otherwise, and so get a random distance.
      long way = distances.at(stay.zone().first() % seed.robot().graph().size());
      long lag = Math.abs(timing.at(stay.from()) - tick);
      double weight = (stay.robot().equals(seed.robot()) ? own : 1) * (1 + random.nextDouble());
      neighbours.add(
          new Neighbour(owners.get(i), weight * (space * (double) way + time * (double) lag)));
    }
    neighbours.sort(Comparator.comparingDouble(Neighbour::remoteness));
    Set<Task> nearest = new LinkedHashSet<>();
    for (int i = 0; i < neighbours.size() && nearest.size() < count; i++) {
      nearest.add(neighbours.get(i).task());
    }
    List<Task> shuffled = new ArrayList<>(nearest);
    for (int i = 1; i < shuffled.size(); i++) {
      Collections.swap(shuffled, i, random.nextInt(i + 1));
    }
    return shuffled;
  }
}
