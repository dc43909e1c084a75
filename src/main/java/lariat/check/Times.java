package lariat.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Increasing times, in blocks that may repeat, so that a long wait is as cheap as a short one. */
final class Times {
  /**
   * The times of one turn, and again a period later, until there are so many.
   *
   * @param first the index of its first time among all
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Block(int first, int size, BigInteger[] turn, BigInteger period) {
    int end() {
      return first + size;
    }

    boolean repeats() {
      return size > turn.length;
    }

    private BigInteger get(int index) {
      int own = index - first;
      return own < turn.length
          ? turn[own]
          : turn[own % turn.length].add(period.multiply(BigInteger.valueOf(own / turn.length)));
    }

    private int before(BigInteger time) {
      if (!repeats()) {
        return first + firstAtLeast(turn, time);
      }
      BigInteger turns = time.subtract(turn[0]).divide(period).min(BigInteger.valueOf(size));
      long count =
          turns.longValue() * turn.length
              + firstAtLeast(turn, time.subtract(turns.multiply(period)));
      return first + (int) Math.min(size, count);
    }
  }

  private final Block[] blocks;
  private final int[] firstIndexes;
  private final BigInteger[] firstTimes;

  private Times(List<Block> blocks) {
    this.blocks = blocks.toArray(new Block[0]);
    firstIndexes = new int[blocks.size()];
    firstTimes = new BigInteger[blocks.size()];
    for (int i = 0; i < blocks.size(); i++) {
      firstIndexes[i] = blocks.get(i).first;
      firstTimes[i] = blocks.get(i).turn[0];
    }
  }

  static int firstAtLeast(BigInteger[] sorted, BigInteger value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : -found - 1;
  }

  int size() {
    return blocks[blocks.length - 1].end();
  }

  BigInteger get(int index) {
    return blockOf(index).get(index);
  }

  Block blockOf(int index) {
    int found = Arrays.binarySearch(firstIndexes, index);
    return blocks[found >= 0 ? found : -found - 2];
  }

  /** How many come before a time. */
  int before(BigInteger time) {
    int begun = firstAtLeast(firstTimes, time);
    return begun == 0 ? 0 : blocks[begun - 1].before(time);
  }

  /** Takes at least one time, and each later than all before it. */
  static final class Builder {
    /** Fewer repeats are listed, since many small blocks are slower to search than one. */
    private static final int FEW = 20;

    private final List<Block> blocks = new ArrayList<>();
    private final List<BigInteger> singles = new ArrayList<>();
    private int size;

    int size() {
      return size + singles.size();
    }

    void add(BigInteger time) {
      singles.add(time);
    }

    /** Adds so many times, and at least those of one turn. */
    void repeat(List<BigInteger> turn, BigInteger period, int count) {
      if (count - turn.size() < FEW) {
        BigInteger shift = BigInteger.ZERO;
        for (int i = 0; i < count; i++) {
          shift = i > 0 && i % turn.size() == 0 ? shift.add(period) : shift;
          singles.add(turn.get(i % turn.size()).add(shift));
        }
      } else {
        flush();
        addBlock(turn, period, count);
      }
    }

    private void flush() {
      if (!singles.isEmpty()) {
        addBlock(singles, BigInteger.ZERO, singles.size());
        singles.clear();
      }
    }

    private void addBlock(List<BigInteger> turn, BigInteger period, int count) {
      blocks.add(new Block(size, count, turn.toArray(new BigInteger[0]), period));
      size = Math.addExact(size, count);
    }

    Times build() {
      flush();
      return new Times(blocks);
    }
  }
}
