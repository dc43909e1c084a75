package lariat.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.mitl.Rational;
import lariat.model.Stop.Name;
import org.jspecify.annotations.Nullable;

/**
 * What to send to each robot. A robot begins a step once its previous step and those that it comes
 * after have ended, and not before the step's start.
 *
 * @param steps each agent's steps, in order
 * @param until the lists have the steps that start before this time
 * @param warnings sentences about what these steps do not secure
 */
public record Dispatch(Map<String, List<Step>> steps, Rational until, List<String> warnings) {
  public Dispatch {
    Map<String, List<Step>> lists = new LinkedHashMap<>();
    steps.forEach((agent, own) -> lists.put(agent, List.copyOf(own)));
    steps = Collections.unmodifiableMap(lists);
    warnings = List.copyOf(warnings);
  }

  /**
   * A move, a stop or, if it is neither, a stay that lasts from its start to its end.
   *
   * @param number its place in the agent's list, from 1
   * @param go the region to move to, or null
   * @param serve the stop to serve, or null
   * @param start when it starts in the plan
   * @param end when it ends in the plan
   * @param after for each other agent that it waits for, the number of the step that must have
   *     ended
   */
  public record Step(
      int number,
      @Nullable String go,
      @Nullable Name serve,
      Rational start,
      Rational end,
      Map<String, Integer> after) {
    public Step {
      after = after.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(after));
    }
  }
}
