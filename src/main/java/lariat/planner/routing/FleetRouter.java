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
import lariat.instance.Window;
import lariat.motion.Commitment;
import lariat.motion.Crowd;
import lariat.motion.Guide;
import lariat.motion.Reservation;
import lariat.motion.Route;
import lariat.planner.demand.Reading;
import lariat.planner.schedule.Agenda;
import lariat.planner.schedule.Trip;
import org.jspecify.annotations.Nullable;

/**
 * Routes every robot in turn, and then re-routes small groups for as long as that removes
 * conflicts, as MAPF-LNS2 does (Li and others, 2022).
 */
public final class FleetRouter {
  /** How often one robot may push its partners out of the way. */
  private static final int MOST_PROMOTIONS = 2;

  /** A group whose searches expand more labels than this tries the patience as several would. */
  private static final int GROUP_EFFORT = 4000;

  /** A group that gets whole routes from fewer labels than this tries the patience only in part. */
  private static final int SMALL_EFFORT = 200;

  private static final double SMALL_PART = 0.25;

  /** Once so much patience is used up, the {@link ConflictHistory} is kept and heeded. */
  private static final int STUCK = 8;

  /** With more robots, the schedule hardly ever foresees all that they meet. */
  private static final int FEW_ROBOTS = 30;

  /** Searches take more care while there is no gain, but beyond this they mostly flood in vain. */
  private static final int MOST_CARE = 12;

  private static final int GROUPS_PER_CONFLICT = 10;
  private static final int GROUPS_PER_CONFLICT_IN_LOOPS = 3;

  /** With more conflicts than this before all have their first route, robots are in a crowd. */
  private static final int CROWDED = 3;

  /** The times that robots in a crowd must be able to cross the map, beyond their own way. */
  private static final int CROSSINGS = 3;

  /** The patience is so many times as long for the last conflicts of long tours. */
  private static final long LAST_EFFORT = 4;

  /** A group that has failed before mostly tries as it did, and now and then otherwise. */
  private static final List<Tempo> VARIED =
      List.of(Tempo.HASTY, Tempo.PUNCTUAL, Tempo.IDLE, Tempo.IDLE);

  /** A robot that is walled in at its stop had better stay there, which only a try shows. */
  private static final double BREAKS_IF_VARIED = 0.6;

  private final List<Robot> robots;
  private final SplittableRandom random;
  private final Fleet fleet;
  private final Neighbourhoods neighbourhoods;
  private final ConflictHistory history;

  /** For each robot, the searches in a row that have found no route. */
  private final int[] misses;

