package lariat.smt.tick;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import lariat.instance.Instance;
import lariat.model.Plan;
import lariat.smt.Constraints;
import lariat.smt.Translation;
import lariat.smt.Valuation;
import lariat.smt.parts.Arrivals;
import lariat.smt.parts.Loop;
import lariat.smt.parts.TickMotion;
import lariat.smt.parts.TickTasks;

/** The runs through some arrivals that meet the tasks and the collision rule. */
abstract class TickTranslation implements Translation {
  /** More arrivals than this need gigabytes. */
  static final long MOST_ARRIVALS = 1_500_000;

  /** Up to this many arrivals, the whole collision rule is cheaper than rounds of refinement. */
  static final long EAGER_COLLISIONS = 60_000;

  private final List<TickMotion> motions = new ArrayList<>();
  private final Loop loop;
  private final LazyCollisions collisions;

  /**
   * Writes the constraints.
   *
   * @param present for each robot's index, the literal that says that it keeps to its arrivals
   */
  TickTranslation(
      Constraints constraints,
      Instance instance,
      List<Arrivals> arrivals,
      IntUnaryOperator present,
      Supplier<Loop> loops,
      boolean lazy) {
    for (Arrivals own : arrivals) {
      motions.add(new TickMotion(constraints, own, present.applyAsInt(own.robot().index())));
    }
    loop = loops.get();
    motions.forEach(motion -> motion.close(loop));
    collisions = new LazyCollisions(constraints, instance, motions, loop, lazy);
    TickTasks.require(constraints, instance, motions, loop);
  }

  @Override
  public final Plan decode(Valuation model) {
    return loop.decode(model, motions);
  }

  @Override
  public final int closure() {
    return loop.closure();
  }

  @Override
  public final boolean refine(Valuation model) {
    return collisions.refine(model);
  }
}
