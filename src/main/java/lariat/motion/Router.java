package lariat.motion;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import lariat.instance.Terrain;
import lariat.instance.Window;
import lariat.model.Graph;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * One search for one robot's route: safe-interval path planning (Phillips and Likhachev, 2011) with
 * conflicts as a cost (Li and others, 2022), through stops whose times may slide.
 */
public final class Router {
  private static final int MOST_ROUNDS = 12;
  private static final int LEAST_PATIENCE = 10_000;
  private static final int PATIENCE_PER_REGION = 6;

  /** A tour of many legs may get stuck in each, and so has less patience for one. */
  private static final int MANY_LEGS = 8;

  private static final int IMPATIENCE = 4;
  private static final int LUCK_BITS = 4;
  private static final int LABELS_PER_POLL = 96;

  private final Tour tour;
  private final Obstacles obstacles;
  private final Terrain terrain;
  private final Graph graph;
  private final long[] waits;
  private final Waiting waiting;
  private final long limit;
  private final SplittableRandom random;
  private final Frontier frontier;
  private final Endings endings;
  private IntPredicate open = region -> true;
  private long travelToBeat = Window.NEVER;
  private int furthest;

  /** The slack of the last move tried, if setting out on it started a clock; else -1. */
  private long slackOnTheClock;

  /**
   * No route starts its loop after the limit.
   *
   * @param care the labels for which it looks for a way round a conflict
   */
  public Router(Tour tour, Obstacles obstacles, long limit, int care, SplittableRandom random) {
    this.tour = tour;
    this.obstacles = obstacles;
    waits = tour.rest.waits();
    this.limit = limit;
    this.random = random;
    terrain = tour.robot.terrain();
    graph = terrain.graph();
    waiting = new Waiting(terrain, waits, obstacles);
    int patience = LEAST_PATIENCE + PATIENCE_PER_REGION * graph.size();
    boolean isLong = tour.legs(tour.stops.size()) >= MANY_LEGS && Atlas.usualWait(tour.robot) > 0;
    int most = isLong ? patience / IMPATIENCE : patience;
    int own = Math.min(most, care);
    frontier = new Frontier(own, MOST_ROUNDS * own + 1, terrain, obstacles::wayRound);
    endings = new Endings(tour, obstacles, waits);
  }

  /** A thorough search is slower, and less likely to miss a route. */
  public Router thorough(boolean isThorough) {
    waiting.isThorough = isThorough;
    return this;
  }

  /** A route with few conflicts, or null if none was found that meets the tour. */
  public @Nullable Commitment search(TimeBounds bounds, Guide guide, Runnable poll) {
    BitSet starts = tour.robot.starts();
    for (int start = starts.nextSetBit(0); start >= 0; start = starts.nextSetBit(start + 1)) {
      TourState state = new TourState(tour, guide.narrow(bounds)).hold(start, 0, 1, 0);
      if (state != null) {
        offer(null, goal(state, null), start, 0, 0, 0);
      }
    }
    for (Label label = frontier.take(); label != null; label = frontier.take()) {
      if (frontier.taken() % LABELS_PER_POLL == 0) {
        poll.run();
      }
      Commitment whole = label.isWhole() ? endings.commitment(label) : null;
      if (whole != null) {
        return whole;
      }
      if (!label.isWhole() && !follows(label, guide.from(label))) {
        expand(label);
      }
    }
    return null;
  }

  /**
   * The way of least travel from one point of a route to another, through open regions and without
   * a conflict. It arrives by a deadline, and may stay for as long as the route does.
   *
   * @param traffic without the robot's own reservations
   * @return null if none has less travel than the route
   */
  public static @Nullable RouteBuilder shortcut(
      Route route,
      int from,
      int to,
      long deadline,
      Zone anywhere,
      ReservationTable traffic,
      IntPredicate open) {
    long leaves = to == route.loop && route.rests() ? Window.NEVER : route.tick(to + 1) - 1;
    Timepoint arrival = new Timepoint(1, 0);
    Zone goal = anywhere.sibling(route.region(to));
    List<ZoneConstraint> stop =
        List.of(ZoneConstraint.stay(goal, arrival, new Timepoint(0, leaves), false));
    Tour tour = new Tour(route.robot, stop, List.of(), stop, anywhere, Tour.Loop.NONE);
    Router router =
        new Router(
            tour,
            new Obstacles(tour, traffic, Map.of()),
            deadline,
            Integer.MAX_VALUE,
            new SplittableRandom(0));
    router.open = open;
    router.travelToBeat = route.travel(from, to);
    TimeBounds bounds = new TimeBounds(new long[2][2], new long[2], new long[] {0, deadline});
    return router.firstStop(new TourState(tour, bounds), route.region(from), route.tick(from));
  }

  /** The most stops that any partial route has put behind it. */
  public int furthest() {
    return furthest;
  }

  /** The labels expanded: a measure of work that is the same on every machine. */
  public int effort() {
    return frontier.taken();
  }

