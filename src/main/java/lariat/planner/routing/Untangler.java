package lariat.planner.routing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.motion.Commitment;
import lariat.planner.demand.Reading;

/**
 * Re-routes small groups for as long as that removes conflicts, as MAPF-LNS2 does (Li and others,
 * 2022).
 */
final class Untangler {
  /** A group whose searches expand more labels than this tries the patience as several would. */
  private static final int GROUP_EFFORT = 4000;

  /** A group that gets whole routes from fewer labels than this tries the patience only in part. */
  private static final int SMALL_EFFORT = 200;

  private static final double SMALL_PART = 0.25;

  /** Once so much patience is used up, the {@link ConflictHistory} is kept and heeded. */
  private static final int STUCK = 8;

  /** Searches take more care while there is no gain, but beyond this they mostly flood in vain. */
  private static final int MOST_CARE = 12;

  private static final int GROUPS_PER_CONFLICT = 10;
  private static final int GROUPS_PER_CONFLICT_IN_FLEET = 3;

  /** For a last conflict: to go back to Z3 costs as much as one group for so many robots. */
  private static final int ROBOTS_PER_GROUP = 12;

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

  private final boolean isFleet;

  Untangler(Instance instance, Fleet fleet, SplittableRandom random) {
    this.fleet = fleet;
    this.random = random;
    robots = instance.robots();
    misses = new int[robots.size()];
    isFleet = Reading.isFleet(instance);
    neighbourhoods = new Neighbourhoods(instance, fleet, random);
    history = new ConflictHistory(instance, fleet, random);
  }

  /** Ends once so many groups in a row, about, have brought no gain. All must have routes. */
  void untangle(int patience) {
    double idle = 0;
    fleet.recount();
    int fewest = fleet.conflicts().count();
    boolean mayKeepTime = robots.size() <= FleetRouter.FEW_ROBOTS;
    // The routes that were changed since the conflicts were fewest, as they were then.
    Map<Robot, Commitment> best = new LinkedHashMap<>();
    while (fleet.conflicts().count() > 0 && idle < limit(patience)) {
      long effort = fleet.effort();
      Neighbourhoods.Group group = neighbourhoods.next(Math.min(1, idle / patience));
      boolean isWhole = group.stretch().equals(Conflicts.Stretch.ALWAYS);
      group.robots().forEach(one -> best.putIfAbsent(one, requireNonNull(fleet.commitment(one))));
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
      if (fleet.conflicts().count() <= fewest) {
        idle = fleet.conflicts().count() < fewest ? 0 : idle;
        fewest = fleet.conflicts().count();
        best.clear();
      }
    }
    if (isFleet && !best.isEmpty()) {
      // Conflicts that were risked to get out of a jam have nothing to tell Z3.
      best.keySet().forEach(fleet::clear);
      best.forEach(fleet::place);
      fleet.recount();
    }
  }

  /** In a fleet, ten short searches gain more than one long one. */
  private int care(double idle) {
    int care = random.nextInt(1 + Math.min(MOST_CARE, (int) idle));
    return 1 + (isFleet ? random.nextInt(1 + random.nextInt(1 + care)) : care);
  }

  /** Each conflict that is left deserves a few groups. Those of a fleet are sooner left to Z3. */
  private double limit(int patience) {
    long conflicts = fleet.conflicts().count();
    if (isFleet) {
      return patience / 2.0
          + (double) robots.size() / ROBOTS_PER_GROUP / conflicts
          + Math.min(robots.size(), GROUPS_PER_CONFLICT_IN_FLEET * conflicts);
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
            robot ->
                fleet.routeAfresh(robot, Tempo.PUNCTUAL) && fleet.conflicts().count() < before)) {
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
}
