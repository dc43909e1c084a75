package lariat.instance;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntLongHashMap;
import java.util.Arrays;
import java.util.BitSet;
import lariat.model.Graph;
import org.jspecify.annotations.Nullable;

/** A graph's moves in one direction, without its waits, packed for shortest paths. */
final class Adjacency {
  /** A guided search that sees more than one region in so many costs as much as a whole table. */
  private static final int GUIDED_SHARE = 32;

  private final int[] first;
  private final int[] neighbour;
  private final long[] ticks;
  private final @Nullable Wavefront wavefront;

  private Adjacency(int[] first, int[] neighbour, long[] ticks) {
    this.first = first;
    this.neighbour = neighbour;
    this.ticks = ticks;
    wavefront = Wavefront.of(first, neighbour, ticks);
  }

  /** With the ticks of each of the graph's durations. */
  static Adjacency forward(Graph graph, long[] durations) {
    int[] first = new int[graph.size() + 1];
    int[] neighbour = new int[graph.moveCount()];
    long[] ticks = new long[neighbour.length];
    int count = 0;
    for (int region = 0; region < graph.size(); region++) {
      for (int move = graph.firstMove(region); move < graph.firstMove(region + 1); move++) {
        if (graph.target(move) != region) {
          neighbour[count] = graph.target(move);
          ticks[count++] = durations[graph.durationIndex(move)];
        }
      }
      first[region + 1] = count;
    }
    return new Adjacency(first, Arrays.copyOf(neighbour, count), Arrays.copyOf(ticks, count));
  }

  Adjacency reversed() {
    int[] starts = new int[first.length];
    for (int target : neighbour) {
      starts[target + 1]++;
    }
    for (int region = 1; region < starts.length; region++) {
      starts[region] += starts[region - 1];
    }
    int[] next = starts.clone();
    int[] sources = new int[neighbour.length];
    long[] lengths = new long[neighbour.length];
    for (int region = 0; region + 1 < first.length; region++) {
      for (int move = first[region]; move < first[region + 1]; move++) {
        sources[next[neighbour[move]]] = region;
        lengths[next[neighbour[move]]++] = ticks[move];
      }
    }
    return new Adjacency(starts, sources, lengths);
  }

  int[] neighbours(int region) {
    return Arrays.copyOfRange(neighbour, first[region], first[region + 1]);
  }

  /** Whether a region has one of some others as a neighbour. */
  boolean borders(int region, BitSet others) {
    for (int move = first[region]; move < first[region + 1]; move++) {
      if (others.get(neighbour[move])) {
        return true;
      }
    }
    return false;
  }

  /** Dijkstra's algorithm over the usable regions. A path may end outside the open ones. */
  Distances distances(BitSet sources, BitSet usable, BitSet open) {
    int[] starts = sources.stream().filter(usable::get).toArray();
    if (wavefront != null) {
      return wavefront.distances(starts, usable, open.equals(usable) ? null : open);
    }
    long[] distance = new long[first.length - 1];
    Arrays.fill(distance, Window.NEVER);
    RegionHeap frontier = new RegionHeap();
    for (int region : starts) {
      distance[region] = 0;
      frontier.add(0, region);
    }
    return settle(distance, frontier, usable, open);
  }

  /** The ticks from the nearest source to the nearest target. It sees only what is nearer. */
  long distance(BitSet sources, BitSet targets, BitSet usable) {
    IntLongHashMap reached = new IntLongHashMap();
    RegionHeap frontier = new RegionHeap();
    sources.stream().filter(usable::get).forEach(region -> frontier.add(0, region));
    while (!frontier.isEmpty()) {
      long distance = frontier.firstKey();
      int region = frontier.removeFirst();
      if (targets.get(region)) {
        return distance;
      }
      if (reached.putIfAbsent(region, distance)) {
        for (int move = first[region]; move < first[region + 1]; move++) {
          if (usable.get(neighbour[move]) && !reached.containsKey(neighbour[move])) {
            frontier.add(distance + ticks[move], neighbour[move]);
          }
        }
      }
    }
    return Window.NEVER;
  }

