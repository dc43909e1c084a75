package lariat.smt.leg;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;

/**
 * What the tasks of an instance ask of the leg encoding: where robots stop, how many legs they
 * need, and whether they loop.
 */
final class Errands {
  private final Instance instance;
  private final List<List<Node>> whereabouts = new ArrayList<>();
  private final Map<Robot, Stops> stops = new HashMap<>();
  private final Map<Node, Map<Integer, Integer>> goals = new HashMap<>();

  Errands(Instance instance) {
    this.instance = instance;
    instance.robots().forEach(robot -> whereabouts.add(new ArrayList<>()));
    for (Node task : instance.tasks()) {
      for (Node node : task.subnodes()) {
        if (node.kind() == Node.Kind.IN) {
          whereabouts.get(node.robot()).add(node);
        }
      }
    }
  }

  Stops stops(Robot robot) {
    return stops.computeIfAbsent(robot, unused -> new Stops(robot, whereabouts.get(robot.index())));
  }

  /** About how many goals the busiest robot has. */
  int legs() {
    int most = 1;
    for (Robot robot : instance.robots()) {
      most =
          Math.max(
              most,
              goals(robot.task()).getOrDefault(robot.index(), 0)
                  + goals(instance.teamTask()).getOrDefault(robot.index(), 0));
    }
    return most;
  }

  /** The turns of the loop that the tasks must see; 0 if the robots can just stop. */
  int turns() {
    return instance.tasks().stream()
        .flatMap(task -> task.conjuncts().stream())
        .filter(Fragment::recurs)
        .mapToInt(conjunct -> Fragment.isPatrol(conjunct) ? 2 : 3)
        .max()
        .orElse(0);
  }

  /**
   * The robots that must be solved together, since something that lasts depends on more than where
   * one of them is.
   */
  BitSet entangled() {
    BitSet robots = new BitSet();
    for (Node conjunct : instance.teamTask().conjuncts()) {
      for (Node node : Fragment.isPatrol(conjunct) ? List.<Node>of() : conjunct.subnodes()) {
        if (node.kind() == Node.Kind.UNTIL || node.kind() == Node.Kind.RELEASE) {
          (node.kind() == Node.Kind.UNTIL ? node.left() : node.right())
              .conjuncts().stream()
                  .filter(lasting -> lasting.kind() != Node.Kind.IN)
                  .flatMap(lasting -> lasting.subnodes().stream())
                  .filter(part -> part.kind() == Node.Kind.IN)
                  .forEach(part -> robots.set(part.robot()));
        }
      }
    }
    return robots;
  }

  private Map<Integer, Integer> goals(Node node) {
    Map<Integer, Integer> counts = goals.get(node);
    if (counts == null) {
      counts = new HashMap<>();
      if (node.kind() == Node.Kind.IN && Stops.isGoal(node, instance.robots().get(node.robot()))) {
        counts.put(node.robot(), 1);
      }
      for (Node operand : node.operands()) {
        for (Map.Entry<Integer, Integer> own : goals(operand).entrySet()) {
          counts.merge(
              own.getKey(),
              own.getValue(),
              (one, other) ->
                  node.kind() == Node.Kind.OR
                      ? Math.max(one, other)
                      : Math.min(one + other, 1_000));
        }
      }
      goals.put(node, counts);
    }
    return counts;
  }
}
