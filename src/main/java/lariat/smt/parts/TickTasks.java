package lariat.smt.parts;

import java.util.List;
import java.util.function.IntUnaryOperator;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.smt.Constraints;

/** The temporal operators, for an unrolling with one step a tick. */
public final class TickTasks {
  private TickTasks() {}

  /** Requires each robot's task on its own run, and the team's on the collective run. */
  public static void require(
      Constraints constraints, Instance instance, List<? extends Motion> motions, Loop loop) {
    for (Motion motion : motions) {
      constraints.section("the task of " + motion.robot().name());
      require(constraints, instance, motions, loop, motion.robot().task(), motion::arrives);
    }
    constraints.section("the team's task");
    require(
        constraints,
        instance,
        motions,
        loop,
        instance.teamTask(),
        tick -> Interleaving.isPosition(constraints, motions, tick));
  }

  /**
   * Requires one task on the run whose positions are the ticks at which the given literal holds.
   */
  public static void require(
      Constraints constraints,
      Instance instance,
      List<? extends Motion> motions,
      Loop loop,
      Node task,
      IntUnaryOperator isPosition) {
    constraints.clause(
        new TickTask(constraints, instance, motions, loop, isPosition).holds(task, 0));
  }
}
