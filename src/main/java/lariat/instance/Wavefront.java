package lariat.instance;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's algorithm without a heap, for graphs whose paths fit in an {@code int}. Large fleets
 * spend much of their time here, and most of that on misses of the processor's cache.
 */
final class Wavefront {
  /** With moves that differ more, passing over empty buckets may cost more than a heap does. */
  private static final int MOST_BUCKETS = 1024;

  /** No way is shorter, which spares a test for each move. */
  private static final int CLOSED = -1;

  private final int[] first;
  private final int[] neighbour;
  private final int[] ticks;
  private final int shortest;
  private final int longest;

  private Wavefront(int[] first, int[] neighbour, int[] ticks, int shortest, int longest) {
    this.first = first;
    this.neighbour = neighbour;
    this.ticks = ticks;
    this.shortest = shortest;
    this.longest = longest;
  }

  /** For the arrays of an {@link Adjacency}; null if its moves are too long or too unlike. */
  static @Nullable Wavefront of(int[] first, int[] neighbour, long[] ticks) {
    long shortest = Window.NEVER;
    long longest = 1;
    int[] narrow = new int[ticks.length];
    for (int move = 0; move < ticks.length; move++) {
      shortest = Math.min(shortest, ticks[move]);
      longest = Math.max(longest, ticks[move]);
      narrow[move] = (int) ticks[move];
    }
    shortest = Math.min(shortest, longest);
    return longest / shortest <= MOST_BUCKETS && longest < Integer.MAX_VALUE / first.length
        ? new Wavefront(first, neighbour, narrow, (int) shortest, (int) longest)
        : null;
  }

  /** Over the usable regions. A path may end outside the open ones, of which null means all. */
  Distances distances(int[] starts, BitSet usable, @Nullable BitSet open) {
    int[] distance = new int[first.length - 1];
    Arrays.fill(distance, CLOSED);
    for (int from = usable.nextSetBit(0); from >= 0; ) {
      int end = usable.nextClearBit(from);
      Arrays.fill(distance, from, end, Integer.MAX_VALUE);
      from = usable.nextSetBit(end);
    }
    for (int region : starts) {
      distance[region] = 0;
    }
    if (shortest == longest) {
      settleBreadthFirst(distance, starts, open);
    } else {
      settleInBuckets(distance, starts, open);
    }
    return Distances.of(distance);
  }

  /** Where all moves are equally long, as on most grids. */
  private void settleBreadthFirst(int[] distance, int[] starts, @Nullable BitSet open) {
    int[] queue = Arrays.copyOf(starts, distance.length);
    for (int head = 0, tail = starts.length; head < tail; head++) {
      int region = queue[head];
      if (open == null || head < starts.length || open.get(region)) {
        int further = distance[region] + shortest;
        for (int move = first[region], end = first[region + 1]; move < end; move++) {
          int next = neighbour[move];
          if (further < distance[next]) {
            distance[next] = further;
            queue[tail++] = next;
          }
        }
      }
    }
  }

  /**
   * Dial's ring of buckets. No move is shorter than a bucket is wide, so the order within one does
   * not matter (Dinitz, 1978).
   */
  private void settleInBuckets(int[] distance, int[] starts, @Nullable BitSet open) {
    int shift = Integer.numberOfTrailingZeros(Integer.highestOneBit(shortest));
    int mask = 2 * Integer.highestOneBit(((longest - 1) >> shift) + 1) - 1;
    int[][] buckets = new int[mask + 1][];
    Arrays.fill(buckets, new int[0]);
    int[] sizes = new int[mask + 1];
    buckets[0] = starts;
    sizes[0] = starts.length;
    for (int level = 0, waiting = starts.length; waiting > 0; level++) {
      int[] due = buckets[level & mask];
      int count = sizes[level & mask];
      sizes[level & mask] = 0;
      waiting -= count;
      for (int i = 0; i < count; i++) {
        int region = due[i];
        int reached = distance[region];
        if (reached >> shift != level || (open != null && level > 0 && !open.get(region))) {
          continue;
        }
        for (int move = first[region], end = first[region + 1]; move < end; move++) {
          int further = reached + ticks[move];
          int next = neighbour[move];
          if (further < distance[next]) {
            distance[next] = further;
            int bucket = (further >> shift) & mask;
            if (sizes[bucket] == buckets[bucket].length) {
              buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * sizes[bucket] + 8);
            }
            buckets[bucket][sizes[bucket]++] = next;
            waiting++;
          }
        }
      }
    }
  }
}
