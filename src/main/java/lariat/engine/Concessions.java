package lariat.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.mitl.Rational;

/**
 * What a best effort gives up.
 *
 * @param late the orders that end after their due, and by how much
 * @param dropped the orders that nobody serves, and why
 * @param optimal whether it is proved that no plan drops less priority, or drops as much and has
 *     less priority late
 * @param tasks the conjuncts that are dropped, since the problem's state has broken them
 */
public record Concessions(
    Map<String, Rational> late, Map<String, String> dropped, boolean optimal, List<Task> tasks) {
  /**
   * A top-level conjunct of a task.
   *
   * @param owner an agent's name, or {@code team}
   * @param formula its plain spelling
   */
  public record Task(String owner, String formula) {}

  public Concessions {
    late = Collections.unmodifiableMap(new LinkedHashMap<>(late));
    dropped = Collections.unmodifiableMap(new LinkedHashMap<>(dropped));
    tasks = List.copyOf(tasks);
  }

  /** Concessions of orders alone. */
  public Concessions(Map<String, Rational> late, Map<String, String> dropped, boolean optimal) {
    this(late, dropped, optimal, List.of());
  }
}
