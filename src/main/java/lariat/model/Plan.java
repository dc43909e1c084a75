package lariat.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import lariat.mitl.Rational;

/**
 * What a team is to do.
 *
 * @param runs one for each agent, by the agent's name and in the problem's order
 * @param services who serves each order and when, by the order's name
 */
public record Plan(Map<String, TimedRun> runs, Map<String, Service> services) {
  public Plan {
    runs = Collections.unmodifiableMap(new LinkedHashMap<>(runs));
    services = Collections.unmodifiableMap(new LinkedHashMap<>(services));
  }

  /** A plan that serves no order. */
  public Plan(Map<String, TimedRun> runs) {
    this(runs, Map.of());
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
