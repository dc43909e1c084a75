package lariat.planner.routing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.motion.Commitment;
import lariat.motion.Crowd;
import lariat.motion.Guide;
import lariat.motion.Reservation;
import lariat.motion.Route;
import lariat.planner.schedule.Agenda;
import lariat.planner.schedule.Trip;
import org.jspecify.annotations.Nullable;

/** Routes every robot in turn, and leaves their conflicts to the {@link Untangler}. */
public final class FleetRouter {
  /** How often one robot may push its partners out of the way. */
  private static final int MOST_PROMOTIONS = 2;

  /** With more robots, the schedule hardly ever foresees all that they meet. */
  static final int FEW_ROBOTS = 30;

  /** With more conflicts than this before all have their first route, robots are in a crowd. */
  private static final int CROWDED = 3;

  /** The times that robots in a crowd must be able to cross the map, beyond their own way. */
  private static final int CROSSINGS = 3;

  private final List<Robot> robots;
  private final Fleet fleet;
  private final Untangler untangler;

  private boolean mayMoveInLockstep;
  private @Nullable Fleet before;

  /** The routes of an earlier router are kept where the stops are the same. That uses it up. */
  public FleetRouter(
      Instance instance,
      Agenda agenda,
      @Nullable FleetRouter earlier,
      SplittableRandom random,
      Runnable poll) {
    before = earlier == null ? null : earlier.fleet;
    robots = instance.robots();
    fleet = new Fleet(instance, agenda, before, random, poll);
    mayMoveInLockstep = agenda.targets().period() == 0 && Crowd.suits(instance);
    untangler = new Untangler(instance, fleet, random);
  }

  /** Keeps it from moving a crowd in lockstep, which is quick but takes much travel. */
  public void saveTravel() {
    mayMoveInLockstep = false;
  }

  /**
   * A route for each robot, or what went wrong.
   *
   * @param patience the number of groups in a row that may bring no gain
   */
  public Routing route(int patience) {
    List<Robot> order = new ArrayList<>(robots);
    long[] slack = new long[robots.size()];
    for (Robot robot : robots) {
      slack[robot.index()] = fleet.slack(robot);
    }
    order.sort(Comparator.comparingLong(robot -> slack[robot.index()]));
    mayMoveInLockstep &= haveTime(slack[order.get(robots.size() / FEW_ROBOTS).index()]);
    // Those who visit a crowded spot and leave again go before those who settle round it.
    order.sort(Comparator.comparing(robot -> !fleet.part(robot).hasBreaks()));
    Deque<Robot> waiting = keepEarlierRoutes(order);
    LayBys.prefetch(waiting.stream().map(robot -> fleet.part(robot).withBreaks).toList());
    waiting.forEach(fleet::lift);

    int[] promotions = new int[robots.size()];
    List<List<Trip>> stranded = new ArrayList<>();
    while (!waiting.isEmpty() && stranded.size() <= robots.size() / FEW_ROBOTS) {
      if (mayMoveInLockstep
          && stranded.isEmpty()
          && fleet.conflicts().count() > CROWDED
          && robots.size() > FEW_ROBOTS
          && moveInLockstep(waiting)) {
        continue;
      }
      Robot robot = waiting.removeFirst();
      if (!routeSomehow(robot)) {
        int furthest = fleet.furthest();
        if (promote(robot, promotions[robot.index()]++, waiting)) {
          waiting.addFirst(robot);
        } else {
          stranded.add(List.of(new Trip(robot, furthest, -1)));
        }
      }
    }
    if (!stranded.isEmpty()) {
      return new Routing(List.of(), Map.of(), stranded);
    }
    untangler.untangle(patience);
    // A small team gets its chance only now, since it can mostly do with much less travel.
    if (mayMoveInLockstep && fleet.conflicts().count() > 0) {
      moveInLockstep(waiting);
    }
    return outcome();
  }

  /** Returns the robots whose earlier routes, or at least moves, no longer do. */
  private Deque<Robot> keepEarlierRoutes(List<Robot> order) {
    List<Robot> changed = new ArrayList<>(order);
    changed.removeIf(robot -> fleet.adopt(before, robot));
    if (before != null) {
      fleet.findOldConflicts(before);
    }
    Deque<Robot> waiting = new ArrayDeque<>();
    for (Robot robot : changed) {
      Commitment old = fleet.part(robot).hasBreaks() ? null : fleet.routeFrom(before, robot);
      if (old == null || !fleet.route(robot, Tempo.HASTY, old.guide(), Conflicts.Stretch.NEVER)) {
        waiting.add(robot);
      }
    }
    before = null;
    return waiting;
  }

