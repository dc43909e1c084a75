package lariat.smt.leg.demand;

import com.carrotsearch.hppc.IntObjectHashMap;
import lariat.instance.Node;

/** The {@link Allowance allowances} of one search, which outlive each reading. */
public final class Allowances {
  private final IntObjectHashMap<Allowance> known = new IntObjectHashMap<>();

  Allowance of(Node node, Allowance.Respect respect) {
    int key = node.id() * Allowance.Respect.values().length + respect.ordinal();
    if (!known.containsKey(key)) {
      known.put(key, new Allowance(respect));
    }
    return known.get(key);
  }
}
