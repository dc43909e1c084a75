package lariat.smt.event;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lariat.instance.Instance;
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
import org.jspecify.annotations.Nullable;

/** Unrolls the collective run position by position. It can extend its unrolling, or start anew. */
final class EventEncoder implements Encoder {
  private final Instance instance;
  private final boolean incremental;
  private @Nullable Unrolling unrolling;

  EventEncoder(Instance instance, boolean incremental) {
    this.instance = instance;
    this.incremental = incremental;
  }

  @Override
  public Translation encode(Constraints constraints, int depth) {
    if (unrolling == null || !incremental) {
      unrolling = new Unrolling(constraints);
    }
    return unrolling.extendTo(depth);
  }

  /**
   * Until the tasks' regions are reached, the robot with the briefest moves arrives at least this
   * often.
   */
  @Override
  public int firstDepth() {
    long ticks =
        instance.tasks().stream().mapToLong(instance.bounds()::soonestSettled).max().orElse(0);
    long pace =
        instance.robots().stream()
            .mapToLong(robot -> robot.terrain().longestMove())
            .min()
            .orElse(1);
    return (int) Math.min(1 << 20, ticks / pace) + 2;
  }

  @Override
  public boolean isIncremental() {
    return incremental;
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of("arith.solver", "2", "relevancy", "0");
  }

  private final class Unrolling {
    private final Constraints constraints;
    private final EventClock clock;
    private final List<EventMotion> motions = new ArrayList<>();
    private final EventTasks tasks;
    private final CollisionRule collisions;

    Unrolling(Constraints constraints) {
      this.constraints = constraints;
      clock = new EventClock(constraints, instance);
      constraints.section("position 0");
      for (Robot robot : instance.robots()) {
        motions.add(new EventMotion(constraints, clock, robot));
      }
      tasks = new EventTasks(constraints, instance, clock, motions);
      collisions = new CollisionRule(constraints, instance, motions);
      collisions.enforce(0);
    }

    Translation extendTo(int depth) {
      while (clock.depth() < depth) {
        constraints.section("position " + (clock.depth() + 1));
        clock.addStep();
        motions.forEach(EventMotion::addStep);
        constraints.clause(Interleaving.isPosition(constraints, motions, clock.depth()));
        collisions.enforce(clock.depth());
      }
      tasks.require();
      Loop loop = Loop.anywhere(constraints, instance, depth);
      clock.close(loop);
      motions.forEach(motion -> motion.close(loop));
      tasks.close(loop);
      return new LassoTranslation(loop, motions);
    }
  }
}
