package lariat.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import lariat.mitl.Rational;

/** One timed run for each agent, by the agent's name and in the problem's order. */
public record Plan(Map<String, TimedRun> runs) {
  public Plan {
    runs = Collections.unmodifiableMap(new LinkedHashMap<>(runs));
  }

  /** Throws {@link IllegalArgumentException} if the plan has no run for that agent. */
  public TimedRun run(String agent) {
    TimedRun run = runs.get(agent);
    if (run == null) {
      throw new IllegalArgumentException("the plan has no run for " + agent);
    }
    return run;
  }

  /** The sum of the runs' {@link TimedRun#travel travel}. */
  public Rational travel() {
    Rational travel = Rational.ZERO;
    for (TimedRun run : runs.values()) {
      travel = travel.plus(run.travel());
    }
    return travel;
  }
}
