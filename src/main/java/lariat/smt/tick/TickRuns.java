package lariat.smt.tick;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import lariat.instance.Instance;
import lariat.smt.Constraints;
import lariat.smt.parts.Arrivals;
import lariat.smt.parts.Loop;
import lariat.smt.parts.TickMotion;
import lariat.smt.parts.TickTasks;

/** The runs through some arrivals that meet the tasks and the collision rule. */
record TickRuns(Loop loop, List<TickMotion> motions, LazyCollisions collisions) {
  /** More arrivals than this need gigabytes. */
  static final long MOST_ARRIVALS = 1_500_000;

  /** Up to this many arrivals, the whole collision rule is cheaper than rounds of refinement. */
  static final long EAGER_COLLISIONS = 60_000;

  /**
   * Writes the constraints.
   *
   * @param present for each robot's index, the literal that says that it keeps to its arrivals
   */
  static TickRuns write(
      Constraints constraints,
      Instance instance,
      List<Arrivals> arrivals,
      IntUnaryOperator present,
      Supplier<Loop> loops,
      boolean lazy) {
    List<TickMotion> motions = new ArrayList<>();
    for (Arrivals own : arrivals) {
      motions.add(new TickMotion(constraints, own, present.applyAsInt(own.robot().index())));
    }
    Loop loop = loops.get();
    motions.forEach(motion -> motion.close(loop));
    LazyCollisions collisions = new LazyCollisions(constraints, instance, motions, loop, lazy);
    TickTasks.require(constraints, instance, motions, loop);
    return new TickRuns(loop, motions, collisions);
  }
}
