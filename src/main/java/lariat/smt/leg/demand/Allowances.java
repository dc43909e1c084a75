package lariat.smt.leg.demand;

import com.carrotsearch.hppc.IntIntHashMap;
import lariat.instance.Node;

/**
 * How freely each node is read: into how many pieces its spans are cut, and how many of its sides
 * are offered. Each starts at 1 and grows only when it is blamed, so that one hard task does not
 * swell the others.
 */
public final class Allowances {
  private final IntIntHashMap levels = new IntIntHashMap();

  int of(Node node) {
    return levels.getOrDefault(node.id(), 1);
  }

  /** Allows a node more, up to the depth; returns whether there was more to allow. */
  public boolean raise(Node node, int depth) {
    int level = of(node);
    levels.put(node.id(), Math.min(depth, level + Math.max(1, level / 2)));
    return level < depth;
  }
}
