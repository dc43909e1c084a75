package lariat.smt.parts;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.OptionalInt;
import lariat.model.TimedRun;
import lariat.smt.Sum;
import lariat.smt.Valuation;

/** A motion whose steps are those of an {@link EventClock}. It begins with step 0. */
public interface TimedMotion extends Motion {
  /** Catches up with the clock by one step. */
  void addStep();

  /** The time, in ticks, of the robot's last arrival up to and including a step. */
  Sum lastArrival(int step);

  /**
   * Reads the run from {@link #arrives} and {@link #at}, which must hold for only one region a
   * step.
   */
  @Override
  default TimedRun decode(Valuation model, Loop loop) {
    OptionalInt start = loop.start(model);
    IntArrayList path = new IntArrayList();
    int loopStart = 0;
    for (int step = 0; step <= loop.depth(); step++) {
      if (model.holds(arrives(step))) {
        path.add(regionIn(model, step));
      }
      loopStart = start.isPresent() && start.getAsInt() == step ? path.size() - 1 : loopStart;
    }
    if (start.isPresent()) {
      return robot().lasso(path.toArray(), loopStart);
    }
    if (!model.holds(arrives(loop.depth()))) {
      path.add(robot().graph().target(robot().terrain().slowestMove(path.get(path.size() - 1))));
    }
    return robot().wanderOn(path.toArray());
  }

  private int regionIn(Valuation model, int step) {
    return Arrays.stream(regions(step))
        .filter(region -> model.holds(at(region, step)))
        .findFirst()
        .orElseThrow();
  }
}
