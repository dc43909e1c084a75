package lariat.check;

import java.util.BitSet;
import lariat.mitl.Formula;

/** For each slot of a word, the fewest and the most of some truths that can hold there. */
final class Tally {
  // Each is the change from the slot before, so that a long stay costs two entries.
  private final int[] fewest;
  private final int[] most;

  Tally(int slots) {
    fewest = new int[slots + 1];
    most = new int[slots + 1];
  }

  void add(Truth truth) {
    add(truth.sure(), fewest);
    add(truth.possible(), most);
  }

  /** Where the number that hold compares so with another. */
  Truth compare(Formula.Comparison comparison, int number) {
    BitSet sure = new BitSet();
    BitSet possible = new BitSet();
    int low = 0;
    int high = 0;
    for (int slot = 0; slot + 1 < fewest.length; slot++) {
      low += fewest[slot];
      high += most[slot];
      boolean atLow = comparison.holds(low, number);
      boolean atHigh = comparison.holds(high, number);
      sure.set(slot, atLow && atHigh);
      possible.set(slot, atLow || atHigh || (low < number && number < high));
    }
    return new Truth(sure, possible);
  }

  private static void add(BitSet slots, int[] changes) {
    for (int from = slots.nextSetBit(0); from >= 0; ) {
      int to = slots.nextClearBit(from);
      changes[from]++;
      changes[to]--;
      from = slots.nextSetBit(to);
    }
  }
}