  /**
   * The ticks from a region to where some distances are 0; or -1 if that is too much work. The
   * distances are from when more regions were usable, and guide an A* search.
   */
  long distance(int from, Distances guide, BitSet usable) {
    if (guide.at(from) == Window.NEVER || hasShortestPath(from, guide, usable)) {
      return guide.at(from);
    }
    IntLongHashMap reached = new IntLongHashMap();
    RegionHeap frontier = new RegionHeap();
    reached.put(from, 0);
    frontier.add(guide.at(from), from);
    while (!frontier.isEmpty() && frontier.firstKey() < Window.NEVER) {
      long estimate = frontier.firstKey();
      int region = frontier.removeFirst();
      // A move that keeps the estimate is followed at once, or all shortest paths would be.
      while (region >= 0 && reached.get(region) + guide.at(region) == estimate) {
        if (guide.at(region) == 0) {
          return estimate;
        }
        int onward = -1;
        for (int move = first[region]; move < first[region + 1]; move++) {
          int next = neighbour[move];
          long further = estimate - guide.at(region) + ticks[move];
          if (usable.get(next) && further < reached.getOrDefault(next, Window.NEVER)) {
            reached.put(next, further);
            if (onward < 0 && further + guide.at(next) == estimate) {
              onward = next;
            } else {
              frontier.add(further + guide.at(next), next);
            }
          }
        }
        region = onward;
      }
      if (reached.size() > first.length / GUIDED_SHARE) {
        return -1;
      }
    }
    return Window.NEVER;
  }

  /** Whether the first shortest path that a guide shows is still usable, as most are. */
  private boolean hasShortestPath(int from, Distances guide, BitSet usable) {
    int region = from;
    for (long left = guide.at(from); left > 0; left = guide.at(region)) {
      int move = first[region];
      while (move < first[region + 1]
          && (guide.at(neighbour[move]) + ticks[move] != left || !usable.get(neighbour[move]))) {
        move++;
      }
      if (move == first[region + 1]) {
        return false;
      }
      region = neighbour[move];
    }
    return true;
  }

  private Distances settle(long[] distance, RegionHeap frontier, BitSet usable, BitSet open) {
    while (!frontier.isEmpty()) {
      long reached = frontier.firstKey();
      int region = frontier.removeFirst();
      if (reached == distance[region] && (reached == 0 || open.get(region))) {
        relax(region, distance, usable, frontier);
      }
    }
    return Distances.of(distance);
  }

  /**
   * The same for a backward adjacency, from the distances that it gave while some more regions were
   * usable. Only those regions are searched again whose shortest paths all led through these.
   *
   * @return null if those are so many that a fresh search is quicker
   */
  @Nullable Distances distancesWithout(
      Distances before, BitSet lost, BitSet usable, Adjacency forward) {
    long[] distance = before.toArray();
    IntArrayList cutOff = new IntArrayList();
    RegionHeap frontier = new RegionHeap();
    lost.stream().forEach(region -> frontier.add(before.at(region), region));
    while (!frontier.isEmpty()) {
      int region = frontier.removeFirst();
      if (distance[region] < Window.NEVER
          && (lost.get(region) || forward.viaNeighbours(region, distance) > distance[region])) {
        distance[region] = Window.NEVER;
        cutOff.add(region);
        if (cutOff.size() > distance.length / GUIDED_SHARE) {
          return null;
        }
        for (int move = first[region]; move < first[region + 1]; move++) {
          if (before.at(neighbour[move]) == before.at(region) + ticks[move]) {
            frontier.add(before.at(neighbour[move]), neighbour[move]);
          }
        }
      }
    }
    for (int region : cutOff.toArray()) {
      distance[region] = lost.get(region) ? Window.NEVER : forward.viaNeighbours(region, distance);
      if (distance[region] < Window.NEVER) {
        frontier.add(distance[region], region);
      }
    }
    return settle(distance, frontier, usable, usable);
  }

  private long viaNeighbours(int region, long[] distance) {
    long least = Window.NEVER;
    for (int move = first[region]; move < first[region + 1]; move++) {
      least = Math.min(least, distance[neighbour[move]] + ticks[move]);
    }
    return least;
  }

  private void relax(int region, long[] distance, BitSet usable, RegionHeap frontier) {
    for (int move = first[region]; move < first[region + 1]; move++) {
      int next = neighbour[move];
      long further = distance[region] + ticks[move];
      if (further < distance[next] && usable.get(next)) {
        distance[next] = further;
        frontier.add(further, next);
      }
    }
  }
}
