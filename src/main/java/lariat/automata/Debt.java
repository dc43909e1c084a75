package lariat.automata;

import java.util.Arrays;
import lariat.automata.Obligation.Stage;
import lariat.instance.Node;

/**
 * One way to get past a position: the obligations that it leaves to later ones. None of them
 * implies another. Immutable.
 */
final class Debt {
  static final Debt NONE = new Debt(new Item[0]);

  /** The rank of an obligation whose age does not matter. */
  static final int AGELESS = -1;

  /** The rank of an obligation that arises at this position. */
  static final int NEW = Integer.MAX_VALUE;

  /** Sorted by node, and then by rank. */
  private final Item[] items;

  /** A bit for each node, modulo 64, which rules out most implications at once. */
  private final long signature;

  /**
   * An obligation and its age.
   *
   * @param rank the index of its clock in the source location; a lower rank is older
   */
  record Item(Obligation obligation, int rank) {
    int nodeId() {
      return obligation.node().id();
    }

    /** Whether honouring this honours another item of the same node. */
    boolean implies(Item other) {
      Node node = obligation.node();
      boolean endless = node.window().isEndless();
      if (endless && !obligation.isUntil() && node.isUnary()) {
        return rank <= other.rank;
      }
      if (obligation.stage() == Stage.WAITING || other.obligation.stage() == Stage.WAITING) {
        return rank == other.rank;
      }
      if (endless) {
        return obligation.stage() == Stage.PUT_OFF || other.obligation.stage() == Stage.OPEN;
      }
      return obligation.isUntil() ? rank <= other.rank : rank >= other.rank;
    }
  }

  private Debt(Item[] items) {
    this.items = items;
    long bits = 0;
    for (Item item : items) {
      bits |= 1L << (item.nodeId() % Long.SIZE);
    }
    signature = bits;
  }

  static Debt of(Node node, Stage stage, int rank) {
    Obligation obligation = new Obligation(node, stage);
    return new Debt(new Item[] {new Item(obligation, obligation.hasClock() ? rank : AGELESS)});
  }

  int size() {
    return items.length;
  }

  Item item(int index) {
    return items[index];
  }

  /** Both debts at once. */
  Debt plus(Debt other) {
    if (implies(other)) {
      return this;
    }
    Item[] merged = new Item[items.length + other.items.length];
    int size = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < items.length || theirs < other.items.length) {
      boolean takeMine =
          theirs == other.items.length
              || (mine < items.length && precedes(items[mine], other.items[theirs]));
      Item next = takeMine ? items[mine++] : other.items[theirs++];
      // Items that imply one another are neighbours, since the open ones are the oldest.
      if (size == 0 || merged[size - 1].nodeId() != next.nodeId()) {
        merged[size++] = next;
      } else if (next.implies(merged[size - 1])) {
        merged[size - 1] = next;
      } else if (!merged[size - 1].implies(next)) {
        merged[size++] = next;
      }
    }
    return new Debt(Arrays.copyOf(merged, size));
  }

  /** Whether the other debt is at most this one, so that it is never the worse choice. */
  boolean implies(Debt other) {
    if ((other.signature & ~signature) != 0) {
      return false;
    }
    int at = 0;
    for (Item wanted : other.items) {
      while (at < items.length
          && (items[at].nodeId() != wanted.nodeId() || !items[at].implies(wanted))) {
        at++;
      }
      if (at == items.length) {
        return false;
      }
    }
    return true;
  }

  private static boolean precedes(Item one, Item other) {
    return one.nodeId() == other.nodeId()
        ? one.rank() <= other.rank()
        : one.nodeId() < other.nodeId();
  }
}