  private @Nullable RouteBuilder firstStop(TourState state, int start, long tick) {
    offer(null, goal(state, null), start, tick, tick, 0);
    Label label = frontier.take();
    for (; label != null && label.stage == 0; label = frontier.take()) {
      expand(label);
    }
    return label == null ? null : label.points();
  }

  /** Makes an earlier move again, unless the wait for it is new and in somebody's way. */
  private boolean follows(Label label, Guide.@Nullable Move move) {
    if (move == null || label.goal.state.isInLoop()) {
      return false;
    }
    long ticks = ticksFrom(label.region, move.target());
    Timetable here = obstacles.at(label.region, false);
    int conflicts = here.count(label.entered, move.arrival());
    if (waiting.until(label.region, label.time + ticks, move.arrival()) != move.arrival()
        || (conflicts > 0 && label.entered != move.entered())) {
      return false;
    }
    enter(label, move.target(), ticks, move.arrival(), label.earlierConflicts + conflicts, here);
    label.replayed = frontier.commitToChildOf(label);
    return label.replayed;
  }

  private void expand(Label label) {
    TourState state = label.goal.state;
    int region = label.region;
    if (state.staying().isEmpty() || state.isThrough()) {
      furthest = Math.max(furthest, state.stage());
    }
    if (label.goal.distances.at(region) == 0) {
      if (state.isThrough()) {
        end(label);
      } else {
        reachStop(label);
      }
    }
    boolean bordersNoWait = false;
    slackOnTheClock = -1;
    for (int move = graph.firstMove(region); move < graph.firstMove(region + 1); move++) {
      int target = graph.target(move);
      if (target != region
          && terrain.isUsable(target)
          && label.goal.distances.at(target) < Window.NEVER
          && open.test(target)) {
        leave(label, target, terrain.ticks(move));
        bordersNoWait |= waits[target] == 0;
      }
    }
    // Beyond a region without a wait nothing can be made up for, so each departure counts. And
    // where a deadline counts from the departure, a later one may let traffic further on pass.
    if ((bordersNoWait || slackOnTheClock >= 0)
        && waits[region] > 0
        && waiting.isBusy(label.goal, label.time)) {
      long pause =
          bordersNoWait
              ? 1
              : Math.max(random.nextLong(slackOnTheClock + 1), terrain.shortestMove());
      long since = bordersNoWait ? label.time : Math.max(label.time, state.heldUntil() - 1);
      long time = waiting.until(region, label.time, since + pause);
      offer(label, label.goal, region, label.entered, time, label.earlierConflicts);
    }
  }

  private void end(Label label) {
    Label whole = endings.complete(label);
    if (whole != null) {
      frontier.add(whole);
    }
  }

  private void reachStop(Label label) {
    TourState state = label.goal.state;
    if (state.stage() == tour.leavesBefore && state.loopRegion() < 0) {
      return;
    }
    boolean arrives = state.next().arrives();
    long time = arrives ? waiting.until(label.region, label.time, label.goal.due) : label.time;
    // Where the robot can wait, which of its arrivals counts is left open until it sets out.
    boolean fixes = arrives && (waits[label.region] == 0 || state.next().underWayFrom() != null);
    TourState reached =
        fixes
            ? state.arrive(time, label.lastSetOut(time))
            : state.stay(arrives ? time : label.entered);
    if (reached != null) {
      reached =
          reached.hold(label.region, label.entered, Math.max(time + 1, reached.heldUntil()), 0);
    }
    if (reached != null) {
      offer(label, goal(reached, null), label.region, label.entered, time, label.earlierConflicts);
      Timetable held = obstacles.at(label.region, state.isInLoop());
      frontier.tolerate(label, label.goal.unavoidable(held, label.entered, reached.heldUntil()));
    }
  }

  /** Moves on at once, and at each later tick at which something has got out of the way. */
  private void leave(Label label, int target, long ticks) {
    Goal goal = label.goal;
    TourState state = goal.state;
    long soonest = state.released(target, ticks);
    boolean waitable = waits[label.region] > 0;
    if (waitable && state.isInLoop() && state.loopRegion() < 0) {
      // A loop that starts early would have to close early.
      long due = state.bounds().earliest(tour.stops.get(tour.anchor).from());
      soonest = Math.max(soonest, due + ticks);
    }
    enterFrom(label, target, ticks, soonest);
    if (waitable && waits[target] == 0 && goal.due - goal.distances.at(target) > soonest) {
      enterFrom(
          label, target, ticks, goal.due - goal.distances.at(target) - waits[label.region] + 1);
    }
    if (waitable && tour.restricted.get(target)) {
      for (ZoneConstraint keepOut : tour.keepOutsOf(target)) {
        long over = state.bounds().earliest(keepOut.to()) + 1;
        if (over > Math.max(soonest, label.time + ticks)) {
          enterFrom(label, target, ticks, over);
        }
      }
    }
  }