  /** Robots that push one another aside may take a few times as long as their way is. */
  private boolean haveTime(long slack) {
    Terrain terrain = robots.get(0).terrain();
    long side = (long) Math.sqrt(terrain.graph().size());
    return slack / terrain.longestMove() >= CROSSINGS * side;
  }

  /**
   * Tries once to route the whole crowd in lockstep. If that suits nearly all tours, only the
   * others are left waiting.
   */
  private boolean moveInLockstep(Deque<Robot> waiting) {
    mayMoveInLockstep = false;
    List<Optional<Commitment>> old =
        robots.stream().map(robot -> Optional.ofNullable(fleet.commitment(robot))).toList();
    robots.forEach(fleet::clear);
    List<Guide> guides = fleet.moveInLockstep();
    List<Robot> left = new ArrayList<>();
    for (Robot robot : guides.isEmpty() ? List.<Robot>of() : robots) {
      if (!fleet.route(robot, Tempo.HASTY, guides.get(robot.index()), Conflicts.Stretch.NEVER)) {
        left.add(robot);
      }
    }
    boolean works =
        !guides.isEmpty() && left.size() + fleet.conflicts().count() <= waiting.size() / FEW_ROBOTS;
    if (works) {
      waiting.clear();
      waiting.addAll(left);
    } else {
      robots.forEach(fleet::clear);
      robots.forEach(robot -> old.get(robot.index()).ifPresent(own -> fleet.place(robot, own)));
    }
    waiting.forEach(fleet::lift);
    return works;
  }

  /** Tries one tempo after another, and at last takes no notice of the others. */
  private boolean routeSomehow(Robot robot) {
    Tempo usual = fleet.usualTempo(robot);
    return (fleet.part(robot).hasBreaks() && fleet.routeWithBreaks(robot, usual))
        || fleet.routeAfresh(robot, usual)
        || fleet.routeAfresh(robot, usual == Tempo.EAGER ? Tempo.PUNCTUAL : Tempo.EAGER)
        || (fleet.partners(robot, false).cardinality() > 1 && fleet.routeAfresh(robot, Tempo.HASTY))
        || fleet.routeBlindly(robot, Tempo.PUNCTUAL)
        || fleet.routeBlindly(robot, Tempo.HASTY);
  }

  /** Lets a robot go before its partners if they are to blame, and first before the close ones. */
  private boolean promote(Robot robot, int promotions, Deque<Robot> waiting) {
    return promotions < MOST_PROMOTIONS
        && fleet.partners(robot, false).cardinality() > 1
        && fleet.hasWayAlone(robot)
        && ((promotions == 0 && liftPartners(robot, true, waiting))
            || liftPartners(robot, false, waiting));
  }

  private boolean liftPartners(Robot robot, boolean isClose, Deque<Robot> waiting) {
    int before = waiting.size();
    for (int index : fleet.partners(robot, isClose).stream().toArray()) {
      if (fleet.commitment(robots.get(index)) != null) {
        fleet.lift(robots.get(index));
        waiting.addFirst(robots.get(index));
      }
    }
    return waiting.size() > before;
  }

  private Routing outcome() {
    List<Route> routes = new ArrayList<>();
    Map<Set<Long>, List<Trip>> failures = new LinkedHashMap<>();
    for (Robot robot : robots) {
      routes.add(requireNonNull(fleet.commitment(robot)).route());
      for (Conflict conflict :
          fleet.conflicts().involves(robot.index())
              ? fleet.conflictsOf(robot)
              : List.<Conflict>of()) {
        Trip own = tripAt(conflict.own(), conflict.tick());
        Trip other = tripAt(conflict.other(), conflict.tick());
        failures.putIfAbsent(Set.of(own.key(), other.key()), List.of(own, other));
      }
    }
    return new Routing(routes, fleet.services(), List.copyOf(failures.values()));
  }

  private Trip tripAt(Reservation visit, long tick) {
    Robot robot = robots.get(visit.owner());
    Commitment commitment = requireNonNull(fleet.commitment(robot));
    int stop = commitment.guide().stageAfter(commitment.route().folded(tick));
    return new Trip(robot, stop, visit.region());
  }
}
