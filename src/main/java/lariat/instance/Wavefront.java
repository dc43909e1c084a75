package lariat.instance;

import com.carrotsearch.hppc.IntArrayList;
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

  private static final int FOUR = 4;

  private final int[] first;
  private final int[] neighbour;
  private final int[] ticks;
  private final int shortest;
  private final int longest;

  /** The neighbours again, padded to fours: a loop's end is a branch that is hard to predict. */
  private final int[] inFours;

  private final int[] firstFour;

  private Wavefront(int[] first, int[] neighbour, int[] ticks, int shortest, int longest) {
    this.first = first;
    this.neighbour = neighbour;
    this.ticks = ticks;
    this.shortest = shortest;
    this.longest = longest;
    firstFour = new int[shortest == longest ? first.length : 1];
    IntArrayList padded = new IntArrayList();
    for (int region = 0; region + 1 < firstFour.length; region++) {
      padded.add(neighbour, first[region], first[region + 1] - first[region]);
      while (padded.size() % FOUR > 0) {
        padded.add(region);
      }
      firstFour[region + 1] = padded.size();
    }
    inFours = padded.toArray();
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
    int[] starting = firstFour;
    int[] all = inFours;
    int[] queue = Arrays.copyOf(starts, distance.length);
    for (int head = 0, tail = starts.length; head < tail; head++) {
      int region = queue[head];
      if (open == null || head < starts.length || open.get(region)) {
        int further = distance[region] + shortest;
        for (int i = starting[region], end = starting[region + 1]; i < end; i += FOUR) {
          tail = reach(all[i], further, distance, queue, tail);
          tail = reach(all[i + 1], further, distance, queue, tail);
          tail = reach(all[i + 2], further, distance, queue, tail);
          tail = reach(all[i + 3], further, distance, queue, tail);
        }
      }
    }
  }

  /** Queues a region if it is new, and returns the queue's end. */
  private static int reach(int region, int ticks, int[] distance, int[] queue, int tail) {
    if (ticks >= distance[region]) {
      return tail;
    }
    distance[region] = ticks;
    queue[tail] = region;
    return tail + 1;
  }

  /**
   * Dial's ring of buckets. No move is shorter than a bucket is wide, so the order within one does
   * not matter (Dinitz, 1978).
   */
  private void settleInBuckets(int[] distance, int[] starts, @Nullable BitSet open) {
    int shift = Integer.numberOfTrailingZeros(Integer.highestOneBit(shortest));
    int mask = 2 * Integer.highestOneBit(((longest - 1) >> shift) + 1) - 1;
    int[] starting = first;
    int[] targets = neighbour;
    int[] lengths = ticks;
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
        for (int move = starting[region], end = starting[region + 1]; move < end; move++) {
          int further = reached + lengths[move];
          int next = targets[move];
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
