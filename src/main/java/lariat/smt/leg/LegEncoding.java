package lariat.smt.leg;

import java.util.Optional;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.smt.Encoder;
import lariat.smt.Encoding;

/** One step for each errand, on each robot's own timeline. See {@code encodings/leg.md}. */
public final class LegEncoding implements Encoding {
  private static final long TINY_MAPS = 60;
  private static final long FEW_TICKS = 10;

  @Override
  public String name() {
    return "leg";
  }

  @Override
  public String description() {
    return "one step for each errand, along shortest paths, on each robot's own timeline";
  }

  @Override
  public String coverage() {
    return "deadlines, sequences, regions to avoid, meetings and patrols, without X or the collision rule; it may miss a plan";
  }

  @Override
  public boolean mayMissPlans() {
    return true;
  }

  @Override
  public Optional<String> objection(Instance instance) {
    if (instance.avoidsCollisions()) {
      return Optional.of("it does not see collisions");
    }
    if (!instance.fitsInLong()) {
      return Optional.of("its durations or bounds are too many ticks long");
    }
    Fragment fragment = new Fragment();
    return instance.tasks().stream().flatMap(task -> fragment.objection(task).stream()).findFirst();
  }

  /**
   * Robots that cannot wait pass time by shuttling, and on a tiny map tick finds a tidier plan as
   * quickly.
   */
  @Override
  public boolean suits(Instance instance) {
    return instance.regionCount() > TINY_MAPS
        || instance.robots().stream().anyMatch(robot -> robot.terrain().longestMove() > FEW_TICKS)
        || instance.robots().stream().allMatch(LegEncoding::canWaitAtStart);
  }

  private static boolean canWaitAtStart(Robot robot) {
    return robot.starts().stream().anyMatch(start -> robot.graph().move(start, start) >= 0);
  }

  @Override
  public Encoder open(Instance instance, int seed) {
    return new LegEncoder(instance);
  }
}
