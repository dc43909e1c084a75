package lariat.smt.tick.sketch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;

/**
 * Turns errands into waypoints, earliest deadline first. An errand of several robots is fixed at
 * the tick when the last can be there, stretched to leave room for giving way. Recurring errands
 * are run once on the way to the loop, and once more in it.
 */
final class Timetable {
  private final Instance instance;
  private final List<Errand> errands;
  private final double stretch;
  private final List<List<Waypoint>> waypoints = new ArrayList<>();
  private final int[] region;
  private final long[] clock;
  private final long[] travelled;
  private final int[] firstWaypoint;
  private final long[] doneAt;
  private final long[] dueAt;
  private final List<Integer> order = new ArrayList<>();
  private final long loopStart;
  private final long period;

  /**
   * The stretch is a factor of 1 or more on travel times. It shapes the guess only, and no time of
   * a plan.
   */
  Timetable(Instance instance, List<Errand> errands, double stretch) {
    this.instance = instance;
    this.errands = errands;
    this.stretch = stretch;
    region = new int[instance.robots().size()];
    clock = new long[region.length];
    travelled = new long[region.length];
    firstWaypoint = new int[errands.size()];
    doneAt = new long[errands.size()];
    dueAt = new long[errands.size()];
    for (int i = 0; i < errands.size(); i++) {
      Errand errand = errands.get(i);
      dueAt[i] =
          Math.min(
              Window.NEVER,
              (errand.after() < 0 ? 0 : dueAt[errand.after()]) + errand.window().upper());
      order.add(i);
    }
    order.sort(
        Comparator.<Integer>comparingLong(i -> dueAt[i])
            .thenComparing(
                i -> errands.get(i).isJoint() && errands.get(i).after() < 0 && isLeaf(i)));
    for (Robot robot : instance.robots()) {
      waypoints.add(new ArrayList<>());
      region[robot.index()] = robot.starts().nextSetBit(0);
    }
    order.forEach(errand -> schedule(errand, 0));
    long ready = readyAt(0);
    boolean recurs = errands.stream().anyMatch(Errand::recurring);
    loopStart = recurs ? ready : ready + 1;
    period = recurs ? scheduleLoop() : commonWait(1);
  }

  List<Waypoint> waypoints(Robot robot) {
    return waypoints.get(robot.index());
  }

  long loopStart() {
    return loopStart;
  }

  long depth() {
    return loopStart + period;
  }

  /** Whether the robot has no errand in the loop, and so stays in one region throughout it. */
  boolean parks(Robot robot) {
    return waypoints(robot).isEmpty()
        || waypoints(robot).get(waypoints(robot).size() - 1).closes() <= loopStart;
  }

  private boolean isLeaf(int index) {
    return index + 1 == errands.size() || errands.get(index + 1).after() != index;
  }

  private long scheduleLoop() {
    int[] anchors = region.clone();
    BitSet patrolling = new BitSet();
    long gap = Window.NEVER;
    for (Errand errand : errands) {
      if (errand.recurring()) {
        errand.places().keySet().forEach(patrolling::set);
        gap = errand.after() < 0 ? Math.min(gap, errand.window().upper()) : gap;
      }
    }
    List<long[]> toAnchor = new ArrayList<>();
    for (Robot robot : instance.robots()) {
      BitSet anchor = new BitSet();
      anchor.set(anchors[robot.index()]);
      toAnchor.add(
          patrolling.get(robot.index()) ? robot.terrain().distancesTo(anchor) : new long[0]);
      limitTo(robot, loopStart);
    }
    Arrays.fill(clock, loopStart);
    patrolling.stream()
        .forEach(
            robot ->
                waypoints
                    .get(robot)
                    .add(new Waypoint(toAnchor.get(robot), loopStart, loopStart, true)));
    order.stream()
        .filter(errand -> errands.get(errand).recurring())
        .forEach(errand -> schedule(errand, loopStart));
    patrolling.stream()
        .forEach(
            robot ->
                clock[robot] =
                    Math.min(Window.NEVER, clock[robot] + toAnchor.get(robot)[region[robot]]));
    long needed = Math.max(1, latestClock() - loopStart);
    long length = commonWait(Math.max(needed, Math.min(gap, readyAt(loopStart) - loopStart)));
    for (int robot : patrolling.stream().toArray()) {
      limitTo(instance.robots().get(robot), loopStart + length);
      waypoints
          .get(robot)
          .add(new Waypoint(toAnchor.get(robot), loopStart + length, loopStart + length, true));
    }
    return length;
  }

