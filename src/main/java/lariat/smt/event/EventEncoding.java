package lariat.smt.event;

import java.util.Set;
import lariat.instance.Feature;
import lariat.instance.Instance;
import lariat.smt.Encoder;
import lariat.smt.Encoding;
import lariat.smt.parts.Workload;

/** One step for each position of the collective run. See {@code encodings/event.md}. */
public final class EventEncoding implements Encoding {
  /** Beyond this many regions in all, a step is too dear to try from the start. */
  private static final long SUITABLE_REGIONS = 400;

  @Override
  public String name() {
    return "event";
  }

  @Override
  public String description() {
    return "one step for each position of the collective run, with rational time";
  }

  @Override
  public String coverage() {
    return "every problem; if there is a plan, some depth finds it";
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.values());
  }

  @Override
  public boolean suits(Instance instance) {
    return Workload.isLight(instance) && instance.regionCount() <= SUITABLE_REGIONS;
  }

  @Override
  public Encoder open(Instance instance, int seed) {
    return new EventEncoder(instance);
  }
}
