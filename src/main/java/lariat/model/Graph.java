package lariat.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import lariat.mitl.Rational;

/**
 * Regions and the timed moves between them. Immutable, so that agents on one map share it.
 *
 * <p>Regions and moves are numbered from 0. The moves out of region {@code r} are those from {@code
 * firstMove(r)} up to, but not including, {@code firstMove(r + 1)}.
 */
public final class Graph {
  private final Regions regions;
  private final int[] firstMove;
  private final int[] target;
  private final int[] durationIndex;
  private final List<Rational> durations;

  Graph(
      Regions regions,
      int[] firstMove,
      int[] target,
      int[] durationIndex,
      List<Rational> durations) {
    this.regions = regions;
    this.firstMove = firstMove;
    this.target = target;
    this.durationIndex = durationIndex;
    this.durations = List.copyOf(durations);
  }

  /** Starts a graph with no regions. */
  public static GraphBuilder builder() {
    return new GraphBuilder(null, Map.of());
  }

  /** Starts a graph from a grid, with a duration for each allowed direction. */
  public static GraphBuilder builder(Grid grid, Map<Grid.Direction, Rational> moves) {
    return new GraphBuilder(grid, moves);
  }

  /** The number of regions. */
  public int size() {
    return regions.size();
  }

  public String name(int region) {
    return regions.name(region);
  }

  /** The number of the region with this name, or -1 if there is none. */
  public int find(String name) {
    return regions.find(name);
  }

  public Optional<Grid> grid() {
    return Optional.ofNullable(regions.grid());
  }

  public int moveCount() {
    return target.length;
  }

  public int firstMove(int region) {
    return firstMove[region];
  }

  /** The region in which a move ends. */
  public int target(int move) {
    return target[move];
  }

  public Rational duration(int move) {
    return durations.get(durationIndex[move]);
  }

  /** The distinct durations of the moves. */
  public List<Rational> durations() {
    return durations;
  }

  /** Where a move's duration stands in {@link #durations()}. */
  public int durationIndex(int move) {
    return durationIndex[move];
  }

  /** The move between two regions, or -1 if there is none. */
  public int move(int from, int to) {
    for (int move = firstMove[from]; move < firstMove[from + 1]; move++) {
      if (target[move] == to) {
        return move;
      }
    }
    return -1;
  }

  /** This graph with every duration divided by a positive speed. */
  public Graph atSpeed(Rational speed) {
    requirePositive(speed, "a speed");
    List<Rational> scaled = new ArrayList<>();
    for (Rational duration : durations) {
      scaled.add(duration.dividedBy(speed));
    }
    return new Graph(regions, firstMove, target, durationIndex, scaled);
  }

  /** This graph with a move of the given duration from each region that has none to itself. */
  public Graph withWait(Rational wait) {
    return withWait(wait, region -> true);
  }

  /** As {@link #withWait(Rational)}, for those regions alone whose numbers pass a test. */
  public Graph withWait(Rational wait, IntPredicate where) {
    requirePositive(wait, "a wait");
    int[] first = new int[size() + 1];
    for (int region = 0; region < size(); region++) {
      first[region + 1] =
          first[region]
              + firstMove[region + 1]
              - firstMove[region]
              + (move(region, region) < 0 && where.test(region) ? 1 : 0);
    }
    if (first[size()] == moveCount()) {
      return this;
    }
    List<Rational> all = new ArrayList<>(durations);
    if (!all.contains(wait)) {
      all.add(wait);
    }
    int[] targets = new int[first[size()]];
    int[] indices = new int[targets.length];
    Arrays.fill(indices, all.indexOf(wait));
    for (int region = 0; region < size(); region++) {
      int count = firstMove[region + 1] - firstMove[region];
      Arrays.fill(targets, first[region] + count, first[region + 1], region);
      System.arraycopy(target, firstMove[region], targets, first[region], count);
      System.arraycopy(durationIndex, firstMove[region], indices, first[region], count);
    }
    return new Graph(regions, first, targets, indices, all);
  }

  static void requirePositive(Rational value, String what) {
    if (value.signum() <= 0) {
      throw new IllegalArgumentException(what + " must be positive, not " + value);
    }
  }
}