  private void enterFrom(Label label, int target, long ticks, long soonest) {
    long latest = label.goal.deadline - label.goal.distances.at(target);
    long arrival = waiting.until(label.region, label.time + ticks, soonest);
    if (arrival > latest) {
      return;
    }
    boolean inLoop = label.goal.state.isInLoop();
    Timetable here = obstacles.at(label.region, inLoop);
    int conflicts = label.earlierConflicts + here.count(label.entered, arrival);
    enter(label, target, ticks, arrival, conflicts, here);
    if (waits[label.region] == 0) {
      return;
    }
    Timetable there = obstacles.at(target, inLoop);
    if (!obstacles.reserves || !there.equals(obstacles.holders(target, inLoop))) {
      enterAfter(there, 0, label, target, ticks, arrival, conflicts);
    }
    if (obstacles.reserves) {
      enterAfter(
          obstacles.holders(target, inLoop), ticks, label, target, ticks, arrival, conflicts);
      enterAfter(
          obstacles.oncoming(label.region, target, inLoop),
          ticks,
          label,
          target,
          ticks,
          arrival,
          conflicts);
    }
  }

  /**
   * Puts an arrival off until some ticks after each end in a timetable, if the way is free then.
   */
  private void enterAfter(
      Timetable ends, long lag, Label label, int target, long ticks, long first, int conflicts) {
    if (ends.size() == 0) {
      return;
    }
    boolean inLoop = label.goal.state.isInLoop();
    Timetable here = obstacles.at(label.region, inLoop);
    Timetable there = obstacles.at(target, inLoop);
    long latest =
        Math.min(label.goal.deadline - label.goal.distances.at(target), here.nextStart(first));
    long arrival = first;
    for (int i = ends.endedBy(first - lag); i < ends.size() && ends.end(i) + lag <= latest; i++) {
      long later = waiting.until(label.region, arrival, ends.end(i) + lag);
      if (later > arrival
          && later <= latest
          && there.count(later, later + 1) == 0
          && (!obstacles.reserves
              || obstacles.onTheWay(label.region, target, later - ticks, later, inLoop) == 0)) {
        enter(label, target, ticks, later, conflicts, here);
      }
      arrival = later;
    }
  }

  private void enter(
      Label label, int target, long ticks, long arrival, int conflicts, Timetable here) {
    Goal goal = label.goal;
    long nextStop = arrival + goal.distances.at(target);
    TourState state = goal.state.hold(label.region, label.entered, arrival, nextStop);
    state = state == null ? null : state.enter(target, arrival, ticks, waits[label.region]);
    state = state == null ? null : state.hold(target, arrival, arrival + 1, nextStop);
    if (state != null) {
      state = state.depart(label.region, arrival - ticks);
      int onTheWay =
          obstacles.reserves
              ? obstacles.onTheWay(
                  label.region, target, arrival - ticks, arrival, goal.state.isInLoop())
              : here.size() > 0 && here.arriving(obstacles.place(target), arrival) >= 0 ? 1 : 0;
      @SuppressWarnings("ReferenceEquality")
      Goal next = state == goal.state ? goal : goal(state, goal);
      if (next.deadline < goal.deadline) {
        slackOnTheClock = Math.max(slackOnTheClock, next.deadline - nextStop);
      }
      offer(label, next, target, arrival, arrival, conflicts + onTheWay);
    }
  }

  private void offer(
      @Nullable Label parent,
      Goal goal,
      int region,
      long entered,
      long time,
      int earlierConflicts) {
    long way = goal.distances.at(region);
    if ((way == 0 && !goal.state.isThrough() ? entered : time + way) > goal.deadline) {
      return;
    }
    TourState state = goal.state;
    Timetable held = obstacles.at(region, state.isInLoop());
    int started = held.startedBy(time);
    int ended = held.endedBy(entered);
    long until = state.heldUntil();
    int conflicts = earlierConflicts + (until > time ? held.startedBy(until - 1) : started) - ended;
    boolean saves = travelToBeat < Window.NEVER;
    long travel = saves && parent != null ? parent.travel + ticksFrom(parent.region, region) : 0;
    if (saves && (conflicts > 0 || travel + way >= travelToBeat)) {
      return;
    }
    long key = Frontier.mix(region, state.stage() << 8 | state.staying().size());
    key = Frontier.mix(key, (long) (started + ended) << 16 | state.keepOutsOver(region, entered));
    key = Frontier.mix(key, waiting.timeClass(goal, region, entered, time));
    if (!frontier.covers(key, time, goal.deadline, conflicts, travel)) {
      Label label = new Label(parent, goal, region, entered, time, earlierConflicts);
      label.conflicts = conflicts;
      label.travel = travel;
      if (waits[region] > 0) {
        label.surplus = Math.max(0, goal.ready - way - held.start(started));
      }
      label.estimate = saves ? travel + way : label.estimate;
      // A robot that cannot wait is better off having used up the time that it must pass.
      boolean drifts = waits[region] == 0 && !tour.waitsAtStart;
      label.order = (drifts ? -time : time) << LUCK_BITS | random.nextInt(1 << LUCK_BITS);
      frontier.add(key, label);
    }
  }

  private long ticksFrom(int region, int target) {
    return region == target ? 0 : terrain.ticks(graph.move(region, target));
  }

  private Goal goal(TourState state, @Nullable Goal before) {
    return new Goal(state, obstacles, waits, limit, before);
  }
}
