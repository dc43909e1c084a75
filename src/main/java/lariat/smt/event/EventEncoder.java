package lariat.smt.event;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.Translation;
import lariat.smt.parts.CollisionRule;
import lariat.smt.parts.EventClock;
import lariat.smt.parts.EventMotion;
import lariat.smt.parts.EventTasks;
import lariat.smt.parts.Interleaving;
import lariat.smt.parts.LassoTranslation;
import lariat.smt.parts.Loop;
import lariat.smt.parts.OrderRule;
import lariat.smt.parts.ReservationRule;
import lariat.smt.parts.Workload;

/** Unrolls the collective run position by position. */
final class EventEncoder implements Encoder {
  /**
   * Z3's effort for each square of the depth. To show that a shallow lasso does not exist can take
   * far longer than to find a deeper one.
   */
  private static final long EFFORT = 40_000;

  private static final long REGIONS_PER_EFFORT = 30;
  private static final long TINY_MAP = 12;

  /** Regions times steps. Larger problems with orders are left to the planner. */
  private static final long MOST_REGIONS_WITH_ORDERS = 20_000;

  private final Instance instance;
  private int nextDepth;

  EventEncoder(Instance instance) {
    this.instance = instance;
    nextDepth = firstDepth();
  }

  @Override
  public Translation encode(Constraints constraints, int depth) {
    Workload.requireRoom(instance, depth, MOST_REGIONS_WITH_ORDERS);
    EventClock clock = new EventClock(constraints, instance);
    constraints.section("position 0");
    List<EventMotion> motions = new ArrayList<>();
    for (Robot robot : instance.robots()) {
      motions.add(new EventMotion(constraints, clock, robot));
    }
    CollisionRule collisions = new CollisionRule(constraints, instance, motions);
    collisions.enforce(0);
    for (int step = 1; step <= depth; step++) {
      constraints.section("position " + step);
      clock.addStep();
      motions.forEach(EventMotion::addStep);
      constraints.clause(Interleaving.isPosition(constraints, motions, step));
      collisions.enforce(step);
    }
    EventTasks tasks = new EventTasks(constraints, instance, clock, motions);
    tasks.require();
    Loop loop = Loop.anywhere(constraints, instance, depth);
    clock.close(loop);
    motions.forEach(motion -> motion.close(loop));
    tasks.close(loop);
    ReservationRule.require(constraints, instance, motions, loop);
    return new LassoTranslation(
        loop, motions, OrderRule.overEvents(constraints, instance, clock, motions, loop));
  }

  /**
   * Until the tasks' regions are reached, the robot with the briefest moves arrives at least this
   * often; and each goal takes a step.
   */
  @Override
  public int firstDepth() {
    long ticks = Math.max(instance.soonestSettled(), Workload.ticks(instance));
    long pace =
        instance.robots().stream()
            .mapToLong(robot -> robot.terrain().longestMove())
            .min()
            .orElse(1);
    return (int) Math.min(1 << 20, Math.max(ticks / pace, mostVisits())) + 2;
  }

  /** Goals of one robot that share no region need a position each, and so does its start. */
  private int mostVisits() {
    BitSet[] taken = instance.robots().stream().map(Robot::starts).toArray(BitSet[]::new);
    int[] visits = new int[taken.length];
    Deque<Node> needed = new ArrayDeque<>(instance.tasks());
    Set<Node> seen = new HashSet<>();
    while (!needed.isEmpty()) {
      Node node = needed.remove();
      if (!seen.add(node)) {
        continue;
      }
      switch (node.kind()) {
        case TRUE, FALSE, IN_OR_TRAVELS, OR, AT_LEAST -> {}
        case AND -> needed.addAll(node.operands());
        case UNTIL -> needed.add(node.right());
        case RELEASE -> {
          if (node.window().lower() == 0) {
            needed.add(node.right());
          }
        }
        case IN, STANDS_IN -> {
          if (!taken[node.robot()].intersects(node.regions())) {
            taken[node.robot()].or(node.regions());
            visits[node.robot()]++;
          }
        }
      }
    }
    return Arrays.stream(visits).max().orElse(0);
  }

  @Override
  public OptionalInt nextDepth(int depth) {
    nextDepth = depth + Math.max(1, depth / 2);
    return OptionalInt.of(nextDepth);
  }

  @Override
  public Map<String, String> parameters() {
    long size = Math.max(1, instance.regionCount() / REGIONS_PER_EFFORT);
    double effort = Math.min(999_999_999, (double) EFFORT * size * nextDepth * nextDepth);
    String limit = Long.toString((long) effort);
    // On tiny maps timing is the hard part, and Z3 does best to split only on what the tasks need.
    return instance.regionCount() <= TINY_MAP * instance.robots().size()
        ? Map.of("auto_config", "false", "case_split", "3", "arith.solver", "2", "rlimit", limit)
        : Map.of("relevancy", "0", "arith.solver", "2", "rlimit", limit);
  }
}