  /** Schedules an errand in the round that begins at a tick. */
  private void schedule(int index, long round) {
    Errand errand = errands.get(index);
    boolean again = round > 0 && (errand.after() < 0 || !errands.get(errand.after()).recurring());
    long origin = again ? doneAt[index] : errand.after() < 0 ? 0 : doneAt[errand.after()];
    long opens = again ? round + 1 : origin + errand.window().lower();
    long closes = Math.min(Window.NEVER, origin + errand.window().upper());
    long there = opens;
    for (Map.Entry<Integer, BitSet> place : errand.places().entrySet()) {
      int robot = place.getKey();
      long[] distances = instance.robots().get(robot).terrain().distancesTo(place.getValue());
      clock[robot] = Math.min(Window.NEVER, clock[robot] + distances[region[robot]]);
      if (round == 0) {
        travelled[robot] = Math.min(Window.NEVER, travelled[robot] + distances[region[robot]]);
        firstWaypoint[index] = waypoints.get(robot).size();
      } else if (again && !errand.isJoint() && !errand.window().isEndless()) {
        closes = postponeFirstVisit(index, robot) + errand.window().upper();
      }
      region[robot] = descend(instance.robots().get(robot), distances, region[robot]);
      there = Math.max(there, clock[robot]);
    }
    long stretched = Math.max(there, Math.min(closes, stretched(round, there)));
    doneAt[index] = errand.isJoint() ? stretched : there;
    for (Map.Entry<Integer, BitSet> place : errand.places().entrySet()) {
      int robot = place.getKey();
      long[] distances = instance.robots().get(robot).terrain().distancesTo(place.getValue());
      clock[robot] = doneAt[index];
      waypoints
          .get(robot)
          .add(
              errand.isJoint()
                  ? new Waypoint(distances, stretched, stretched, false)
                  : new Waypoint(distances, opens, Math.max(there, closes), !errand.forTeam()));
    }
  }

  /**
   * Makes a robot's first visit late enough for its second, which it is about to make, sharing its
   * spare time between the two. Returns the new time.
   */
  private long postponeFirstVisit(int index, int robot) {
    Waypoint first = waypoints.get(robot).get(firstWaypoint[index]);
    long needed = clock[robot] - errands.get(index).window().upper() - doneAt[index];
    long spare = loopStart - travelled[robot];
    long opens =
        Math.min(
            first.closes(), doneAt[index] + Math.max(0, Math.min(spare, (needed + spare) / 2)));
    waypoints
        .get(robot)
        .set(
            firstWaypoint[index],
            new Waypoint(first.distances(), opens, first.closes(), first.onArrival()));
    return opens;
  }

  /** When all robots are done with a round. Joint errands have had their stretch already. */
  private long readyAt(long round) {
    long ready = round;
    for (Robot robot : instance.robots()) {
      List<Waypoint> own = waypoints(robot);
      long done = clock[robot.index()];
      long due = own.isEmpty() ? 0 : own.get(own.size() - 1).closes();
      ready = Math.max(ready, Math.max(done, Math.min(due, stretched(round, done))));
    }
    return ready;
  }

  private long latestClock() {
    return Arrays.stream(clock).max().orElse(0);
  }

  private long stretched(long from, long tick) {
    return Math.min(
        Window.NEVER, from + (long) Math.min(Window.NEVER, Math.ceil((tick - from) * stretch)));
  }

  private void limitTo(Robot robot, long tick) {
    waypoints(robot)
        .replaceAll(
            stop ->
                new Waypoint(
                    stop.distances(),
                    stop.opens(),
                    Math.min(stop.closes(), tick),
                    stop.onArrival()));
  }

  /**
   * The least length, of at least so many ticks, in which a robot without errands can wait a whole
   * number of times.
   */
  private long commonWait(long atLeast) {
    BigInteger multiple = BigInteger.ONE;
    for (Robot robot : instance.robots()) {
      int wait = robot.graph().move(region[robot.index()], region[robot.index()]);
      BigInteger ticks = BigInteger.valueOf(wait < 0 ? 1 : robot.terrain().ticks(wait));
      multiple =
          multiple
              .multiply(ticks)
              .divide(multiple.gcd(ticks))
              .min(BigInteger.valueOf(Integer.MAX_VALUE));
    }
    return (atLeast + multiple.longValue() - 1) / multiple.longValue() * multiple.longValue();
  }

  /** The goal at the end of a shortest path. */
  private static int descend(Robot robot, long[] distances, int from) {
    int here = from;
    while (distances[here] > 0 && distances[here] < Window.NEVER) {
      for (int move : robot.terrain().moves(here)) {
        int target = robot.graph().target(move);
        if (distances[target] + robot.terrain().ticks(move) == distances[here]) {
          here = target;
          break;
        }
      }
    }
    return here;
  }
}
