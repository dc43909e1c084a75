package lariat.planner.routing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.motion.Commitment;
import lariat.motion.Obstacles;
import lariat.motion.Reservation;
import lariat.motion.Route;
import lariat.motion.ZoneConstraint;
import lariat.planner.routing.Fleet.Tempo;
import lariat.planner.schedule.Agenda;
import lariat.planner.schedule.Trip;

/**
 * Routes every robot in turn, and then re-routes small groups for as long as that removes
 * conflicts, as MAPF-LNS2 does (Li and others, 2022).
 */
public final class FleetRouter {
  /** How often one robot may push its partners out of the way. */
  private static final int MOST_PROMOTIONS = 2;

  /** A group whose searches expand more labels than this tries the patience as several would. */
  private static final int GROUP_EFFORT = 4000;

  /** A group that has failed before mostly tries as it did, and now and then otherwise. */
  private static final List<Tempo> VARIED =
      List.of(
          Tempo.EAGER,
          Tempo.EAGER,
          Tempo.EAGER,
          Tempo.EAGER,
          Tempo.HASTY,
          Tempo.PUNCTUAL,
          Tempo.IDLE);

  private final List<Robot> robots;
  private final SplittableRandom random;
  private final Fleet fleet;
  private final Neighbourhoods neighbourhoods;

  public FleetRouter(Instance instance, Agenda agenda, SplittableRandom random, Runnable poll) {
    robots = instance.robots();
    this.random = random;
    fleet = new Fleet(instance, agenda, random, poll);
    neighbourhoods = new Neighbourhoods(instance, fleet, random);
  }

  /** The patience is the number of groups in a row that may bring no gain. */
  public Routing route(int patience) {
    List<Robot> order = new ArrayList<>(robots);
    long[] slack = new long[robots.size()];
    for (Robot robot : robots) {
      fleet.lift(robot, true);
      slack[robot.index()] = fleet.slack(robot);
    }
    order.sort(Comparator.comparingLong(robot -> slack[robot.index()]));
    Deque<Robot> waiting = new ArrayDeque<>(order);
    int[] promotions = new int[robots.size()];
    while (!waiting.isEmpty()) {
      Robot robot = waiting.removeFirst();
      if (!fleet.route(robot, Tempo.EAGER)
          && !fleet.route(robot, Tempo.PUNCTUAL)
          && !fleet.route(robot, Tempo.HASTY)) {
        if (promotions[robot.index()]++ == MOST_PROMOTIONS || !liftPartners(robot, waiting)) {
          return new Routing(List.of(), List.of(List.of(new Trip(robot, fleet.furthest()))));
        }
        waiting.addFirst(robot);
      }
    }
    untangle(patience);
    return outcome();
  }

  private boolean liftPartners(Robot robot, Deque<Robot> waiting) {
    int before = waiting.size();
    for (int index : fleet.partners(robot).stream().toArray()) {
      if (fleet.commitment(robots.get(index)) != null) {
        fleet.lift(robots.get(index), true);
        waiting.addFirst(robots.get(index));
      }
    }
    return waiting.size() > before;
  }

  private void untangle(int patience) {
    long idle = 0;
    fleet.recount();
    int fewest = fleet.conflicts();
    while (fleet.conflicts() > 0 && idle < patience) {
      long effort = fleet.effort();
      reroute(neighbourhoods.next(), idle > 0);
      idle += 1 + (fleet.effort() - effort) / GROUP_EFFORT;
      if (fleet.conflicts() == 0) {
        fleet.recount();
      }
      if (fleet.conflicts() < fewest) {
        fewest = fleet.conflicts();
        idle = 0;
      }
    }
  }

  /** Keeps the new routes of a group unless they have more conflicts. */
  private void reroute(List<Robot> group, boolean varies) {
    int before = fleet.conflicts();
    List<Commitment> old = new ArrayList<>();
    for (Robot robot : group) {
      old.add(requireNonNull(fleet.commitment(robot)));
      fleet.lift(robot, false);
    }
    boolean kept = true;
    for (int i = 0; i < group.size() && kept; i++) {
      Tempo tempo = varies ? VARIED.get(random.nextInt(VARIED.size())) : Tempo.EAGER;
      kept = fleet.route(group.get(i), tempo) && fleet.conflicts() <= before;
    }
    neighbourhoods.reward(kept ? before - fleet.conflicts() : 0);
    if (!kept) {
      group.forEach(robot -> fleet.lift(robot, false));
      for (int i = 0; i < group.size(); i++) {
        fleet.place(group.get(i), old.get(i));
      }
    }
  }

  private Routing outcome() {
    List<Route> routes = new ArrayList<>();
    List<List<Trip>> failures = new ArrayList<>();
    for (Robot robot : robots) {
      routes.add(requireNonNull(fleet.commitment(robot)).route());

      int rival = fleet.rivals(robot).nextSetBit(robot.index());
      if (rival >= 0) {
        failures.add(
            List.of(tripInto(robots.get(rival), robot), tripInto(robot, robots.get(rival))));
      }
    }
    return new Routing(routes, failures);
  }

  /** The trip on which a robot first meets a rival. */
  private Trip tripInto(Robot rival, Robot robot) {
    Obstacles obstacles = fleet.obstacles(robot);
    List<ZoneConstraint> stops = fleet.part(robot).tour.stops;
    int stop = 0;
    for (Reservation visit : fleet.traffic().of(robot)) {
      if (obstacles.rivals(List.of(visit)).get(rival.index())) {
        break;
      }
      while (stop < stops.size() && stops.get(stop).zone().contains(visit.region())) {
        stop++;
      }
    }
    return new Trip(robot, stop);
  }
}
