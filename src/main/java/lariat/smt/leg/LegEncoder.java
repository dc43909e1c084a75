package lariat.smt.leg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.model.Plan;
import lariat.model.TimedRun;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.Sum;
import lariat.smt.Translation;
import lariat.smt.Valuation;

/**
 * Tries itineraries with ever more legs: at each depth first without waiting, which is far easier,
 * and then with.
 */
final class LegEncoder implements Encoder {
  /** Beyond twice the errands, further legs only add detours. */
  private static final int SPARE_LEGS = 3;

  private final Instance instance;
  private final List<Stops> stops = new ArrayList<>();
  private final int errands;
  private final int turns;
  private int hastyDepth;

  LegEncoder(Instance instance) {
    this.instance = instance;
    List<List<Node>> whereabouts = new ArrayList<>();
    instance.robots().forEach(robot -> whereabouts.add(new ArrayList<>()));
    boolean loops = false;
    boolean looksAhead = false;
    for (Node task : instance.tasks()) {
      for (Node node : task.subnodes()) {
        if (node.kind() == Node.Kind.IN) {
          whereabouts.get(node.robot()).add(node);
        }
      }
      for (Node conjunct : task.conjuncts()) {
        loops |= Fragment.recurs(conjunct);
        looksAhead |= Fragment.recurs(conjunct) && !Fragment.isPatrol(conjunct);
      }
    }
    turns = looksAhead ? 3 : loops ? 2 : 0;
    int most = 1;
    for (Robot robot : instance.robots()) {
      Stops own = new Stops(robot, whereabouts.get(robot.index()));
      stops.add(own);
      most =
          Math.max(
              most,
              errands(robot.task(), own, new HashMap<>())
                  + errands(instance.teamTask(), own, new HashMap<>()));
    }
    errands = most;
  }

  @Override
  public int firstDepth() {
    return errands;
  }

  @Override
  public OptionalInt nextDepth(int depth) {
    return depth < 2 * errands + SPARE_LEGS
        ? OptionalInt.of(depth + 1 + depth / 4)
        : OptionalInt.empty();
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of("arith.solver", "2", "relevancy", "0");
  }

  @Override
  public Translation encode(Constraints constraints, int depth) {
    boolean hasty = turns == 0 && hastyDepth != depth;
    hastyDepth = depth;
    return encode(constraints, depth, !hasty);
  }

  @Override
  public Translation encodeInFull(Constraints constraints, int depth) {
    return encode(constraints, depth, true);
  }

  private Translation encode(Constraints constraints, int depth, boolean idles) {
    Shape shape =
        turns == 0
            ? new Shape(depth, idles, 0, Sum.ZERO, Sum.ZERO)
            : new Shape(
                depth,
                idles,
                turns,
                constraints.integer("loop start"),
                constraints.integer("period"));
    List<Itinerary> itineraries = new ArrayList<>();
    List<Whereabouts> robots = new ArrayList<>();
    for (Robot robot : instance.robots()) {
      itineraries.add(new Itinerary(constraints, stops.get(robot.index()), shape));
      robots.add(new Whereabouts(constraints, itineraries.get(robot.index())));
      constraints.section("the task of " + robot.name());
      new LegTask(constraints, shape, robots, robots.get(robot.index())).require(robot.task());
    }
    constraints.section("the team's task");
    new LegTask(constraints, shape, robots, null).require(instance.teamTask());
    return new Translation() {
      @Override
      public Plan decode(Valuation model) {
        Map<String, TimedRun> runs = new LinkedHashMap<>();
        itineraries.forEach(
            itinerary -> runs.put(itinerary.stops().robot().name(), itinerary.decode(model)));
        return new Plan(runs);
      }

      @Override
      public boolean widen(Set<Integer> blamed) {
        return !idles;
      }
    };
  }

  /** About how many goals the node sends a robot to. */
  private static int errands(Node node, Stops stops, Map<Node, Integer> known) {
    if (node.kind() == Node.Kind.IN) {
      return node.robot() == stops.robot().index() && stops.isGoal(node) ? 1 : 0;
    }
    Integer count = known.get(node);
    if (count == null) {
      count = 0;
      for (Node operand : node.operands()) {
        int own = errands(operand, stops, known);
        count = node.kind() == Node.Kind.OR ? Math.max(count, own) : Math.min(count + own, 1_000);
      }
      known.put(node, count);
    }
    return count;
  }
}
