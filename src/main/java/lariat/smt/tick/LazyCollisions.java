package lariat.smt.tick;

import com.carrotsearch.hppc.LongHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.model.Graph;
import lariat.smt.Constraints;
import lariat.smt.Valuation;
import lariat.smt.parts.CollisionRule;
import lariat.smt.parts.Loop;
import lariat.smt.parts.TickMotion;

/**
 * The collision rule, written at once if it is small, and else only for places where a model has
 * collided.
 */
final class LazyCollisions {
  private final Instance instance;
  private final List<TickMotion> motions;
  private final Loop loop;
  private final CollisionRule rule;
  private final BitSet guarded = new BitSet();
  private final boolean lazy;

  LazyCollisions(
      Constraints constraints,
      Instance instance,
      List<TickMotion> motions,
      Loop loop,
      boolean lazy) {
    this.instance = instance;
    this.motions = motions;
    this.loop = loop;
    this.lazy = lazy && instance.keepsRobotsApart();
    rule = new CollisionRule(constraints, instance, motions);
    constraints.section("the collision rule");
    for (int tick = 0; tick <= loop.depth() && !lazy; tick++) {
      rule.enforce(tick);
    }
  }

  /** Guards, at all ticks, the places where this model collides; returns whether there were any. */
  boolean refine(Valuation model) {
    if (!lazy) {
      return false;
    }
    List<BitSet[]> footprints =
        motions.stream().map(motion -> motion.footprint(model, loop)).toList();
    BitSet contested = new BitSet();
    for (int tick = 0; tick <= loop.depth(); tick++) {
      findCollisions(footprints, tick, contested);
    }
    // An exchange is guarded once both its places are, so a guarded place may come again with a new
    // partner.
    BitSet fresh = (BitSet) contested.clone();
    fresh.andNot(guarded);
    if (fresh.isEmpty()) {
      return false;
    }
    guarded.or(fresh);
    BitSet affected = withGuardedNeighbours(fresh);
    for (int tick = 0; tick <= loop.depth(); tick++) {
      rule.enforce(tick, affected::get);
    }
    return true;
  }

  private void findCollisions(List<BitSet[]> footprints, int tick, BitSet contested) {
    BitSet taken = new BitSet();
    LongHashSet lanes = new LongHashSet();
    for (Robot robot : instance.robots()) {
      BitSet[] footprint = footprints.get(robot.index());
      int[] before = tick == 0 ? new int[0] : places(robot, footprint[tick - 1]);
      for (int place :
          footprint[tick].stream()
              .flatMap(region -> Arrays.stream(instance.places(robot, region)))
              .distinct()
              .toArray()) {
        if (taken.get(place)) {
          contested.set(place);
        }
        taken.set(place);
      }
      for (int place : places(robot, footprint[tick])) {
        for (int origin : before) {
          if (origin != place && lanes.contains((long) place << Integer.SIZE | origin)) {
            contested.set(place);
            contested.set(origin);
          }
          lanes.add((long) origin << Integer.SIZE | place);
        }
      }
    }
  }

  private BitSet withGuardedNeighbours(BitSet fresh) {
    BitSet affected = (BitSet) fresh.clone();
    Set<Graph> seen = new HashSet<>();
    for (Robot robot : instance.robots()) {
      Graph graph = robot.graph();
      for (int region = seen.add(graph) ? 0 : graph.size(); region < graph.size(); region++) {
        int from = instance.place(robot, region);
        for (int move = graph.firstMove(region);
            from >= 0 && fresh.get(from) && move < graph.firstMove(region + 1);
            move++) {
          int to = instance.place(robot, graph.target(move));
          if (to >= 0 && guarded.get(to)) {
            affected.set(to);
          }
        }
      }
    }
    return affected;
  }

  private int[] places(Robot robot, BitSet regions) {
    return regions.stream()
        .map(region -> instance.place(robot, region))
        .filter(place -> place >= 0)
        .toArray();
  }
}
