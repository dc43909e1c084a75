package lariat.planner.demand;

import java.util.HashMap;
import java.util.Map;
import lariat.instance.Node;

/** The {@link Allowance allowances} of one search, which outlive each reading. */
public final class Allowances {
  private final Map<Allowance.Respect, Map<Node, Allowance>> known = new HashMap<>();

  Allowance of(Node node, Allowance.Respect respect) {
    return known
        .computeIfAbsent(respect, key -> new HashMap<>())
        .computeIfAbsent(node, key -> new Allowance(respect, 1));
  }
}
