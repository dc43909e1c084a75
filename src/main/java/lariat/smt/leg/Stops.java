package lariat.smt.leg;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.instance.Window;
import lariat.model.TimedRun;
import lariat.smt.GiveUpException;

/**
 * The regions at which a robot's legs may end, and the shortest paths between them.
 *
 * <p>A label that holds in at most half of the regions is a <em>goal</em>, and counts only at
 * stops. Of any other, the regions where it fails are <em>guarded</em>: no leg passes through them.
 */
final class Stops {
  private static final int MOST_PER_LABEL = 6;
  private static final int LONGEST_PATH = 5_000_000;

  private final Robot robot;
  private final Terrain terrain;
  private final BitSet open;
  private final boolean allOpen;
  private final BitSet destinations = new BitSet();
  private final int[] regions;
  private final long[][] distances;
  private final Map<Integer, Optional<Padding>> paddings = new HashMap<>();

  Stops(Robot robot, List<Node> whereabouts) {
    this.robot = robot;
    terrain = robot.terrain();
    open = terrain.usable();
    for (Node node : whereabouts) {
      BitSet named = terrain.usable();
      if (isGoal(node, robot)) {
        named.and(node.regions());
      } else {
        named.andNot(node.regions());
        open.andNot(named);
      }
      destinations.or(nearest(named, MOST_PER_LABEL));
    }
    allOpen = open.equals(terrain.usable());
    if (!allOpen) {
      // Somewhere to wait that breaks no rule.
      destinations.or(nearest(open, 1));
    }
    BitSet all = nearest(robot.starts(), MOST_PER_LABEL);
    all.or(destinations);
    regions = all.stream().toArray();
    distances = new long[regions.length][];
  }

  Robot robot() {
    return robot;
  }

  int size() {
    return regions.length;
  }

  int region(int stop) {
    return regions[stop];
  }

  /** Whether legs may end here; a start that is not needed again is no destination. */
  boolean isDestination(int stop) {
    return destinations.get(regions[stop]);
  }

  static boolean isGoal(Node whereabouts, Robot robot) {
    return 2 * whereabouts.regions().cardinality() <= robot.graph().size();
  }

  boolean canWait(int stop) {
    return robot.graph().move(regions[stop], regions[stop]) >= 0;
  }

  /** The ticks of a leg: 0 from a stop to itself, and {@link Window#NEVER} if there is none. */
  long distance(int from, int to) {
    return distancesTo(to)[regions[from]];
  }

  /** The ticks of a leg's first move, during which the robot still counts as being at the stop. */
  long firstMove(int from, int to) {
    return from == to ? 0 : terrain.ticks(bestMove(regions[from], to));
  }

  /**
   * The ticks of one wait at a stop, or where there is none of the shortest round trip; {@link
   * Window#NEVER} if neither exists.
   */
  long idle(int stop) {
    int move = idleMove(stop);
    return move < 0 ? Window.NEVER : roundTrip(move, stop);
  }

  /** Whether the robot can go on for ever from a stop without entering a guarded region. */
  boolean canEndAt(int stop) {
    return canWait(stop) || terrain.confinedTo(open).moves(regions[stop]).length > 0;
  }

  /** The round trips from a stop, unless it is guarded. */
  Optional<Padding> padding(int stop) {
    return paddings.computeIfAbsent(
        stop,
        unused ->
            Padding.of(
                Arrays.stream(roundTrips(stop))
                    .mapToLong(move -> roundTrip(move, stop))
                    .toArray()));
  }

  void appendPadding(int stop, long ticks, IntArrayList path) {
    for (long left = ticks; left > 0; ) {
      Padding padding = padding(stop).orElseThrow();
      int trip = padding.firstTrip(left);
      appendRoundTrip(roundTrips(stop)[trip], stop, path);
      left -= padding.length(trip);
    }
  }

  void appendIdle(int stop, IntArrayList path) {
    appendRoundTrip(idleMove(stop), stop, path);
  }

  /** Extends a path to a stop. */
  void appendLeg(int to, IntArrayList path) {
    for (int here = path.get(path.size() - 1); here != regions[to]; ) {
      here = robot.graph().target(bestMove(here, to));
      path.add(here);
    }
  }

  /** The run that ends a path by waiting, or else by wandering through open regions. */
  TimedRun finish(int stop, IntArrayList path) {
    if (!canWait(stop)) {
      return robot.wanderOn(path.toArray(), terrain.confinedTo(open));
    }
    path.add(regions[stop]);
    return robot.lasso(path.toArray(), path.size() - 2);
  }

  private void appendRoundTrip(int firstMove, int stop, IntArrayList path) {
    if (path.size() > LONGEST_PATH) {
      throw new GiveUpException("the plan has more than " + LONGEST_PATH + " moves");
    }
    path.add(robot.graph().target(firstMove));
    appendLeg(stop, path);
  }

  /** The first moves of the round trips. */
  private int[] roundTrips(int stop) {
    return Arrays.stream(terrain.moves(regions[stop]))
        .filter(
            move ->
                open.get(regions[stop])
                    && open.get(robot.graph().target(move))
                    && roundTrip(move, stop) < Window.NEVER)
        .toArray();
  }

  private long roundTrip(int firstMove, int stop) {
    int target = robot.graph().target(firstMove);
    return terrain.ticks(firstMove) + (target == regions[stop] ? 0 : distancesTo(stop)[target]);
  }

  private int idleMove(int stop) {
    return canWait(stop)
        ? robot.graph().move(regions[stop], regions[stop])
        : bestMove(regions[stop], stop);
  }

  private int bestMove(int region, int to) {
    long[] toStop = distancesTo(to);
    int best = -1;
    long least = Window.NEVER;
    for (int move : terrain.moves(region)) {
      int target = robot.graph().target(move);
      if ((open.get(target) || target == regions[to])
          && terrain.ticks(move) + toStop[target] < least) {
        least = terrain.ticks(move) + toStop[target];
        best = move;
      }
    }
    return best;
  }

  private long[] distancesTo(int stop) {
    if (distances[stop] == null) {
      BitSet target = new BitSet();
      target.set(regions[stop]);
      distances[stop] =
          allOpen ? terrain.distancesTo(target) : terrain.distancesThrough(open, target);
    }
    return distances[stop];
  }

  private BitSet nearest(BitSet candidates, int most) {
    if (candidates.cardinality() <= most) {
      return candidates;
    }
    BitSet chosen = new BitSet();
    candidates.stream()
        .boxed()
        .sorted(Comparator.comparingLong(robot::earliestAt))
        .limit(most)
        .forEach(chosen::set);
    return chosen;
  }
}
