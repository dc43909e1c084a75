package lariat.model;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/** Collects the moves of a {@link Graph}. Naming a region in a move creates it. */
public final class GraphBuilder {
  private final Regions regions;
  private final Map<Grid.Direction, Rational> gridMoves = new EnumMap<>(Grid.Direction.class);
  private final Map<Long, Rational> edges = new LinkedHashMap<>();

  GraphBuilder(@Nullable Grid grid, Map<Grid.Direction, Rational> moves) {
    regions = new Regions(grid);
    moves.values().forEach(duration -> Graph.requirePositive(duration, "a duration"));
    gridMoves.putAll(moves);
  }

  /**
   * Adds a move in one direction. Adding the same move again changes nothing.
   *
   * @throws IllegalArgumentException if the duration is not positive, or the move has another one
   */
  public GraphBuilder edge(String from, String to, Rational duration) {
    Graph.requirePositive(duration, "a duration");
    int source = regions.add(from);
    int target = regions.add(to);
    Rational earlier = gridDuration(source, target);
    if (earlier == null) {
      earlier = edges.putIfAbsent((long) source * Integer.MAX_VALUE + target, duration);
    }
    if (earlier != null && !earlier.equals(duration)) {
      throw new IllegalArgumentException(
          "the move from "
              + from
              + " to "
              + to
              + " has two durations, "
              + earlier
              + " and "
              + duration);
    }
    return this;
  }

  /** Adds a move in both directions. */
  public GraphBuilder link(String one, String other, Rational duration) {
    return edge(one, other, duration).edge(other, one, duration);
  }

  /** Adds a region that may have no moves yet. */
  public GraphBuilder region(String name) {
    regions.add(name);
    return this;
  }

  public Graph build() {
    int[] first = new int[regions.size() + 1];
    forEachMove((from, to, duration) -> first[from + 1]++);
    for (int region = 0; region < regions.size(); region++) {
      first[region + 1] += first[region];
    }
    int[] next = first.clone();
    int[] targets = new int[first[regions.size()]];
    int[] indices = new int[targets.length];
    Map<Rational, Integer> durations = new LinkedHashMap<>();
    forEachMove(
        (from, to, duration) -> {
          targets[next[from]] = to;
          indices[next[from]++] = durations.computeIfAbsent(duration, unused -> durations.size());
        });
    return new Graph(regions.copy(), first, targets, indices, List.copyOf(durations.keySet()));
  }

  private interface MoveAction {
    void accept(int from, int to, Rational duration);
  }

  private void forEachMove(MoveAction action) {
    Grid grid = regions.grid();
    if (grid != null) {
      gridMoves.forEach(
          (direction, duration) -> {
            for (int from = 0; from < grid.freeCells(); from++) {
              int to = neighbour(grid, from, direction);
              if (to >= 0) {
                action.accept(from, to, duration);
              }
            }
          });
    }
    edges.forEach(
        (key, duration) ->
            action.accept(
                (int) (key / Integer.MAX_VALUE), (int) (key % Integer.MAX_VALUE), duration));
  }

  private @Nullable Rational gridDuration(int from, int to) {
    Grid grid = regions.grid();
    if (grid != null && from < grid.freeCells()) {
      for (Grid.Direction direction : gridMoves.keySet()) {
        if (neighbour(grid, from, direction) == to) {
          return gridMoves.get(direction);
        }
      }
    }
    return null;
  }

  private static int neighbour(Grid grid, int region, Grid.Direction direction) {
    return grid.regionAt(grid.x(region) + direction.dx, grid.y(region) + direction.dy);
  }
}
