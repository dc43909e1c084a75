package lariat.improve;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import lariat.check.Checker;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.TimedRun;
import lariat.motion.Reservation;
import lariat.motion.ReservationTable;
import lariat.motion.Route;
import lariat.motion.RouteBuilder;
import lariat.motion.Router;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** A plan under revision. It takes an edit only if the tasks, orders and rules still hold. */
final class PlanEditor {
  /** With up to this many whereabouts in the team's task, every edit is held to all of it. */
  private static final int FEW_ATOMS = 200;

  private static final int FEW_SIDES = 8;

  final Instance instance;

  private final Atlas atlas = new Atlas();
  private final ReservationTable traffic;
  private final ReservationTable nobody;

  private final Plan original;
  private final Route[] routes;
  private final Claims claims;
  private final BitSet edited = new BitSet();
  private final List<Landmarks> landmarks = new ArrayList<>();
  private final List<List<Conjunct>> ownTasks = new ArrayList<>();
  private final List<Conjunct> teamTasks = new ArrayList<>();
  private final @Nullable Supports[] supports;
  private final Map<String, Integer> claimants = new HashMap<>();
  private final BitSet goals = new BitSet();
  private final BitSet knownAtoms = new BitSet();
  private final Predicate<Node> isGoal = this::isGoal;
  private final boolean checksEach;
  private final Runnable poll;
  private int teamAtoms;
  private int edits;

  /** What became of an edit. */
  enum Fate {
    TAKEN,
    BREAKS_TASK,
    /** And breaks nothing else. */
    COLLIDES
  }

  /** With {@code checksEach}, an edit must also pass the checker at once, which is slow. */
  PlanEditor(Instance instance, Plan plan, boolean checksEach, Runnable poll) {
    this.instance = instance;
    this.checksEach = checksEach;
    this.poll = poll;
    original = plan;
    claims = new Claims(instance, plan);
    routes = new Route[instance.robots().size()];
    supports = new Supports[routes.length];
    for (Robot robot : instance.robots()) {
      poll.run();
      routes[robot.index()] = Route.of(robot, plan.run(robot.name()));
      // A run may spell out turns of its loop in its prefix.
      Rational travel = instance.tick().times(Rational.of(route(robot).travel()));
      if (travel.compareTo(plan.run(robot.name()).travel()) < 0) {
        edited.set(robot.index());
        edits++;
      }

      landmarks.add(new Landmarks(robot, isGoal, claims.regions(robot)));
      ownTasks.add(conjuncts(robot.task(), robot.index()));
    }
    teamTasks.addAll(conjuncts(instance.teamTask(), -1));
    long horizon = Arrays.stream(routes).mapToLong(route -> route.tick(route.last)).max().orElse(0);
    traffic = new ReservationTable(instance, horizon);
    nobody = new ReservationTable(instance, 0);
    book(routes);
  }

  Route route(Robot robot) {
    return routes[robot.index()];
  }

  Landmarks landmarks(Robot robot) {
    return landmarks.get(robot.index());
  }

  /** What the tasks need of a robot's present route. */
  Supports supports(Robot robot) {
    Supports known = supports[robot.index()];
    if (known == null || !known.isOf(route(robot))) {
      LongArrayList ticks = new LongArrayList();
      claims.addSupports(robot, ticks);
      for (Conjunct conjunct : landmarks(robot).passedBy(route(robot))) {
        if (conjunct.holds(false)) {
          conjunct.addSupports(robot.index(), ticks);
        }
      }
      known = new Supports(route(robot), ticks);
      supports[robot.index()] = known;
    }
    return known;
  }

  /** Whether the tasks single out a robot's region for another robot. */
  boolean isContested(Robot robot, int region) {
    int all = claimants.computeIfAbsent(robot.graph().name(region), this::countClaimants);
    return all > (landmarks(robot).contains(region) ? 1 : 0);
  }

  private int countClaimants(String name) {
    int count = 0;
    for (int i = 0; i < routes.length && count < 2; i++) {
      int region = routes[i].robot.graph().find(name);
      count += region >= 0 && landmarks.get(i).contains(region) ? 1 : 0;
    }
    return count;
  }

  /** The number of edits taken. */
  int edits() {
    return edits;
  }

  void poll() {
    poll.run();
  }

  /** Whether nobody else comes to a region from a tick on. */
  boolean staysFree(Robot robot, int region, long tick) {
    return !traffic.collides(new Reservation(robot.index(), region, tick, Window.NEVER));
  }

  /** Whether a shortest path between two points has less travel than the route. */
  boolean isDetour(Route route, int from, int to) {
    Zone goal = atlas.anywhere(route.robot).sibling(route.region(to));
    return goal.distances().at(route.region(from)) < route.travel(from, to);
  }

  /** A {@link Router#shortcut} for a robot that is alone on the map. */
  @Nullable RouteBuilder shortcutAlone(Route route, int from, int to, IntPredicate open) {
    Zone anywhere = atlas.anywhere(route.robot);
    return Router.shortcut(route, from, to, route.tick(to), anywhere, nobody, open);
  }

  /** A {@link Router#shortcut} between the other robots. */
  @Nullable RouteBuilder shortcut(Route route, int from, int to, long deadline, IntPredicate open) {
    List<Reservation> own = traffic.book(route.robot, List.of());
    Zone anywhere = atlas.anywhere(route.robot);
    RouteBuilder way = Router.shortcut(route, from, to, deadline, anywhere, traffic, open);
    traffic.book(route.robot, own);
    return way;
  }

  Plan plan() {
    return plan(claims.starts());
  }

