package lariat.automata;

import java.util.Arrays;
import lariat.engine.core.Stopped;

/**
 * Numbers vectors of natural numbers from 0, in the order in which they are first seen. Vectors are
 * packed into one array, seven bits a byte, so a state costs no object.
 */
final class StateTable {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;
  private static final int MOST_SLOTS = 1 << 30;
  private static final int BYTES_A_NUMBER = 10;

  private byte[] bytes = new byte[256];

  /** Where each vector begins in {@link #bytes}, and where the last one ends. */
  private int[] starts = new int[32];

  /** An open-addressed hash table of the vectors' numbers plus one. */
  private int[] slots = new int[64];

  private int size;

  int size() {
    return size;
  }

  /** The vector's number, which is the former {@link #size} if it is new. */
  int add(long[] vector) {
    int start = starts[size];
    int end = pack(vector, start);
    int slot = hash(start, end) & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int known = slots[slot] - 1;
      if (Arrays.equals(bytes, starts[known], starts[known + 1], bytes, start, end)) {
        return known;
      }
    }
    slots[slot] = ++size;
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, size + size / 2);
    }
    starts[size] = end;
    if (size > slots.length / 2) {
      rehash();
    }
    return size - 1;
  }

  long[] get(int number) {
    int length = 0;
    for (int at = starts[number]; at < starts[number + 1]; at++) {
      length += bytes[at] >= 0 ? 1 : 0;
    }
    long[] vector = new long[length];
    int at = starts[number];
    for (int i = 0; i < length; i++) {
      int shift = 0;
      do {
        vector[i] |= (bytes[at] & 0x7fL) << shift;
        shift += 7;
      } while (bytes[at++] < 0);
    }
    return vector;
  }

  private int pack(long[] vector, int start) {
    long needed = start + (long) BYTES_A_NUMBER * vector.length;
    if (needed > LONGEST_ARRAY) {
      throw full();
    }
    if (needed > bytes.length) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(LONGEST_ARRAY, needed + needed / 2));
    }
    int at = start;
    for (long number : vector) {
      long rest = number;
      for (; rest >>> 7 != 0; rest >>>= 7) {
        bytes[at++] = (byte) (rest | 0x80);
      }
      bytes[at++] = (byte) rest;
    }
    return at;
  }

  private int hash(int start, int end) {
    long hash = 0;
    for (int at = start; at < end; at++) {
      hash = (hash + bytes[at] + 129) * 0x9e3779b97f4a7c15L;
    }
    return (int) (hash >>> Integer.SIZE);
  }

  private void rehash() {
    if (slots.length == MOST_SLOTS) {
      throw full();
    }
    slots = new int[2 * slots.length];
    for (int number = 0; number < size; number++) {
      int slot = hash(starts[number], starts[number + 1]) & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = number + 1;
    }
  }

  private static Stopped full() {
    return new Stopped("the memory limit of the state table was reached");
  }
}
