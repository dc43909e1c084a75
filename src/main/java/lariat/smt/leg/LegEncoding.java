package lariat.smt.leg;

import java.util.Optional;
import lariat.instance.Instance;
import lariat.smt.Encoder;
import lariat.smt.Encoding;

/** One step for each errand, on each robot's own timeline. See {@code encodings/leg.md}. */
public final class LegEncoding implements Encoding {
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

  @Override
  public Encoder open(Instance instance, int seed) {
    return new LegEncoder(instance);
  }
}
