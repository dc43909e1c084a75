package lariat.smt.tick;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.smt.Constraints;
import lariat.smt.Encoder;
import lariat.smt.GiveUpException;
import lariat.smt.Translation;
import lariat.smt.Valuation;
import lariat.smt.parts.Arrivals;
import lariat.smt.parts.LassoTranslation;
import lariat.smt.parts.Loop;

/** Writes all runs of as many ticks as the depth. */
final class TickEncoder implements Encoder {
  private static final int MOST_TICKS = 1_000_000;

  private final Instance instance;

  TickEncoder(Instance instance) {
    this.instance = instance;
  }

  @Override
  public int firstDepth() {
    return (int) Math.min(MOST_TICKS + 1, instance.soonestSettled() + 2);
  }

  @Override
  public Optional<String> logic() {
    return Optional.of("QF_FD");
  }

  @Override
  public Translation encode(Constraints constraints, int depth) {
    if (depth > MOST_TICKS) {
      throw new GiveUpException("a plan would need more than " + MOST_TICKS + " ticks");
    }
    List<Arrivals> arrivals = new ArrayList<>();
    long size = 0;
    for (Robot robot : instance.robots()) {
      arrivals.add(Arrivals.possible(instance, robot, depth, constraints::poll));
      size += arrivals.get(robot.index()).size();
      if (size > TickRuns.MOST_ARRIVALS) {
        throw new GiveUpException(
            "it would need more than " + TickRuns.MOST_ARRIVALS + " variables");
      }
    }
    return allRuns(constraints, arrivals, size > TickRuns.EAGER_COLLISIONS);
  }

  @Override
  public Translation encodeInFull(Constraints constraints, int depth) {
    return allRuns(
        constraints,
        instance.robots().stream()
            .map(robot -> Arrivals.possible(instance, robot, depth, constraints::poll))
            .toList(),
        false);
  }

  private Translation allRuns(Constraints constraints, List<Arrivals> arrivals, boolean lazy) {
    TickRuns runs =
        TickRuns.write(
            constraints,
            instance,
            arrivals,
            robot -> Constraints.TRUE,
            () -> Loop.anywhere(constraints, instance, arrivals.get(0).depth()),
            lazy);
    return new LassoTranslation(runs.loop(), runs.motions()) {
      @Override
      public boolean refine(Valuation model) {
        return runs.collisions().refine(model);
      }
    };
  }
}