  private final boolean hasManyLoops;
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
    this.random = random;
    fleet = new Fleet(instance, agenda, before, random, poll);
    mayMoveInLockstep = agenda.targets().period() == 0 && Crowd.suits(instance);
    misses = new int[robots.size()];
    hasManyLoops = agenda.targets().period() > 0 && Reading.isFleet(instance);
    neighbourhoods = new Neighbourhoods(instance, fleet, hasManyLoops, random);
    history = new ConflictHistory(robots.size(), fleet, random);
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
    untangle(patience);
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
        || routeAfresh(robot, usual)
        || routeAfresh(robot, usual == Tempo.EAGER ? Tempo.PUNCTUAL : Tempo.EAGER)
        || (fleet.partners(robot, false).cardinality() > 1 && routeAfresh(robot, Tempo.HASTY))
        || fleet.routeBlindly(robot, Tempo.PUNCTUAL)
        || fleet.routeBlindly(robot, Tempo.HASTY);
  }

  private boolean routeAfresh(Robot robot, Tempo tempo) {
    return fleet.route(robot, tempo, Guide.NONE, Conflicts.Stretch.ALWAYS);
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

  private void untangle(int patience) {
    double idle = 0;
    fleet.recount();
    int fewest = fleet.conflicts().count();
    boolean mayKeepTime = robots.size() <= FEW_ROBOTS;
    while (fleet.conflicts().count() > 0 && idle < limit(patience)) {
      long effort = fleet.effort();

      Neighbourhoods.Group group = neighbourhoods.next(Math.min(1, idle / patience));
      boolean isWhole = group.stretch().equals(Conflicts.Stretch.ALWAYS);
      fleet.setCare(care(idle));
      reroute(group, idle > 0, idle > STUCK);
      long labels = fleet.effort() - effort;
      long groups = 1 + labels / GROUP_EFFORT;
      idle +=
          isWhole && labels < SMALL_EFFORT
              ? Math.max(SMALL_PART, (double) labels / SMALL_EFFORT)
              : groups;
      if (idle > STUCK && mayKeepTime) {
        mayKeepTime = false;
        keepTime();
      }
      if (fleet.conflicts().count() == 0) {
        fleet.recount();
      }
      if (fleet.conflicts().count() < fewest) {
        fewest = fleet.conflicts().count();
        idle = 0;
      }
    }
  }

  /** Among many loops, ten short searches gain more than one long one. */
  private int care(double idle) {
    int care = random.nextInt(1 + Math.min(MOST_CARE, (int) idle));
    return 1 + (hasManyLoops ? random.nextInt(1 + random.nextInt(1 + care)) : care);
  }

  /**
   * Each conflict that is left deserves a few groups. Those of many loops are sooner left to Z3.
   */
  private double limit(int patience) {
    long conflicts = fleet.conflicts().count();
    if (hasManyLoops) {
      return patience / 2.0 + Math.min(robots.size(), GROUPS_PER_CONFLICT_IN_LOOPS * conflicts);
    }
    return patience * (fleet.conflicts().areNearlyGone() ? LAST_EFFORT : 1)
        + Math.min(robots.size(), GROUPS_PER_CONFLICT * conflicts);
  }

  /** A tight schedule may work only if all keep to it at once, which no small group finds. */
  private void keepTime() {
    int before = fleet.conflicts().count();
    List<Commitment> old =
        robots.stream().map(robot -> requireNonNull(fleet.commitment(robot))).toList();
    robots.forEach(fleet::lift);
    if (!robots.stream()
        .allMatch(
            robot -> routeAfresh(robot, Tempo.PUNCTUAL) && fleet.conflicts().count() < before)) {
      robots.forEach(fleet::lift);
      robots.forEach(robot -> fleet.place(robot, old.get(robot.index())));
    }
  }

  /** Keeps the new routes of a group unless their conflicts are more, or weigh more. */
  private void reroute(Neighbourhoods.Group group, boolean varies, boolean isStuck) {
    // A search that fails is the dearest, so the others mostly go round a robot whose searches do.
    List<Robot> members = new ArrayList<>(group.robots());
    members.removeIf(
        robot -> misses[robot.index()] > 1 && random.nextInt(misses[robot.index()]) > 0);
    if (members.isEmpty()) {
      return;
    }
    int before = fleet.conflicts().count();
    if (isStuck) {
      members.forEach(history::note);
    }
    long cost = history.cost(members);
    List<Commitment> old = new ArrayList<>();
    for (Robot robot : members) {
      old.add(requireNonNull(fleet.commitment(robot)));
      fleet.lift(robot, group.stretch(), group.trace(), group.parkingFrom());
    }
    if (isStuck) {
      history.holdSpots(members);
    }
    boolean kept = true;
    for (int i = 0; i < members.size() && kept; i++) {
      Tempo tempo =
          varies && random.nextBoolean()
              ? VARIED.get(random.nextInt(VARIED.size()))
              : fleet.usualTempo(members.get(i));
      Robot member = members.get(i);
      int index = member.index();
      boolean takesBreaks =
          fleet.part(member).hasBreaks() && (!varies || random.nextDouble() < BREAKS_IF_VARIED);
      boolean isRouted =
          takesBreaks
              ? fleet.routeWithBreaks(member, tempo)
              : fleet.route(member, tempo, old.get(i).guide(), group.stretch());
      misses[index] = isRouted ? 0 : misses[index] + 1;
      kept = isRouted && history.cost(members) <= cost;
    }
    neighbourhoods.reward(kept ? before - fleet.conflicts().count() : 0);
    if (!kept) {
      members.forEach(
          robot -> fleet.lift(robot, Conflicts.Stretch.NEVER, Trace.NOTHING, Window.NEVER));
      if (isStuck) {
        history.releaseSpots(members);
      }
      for (int i = 0; i < members.size(); i++) {
        fleet.place(members.get(i), old.get(i));
      }
    }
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
