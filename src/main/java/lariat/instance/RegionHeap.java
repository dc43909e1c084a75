package lariat.instance;

import java.util.Arrays;

/** A binary heap of regions by distance, with no object for an entry. */
final class RegionHeap {
  private long[] keys = new long[64];
  private int[] regions = new int[64];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  long firstKey() {
    return keys[0];
  }

  void add(long key, int region) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      regions = Arrays.copyOf(regions, 2 * size);
    }
    int hole = size++;
    for (; hole > 0 && keys[(hole - 1) / 2] > key; hole = (hole - 1) / 2) {
      keys[hole] = keys[(hole - 1) / 2];
      regions[hole] = regions[(hole - 1) / 2];
    }
    keys[hole] = key;
    regions[hole] = region;
  }

  int removeFirst() {
    int nearest = regions[0];
    long key = keys[--size];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) {
        break;
      }
      keys[hole] = keys[child];
      regions[hole] = regions[child];
      hole = child;
    }
    keys[hole] = key;
    regions[hole] = regions[size];
    return nearest;
  }
}
