package lariat.instance;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** What shortest paths alone say about the tasks. Every bound holds for every run. */
public final class Bounds {
  private final List<Robot> robots;
  private final Map<Node, Long> earliest = new ConcurrentHashMap<>();
  private final Map<Node, Long> soonestSettled = new ConcurrentHashMap<>();
  private final Map<Node, Map<Integer, BitSet>> required = new ConcurrentHashMap<>();

  Bounds(List<Robot> robots) {
    this.robots = robots;
  }

  /** No position before this tick satisfies the node; {@link Window#NEVER} if none ever does. */
  public long earliest(Node node) {
    return bound(node, false);
  }

  /** The first tick at which a node can hold or, with {@code settled}, its promises be kept. */
  private long bound(Node node, boolean settled) {
    // Only a temporal node makes promises, so any other has one bound for both.
    Map<Node, Long> bounds = settled && node.isTemporal() ? soonestSettled : earliest;
    Long known = bounds.get(node);
    if (known != null) {
      return known;
    }
    long tick =
        switch (node.kind()) {
          case TRUE -> 0;
          case FALSE -> Window.NEVER;
          case IN, STANDS_IN -> robots.get(node.robot()).earliestIn(node.sharedRegions());
          // A robot stands at its start, and can be under way a tick later.
          case IN_OR_TRAVELS ->
              Math.min(1, robots.get(node.robot()).earliestIn(node.sharedRegions()));
          case AND, OR, AT_LEAST -> combine(node, operand -> bound(operand, settled));
          case UNTIL -> {
            long goal = bound(node.right(), settled);
            yield settled || goal == Window.NEVER
                ? goal
                : Math.max(0, goal - node.window().upper());
          }
          case SINCE -> {
            long after = Math.min(Window.NEVER - 1, earliest(node.right()) + node.window().lower());
            yield Math.max(bound(node.right(), settled), after);
          }
          case RELEASE, TRIGGER -> node.window().lower() == 0 ? bound(node.right(), settled) : 0;
        };
    bounds.put(node, tick);
    return tick;
  }

  /** No run has reached all the regions that the node asks for before this tick. */
  public long soonestSettled(Node node) {
    return bound(node, true);
  }

  /**
   * Where robots must be at a position that satisfies the node, by their index. A robot that is not
   * listed may be anywhere. The sets must not be changed.
   */
  public Map<Integer, BitSet> required(Node node) {
    Map<Integer, BitSet> known = required.get(node);
    if (known != null) {
      return known;
    }
    Map<Integer, BitSet> regions =
        switch (node.kind()) {
          case TRUE, FALSE, IN_OR_TRAVELS, AT_LEAST, UNTIL, SINCE -> Map.of();
          case IN, STANDS_IN -> Map.of(node.robot(), node.sharedRegions());
          case AND -> requiredByAll(node.operands());
          case OR -> requiredByOne(node.operands());
          case RELEASE, TRIGGER -> node.window().lower() == 0 ? required(node.right()) : Map.of();
        };
    if (!node.isWhereabouts()) {
      required.put(node, regions);
    }
    return regions;
  }

  /** The first tick by which enough operands can hold. */
  private static long combine(Node junction, Function<Node, Long> bound) {
    long[] ticks = new long[junction.operands().size()];
    for (int i = 0; i < ticks.length; i++) {
      ticks[i] = bound.apply(junction.operands().get(i));
    }
    Arrays.sort(ticks);
    return ticks[junction.threshold() - 1];
  }

  private Map<Integer, BitSet> requiredByAll(List<Node> nodes) {
    Map<Integer, BitSet> all = new TreeMap<>();
    for (Node node : nodes) {
      required(node)
          .forEach(
              (robot, regions) ->
                  all.computeIfAbsent(robot, unused -> (BitSet) regions.clone()).and(regions));
    }
    return Collections.unmodifiableMap(all);
  }

  private Map<Integer, BitSet> requiredByOne(List<Node> nodes) {
    Map<Integer, BitSet> one = new TreeMap<>();
    required(nodes.get(0)).keySet().forEach(robot -> one.put(robot, new BitSet()));
    for (Node node : nodes) {
      Map<Integer, BitSet> option = required(node);
      one.keySet().retainAll(option.keySet());
      one.forEach((robot, regions) -> regions.or(requireNonNull(option.get(robot))));
    }
    return Collections.unmodifiableMap(one);
  }
}