  private Plan plan(long[] starts) {
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    for (Robot robot : instance.robots()) {
      TimedRun old = original.run(robot.name());
      runs.put(robot.name(), edited.get(robot.index()) ? route(robot).run() : old);
    }
    return new Plan(runs, claims.services(starts));
  }

  /**
   * Takes new routes for some robots, all or none. What held {@link Conjunct#holds strictly} must
   * go on doing so, or a stay would shrink to a drive through.
   */
  Fate offer(Route... proposed) {
    return offer(true, proposed);
  }

  /** Offers a run from another plan, if it has less travel than the robot had at first. */
  void borrow(Robot robot, TimedRun run) {
    TimedRun own = original.run(robot.name());
    if (!run.equals(own) && run.travel().compareTo(own.travel()) < 0) {
      offer(Route.of(robot, run));
    }
  }

  /** As {@link #offer}, by the letter of the semantics. */
  Fate offerLiterally(Route proposed) {
    return offer(false, proposed);
  }

  private Fate offer(boolean keepsSpirit, Route... proposed) {
    poll.run();
    for (Route route : proposed) {
      // Like orders could be served by like turns of a loop, whose travel counts once and never
      // ends.
      if (!route.rests() && route(route.robot).rests() && claims.hasStops(route.robot)) {
        return Fate.BREAKS_TASK;
      }
    }
    long[] starts = claims.startsOn(proposed);
    if (starts == null) {
      return Fate.BREAKS_TASK;
    }
    Route[] others = proposed.clone();
    Set<Conjunct> affected = new LinkedHashSet<>();
    for (Route route : proposed) {
      affected.addAll(ownTasks.get(route.robot.index()));
      affected.addAll(landmarks(route.robot).touched(route, route(route.robot)));
    }
    exchange(others);
    Fate fate = Fate.BREAKS_TASK;
    try {
      if (allHold(affected)
          && (teamAtoms > FEW_ATOMS || allHold(teamTasks))
          && (!keepsSpirit || keepsSpirit(affected, others))) {
        fate = take(others, proposed, starts);
      }
    } finally {
      if (fate != Fate.TAKEN) {
        exchange(others);
      }
    }
    return fate;
  }

  private Fate take(Route[] old, Route[] proposed, long[] starts) {
    if (proposed.length == 1 && collides(proposed[0], old[0])) {
      return Fate.COLLIDES;
    }
    book(proposed);
    boolean collides = false;
    for (int i = 0; i < proposed.length; i++) {
      collides = collides || (proposed.length > 1 && collides(proposed[i], old[i]));
      edited.set(proposed[i].robot.index());
    }
    if (collides
        || (checksEach && !Checker.check(instance.problem(), plan(starts), poll).satisfied())) {
      book(old);
      return collides ? Fate.COLLIDES : Fate.BREAKS_TASK;
    }
    claims.take(starts);
    edits++;
    return Fate.TAKEN;
  }

  /** Only the visits that an old route without collisions does not have can collide. */
  private boolean collides(Route route, Route old) {
    long from = route.tick(Math.max(0, route.firstDifference(old) - 1));
    int shared = route.pointsSharedAtEnd(old);
    long until = shared == 0 ? Window.NEVER : route.tick(route.last - shared + 1);
    for (Reservation visit : route.reservations(instance, Window.NEVER)) {
      if (visit.until() >= from && visit.from() <= until && traffic.collides(visit)) {
        return true;
      }
    }
    return false;
  }

  private void book(Route[] booked) {
    for (Route route : booked) {
      traffic.book(route.robot, route.reservations(instance, Window.NEVER));
    }
  }

  private boolean keepsSpirit(Set<Conjunct> affected, Route[] others) {
    for (Conjunct conjunct : affected) {
      if (!conjunct.holds(true)) {
        exchange(others);
        try {
          if (conjunct.holds(true)) {
            return false;
          }
        } finally {
          exchange(others);
        }
      }
    }
    return true;
  }

  /** Puts these routes on the editor, and the ones that they replace into the array. */
  private void exchange(Route[] others) {
    for (int i = 0; i < others.length; i++) {
      Route incoming = others[i];
      others[i] = route(incoming.robot);
      routes[incoming.robot.index()] = incoming;
    }
  }

  private static boolean allHold(Collection<Conjunct> conjuncts) {
    for (Conjunct conjunct : conjuncts) {
      if (!conjunct.holds(false)) {
        return false;
      }
    }
    return true;
  }

  private List<Conjunct> conjuncts(Node task, int owner) {
    List<Conjunct> conjuncts = new ArrayList<>();
    for (Node node : task.conjuncts()) {
      Conjunct conjunct = asItIsMet(node, owner);
      conjuncts.add(conjunct);
      for (Node atom : conjunct.atoms) {
        landmarks.get(atom.robot()).add(atom, conjunct);
        teamAtoms += owner < 0 ? 1 : 0;
      }
    }
    return conjuncts;
  }

  /** Who does a job stays as it is, so of a wide choice only one side that holds is kept. */
  private Conjunct asItIsMet(Node node, int owner) {
    boolean isWide = node.kind() == Node.Kind.OR && node.operands().size() > FEW_SIDES;
    for (Node side : isWide ? node.operands() : List.<Node>of()) {
      Conjunct one = new Conjunct(side, routes, owner, isGoal, poll);
      if (one.holds(false) && one.holds(true)) {
        return one;
      }
    }
    return new Conjunct(node, routes, owner, isGoal, poll);
  }

  private boolean isGoal(Node atom) {
    if (!knownAtoms.get(atom.id())) {
      knownAtoms.set(atom.id());
      int size = instance.robots().get(atom.robot()).graph().size();
      goals.set(atom.id(), 2 * atom.regions().cardinality() <= size);
    }
    return goals.get(atom.id());
  }
}
