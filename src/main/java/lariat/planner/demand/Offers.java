package lariat.planner.demand;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.space.Zone;

/**
 * Picks the few options of a wide choice that Z3 gets to see: those that are near, and whose robot
 * or place has had few offers so far. Pairs of demands grow with the square of the offers.
 */
final class Offers {
  private static final int FEWEST = 3;

  /** An earlier offer weighs as much as the mean distance over this. */
  private static final int LOAD_DIVISOR = 6;

  private static final int FEW_SIDES = 4;

  private final Instance instance;
  private final Map<List<Node>, List<Bid<Node>>> known = new HashMap<>();

  /** The single regions that some narrow task names for a robot. */
  private final LongHashSet goals = new LongHashSet();

  private final ObjectIntHashMap<Object> loads = new ObjectIntHashMap<>();

  /**
   * An option, how soon it can be had, and the robots or places that it would keep busy.
   *
   * @param isOnTheWay whether its robot is likely to go there anyway
   */
  private record Bid<T>(T option, long distance, List<?> takers, boolean isOnTheWay) {
    Bid(T option, long distance, List<?> takers) {
      this(option, distance, takers, false);
    }
  }

  Offers(Instance instance, Traits traits) {
    this.instance = instance;
    for (Node task : instance.tasks()) {
      task.conjuncts().forEach(conjunct -> addGoals(conjunct, traits, new HashSet<>()));
    }
  }

  private void addGoals(Node node, Traits traits, Set<Node> seen) {
    if (node.isWhereabouts() && traits.zone(node).size() == 1) {
      goals.add(goal(node.robot(), traits.zone(node).first()));
    } else if ((node.kind() == Node.Kind.AND || node.operands().size() <= FEW_SIDES)
        && seen.add(node)) {
      node.operands().forEach(operand -> addGoals(operand, traits, seen));
    }
  }

  private static long goal(int robot, int region) {
    return (long) robot << Integer.SIZE | region;
  }

  /** The options to offer, and the others that could be in time. */
  record Shortlist<T>(List<T> options, List<T> reserves) {}

  Shortlist<Node> ofSides(List<Node> sides, int needed, long latest, int allowance) {
    List<Bid<Node>> bids =
        sides.size() > FEW_SIDES ? known.computeIfAbsent(sides, this::bids) : bids(sides);
    return shortlist(new ArrayList<>(bids), needed, latest, allowance);
  }

  private List<Bid<Node>> bids(List<Node> sides) {
    List<Bid<Node>> bids = new ArrayList<>();
    for (Node side : sides) {
      List<Robot> robots = new ArrayList<>();
      boolean isOnTheWay = false;
      for (Map.Entry<Integer, BitSet> need : instance.bounds().required(side).entrySet()) {
        robots.add(instance.robots().get(need.getKey()));
        isOnTheWay |= goals.contains(goal(need.getKey(), need.getValue().nextSetBit(0)));
      }
      bids.add(new Bid<>(side, instance.bounds().earliest(side), robots, isOnTheWay));
    }
    return bids;
  }

  Shortlist<Zone> ofParts(Robot robot, List<Zone> parts, long latest, int allowance) {
    List<Bid<Zone>> bids = new ArrayList<>();
    for (Zone part : parts) {
      // A table for each of a few parts is needed anyway; for many, one from the start is cheaper.
      long distance =
          parts.size() <= FEW_SIDES
              ? robot.earliestIn(part.regions())
              : part.regions().stream().mapToLong(robot::earliestAt).min().orElseThrow();
      bids.add(new Bid<>(part, distance, instance.keepsRobotsApart() ? List.of(part) : List.of()));
    }
    return shortlist(bids, 1, latest, allowance);
  }

  Shortlist<Robot> ofRobots(
      List<Robot> robots, ToLongFunction<Robot> distance, long latest, int allowance) {
    List<Bid<Robot>> bids = new ArrayList<>();
    robots.forEach(
        robot -> bids.add(new Bid<>(robot, distance.applyAsLong(robot), List.of(robot))));
    return shortlist(bids, 1, latest, allowance);
  }

  /** Notes work that a robot has whatever is chosen. */
  void burden(Robot robot) {
    loads.addTo(robot, 1);
  }

  private <T> Shortlist<T> shortlist(List<Bid<T>> bids, int needed, long latest, int allowance) {
    bids.removeIf(bid -> bid.distance() > Math.max(0, latest));
    long room = needed - 1 + ((long) FEWEST << Math.min(allowance - 1, Integer.SIZE));
    boolean leavesOut = bids.size() > room + 1;
    if (leavesOut) {
      long mean = 0;
      for (Bid<T> bid : bids) {
        mean += bid.distance() / bids.size();
      }
      long weight = 1 + mean / LOAD_DIVISOR;
      bids.replaceAll(
          bid ->
              new Bid<>(
                  bid.option(),
                  bid.isOnTheWay() ? -1 : bid.distance() + weight * load(bid),
                  bid.takers()));
      bids.sort(Comparator.comparingLong(Bid::distance));
    }
    List<T> options = new ArrayList<>();
    List<T> reserves = new ArrayList<>();
    for (Bid<T> bid : bids) {
      if (leavesOut && options.size() == room) {
        reserves.add(bid.option());
      } else {
        options.add(bid.option());
        bid.takers().forEach(taker -> loads.addTo(taker, 1));
      }
    }
    return new Shortlist<>(options, reserves);
  }

  private int load(Bid<?> bid) {
    int load = 0;
    for (Object taker : bid.takers()) {
      load += loads.get(taker);
    }
    return load;
  }
}
