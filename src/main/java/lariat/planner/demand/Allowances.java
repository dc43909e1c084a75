package lariat.planner.demand;

import java.util.HashMap;
import java.util.Map;

/** The {@link Allowance allowances} of one search, which outlive each reading. */
public final class Allowances {
  private final Map<Allowance.Respect, Map<Object, Allowance>> known = new HashMap<>();

  /** That of a node, or of a request. */
  Allowance of(Object subject, Allowance.Respect respect) {
    return known
        .computeIfAbsent(respect, key -> new HashMap<>())
        .computeIfAbsent(subject, key -> new Allowance(respect, 1));
  }
}
