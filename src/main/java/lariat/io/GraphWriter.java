package lariat.io;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import lariat.mitl.Rational;
import lariat.model.Graph;
import lariat.model.Grid;
import org.jspecify.annotations.Nullable;

/** Finds a short way to say a {@link Graph} with an agent's keys. */
final class GraphWriter {
  private final Graph graph;
  private final @Nullable Grid grid;
  private final @Nullable Rational wait;
  private final Map<Grid.Direction, Rational> moves = new EnumMap<>(Grid.Direction.class);

  private GraphWriter(Graph graph) {
    this.graph = graph;
    grid = graph.grid().orElse(null);
    wait = commonWait(graph);
  }

  /** For each key that the graph needs, its text from the colon on, with lines not yet indented. */
  static Map<String, String> keys(Graph graph) {
    return new GraphWriter(graph).keys();
  }

  private Map<String, String> keys() {
    Map<String, String> keys = new LinkedHashMap<>();
    if (grid != null) {
      keys.put("grid", rows(grid));
      String durations = gridMoves(grid);
      if (!durations.equals("1")) {
        keys.put("moves", " " + durations);
      }
    }
    listMoves(keys);
    if (wait != null) {
      keys.put("wait", " " + wait.toLiteral());
    }
    return keys;
  }

  /** A region as it is written in a list. */
  static String region(Graph graph, String name) {
    boolean cell = graph.find(name) < graph.grid().map(Grid::freeCells).orElse(0);
    return cell ? "[" + name.replace(",", ", ") + "]" : YamlText.name(name);
  }

  /** A list of regions, which must not look like a cell. */
  static String regions(List<String> written, boolean onGrid) {
    boolean ambiguous =
        onGrid
            && written.size() == 2
            && written.stream()
                .allMatch(name -> Numbers.isDigits(name.replace("\"", "").replace("-", "")));
    return YamlText.list(
        ambiguous ? List.of(written.get(0), written.get(1), written.get(1)) : written);
  }

  private static String rows(Grid grid) {
    StringBuilder rows = new StringBuilder(" |");
    for (int y = 0; y < grid.height(); y++) {
      rows.append("\n  ");
      for (int x = 0; x < grid.width(); x++) {
        rows.append(grid.regionAt(x, y) < 0 ? '@' : '.');
      }
    }
    return rows.toString();
  }

  /** Finds the directions in which every cell moves alike. */
  private String gridMoves(Grid cells) {
    StringJoiner each = new StringJoiner(", ", "{", "}");
    for (Grid.Direction direction : Grid.Direction.values()) {
      Set<Rational> durations = new HashSet<>();
      for (int from = 0; from < cells.freeCells() && durations.size() < 2; from++) {
        int to = neighbour(cells, from, direction);
        if (to >= 0) {
          int move = graph.move(from, to);
          durations.add(move < 0 ? Rational.ZERO : graph.duration(move));
        }
      }
      if (durations.size() == 1 && !durations.contains(Rational.ZERO)) {
        Rational duration = durations.iterator().next();
        moves.put(direction, duration);
        each.add(direction.name().toLowerCase(Locale.ROOT) + ": " + duration.toLiteral());
      }
    }
    Set<Rational> distinct = new HashSet<>(moves.values());
    return moves.size() == Grid.Direction.values().length && distinct.size() == 1
        ? distinct.iterator().next().toLiteral()
        : each.toString();
  }

  private static int neighbour(Grid grid, int region, Grid.Direction direction) {
    int x = grid.x(region);
    int y = grid.y(region);
    return switch (direction) {
      case UP -> grid.regionAt(x, y - 1);
      case DOWN -> grid.regionAt(x, y + 1);
      case LEFT -> grid.regionAt(x - 1, y);
      case RIGHT -> grid.regionAt(x + 1, y);
    };
  }

  /** The commonest duration of waiting, if every region can wait. */
  private static @Nullable Rational commonWait(Graph graph) {
    int[] uses = new int[graph.durations().size()];
    int best = -1;
    for (int region = 0; region < graph.size(); region++) {
      int move = graph.move(region, region);
      if (move < 0) {
        return null;
      }
      int index = graph.durationIndex(move);
      uses[index]++;
      best = best < 0 || uses[index] > uses[best] ? index : best;
    }
    return best < 0 ? null : graph.durations().get(best);
  }

  private void listMoves(Map<String, String> keys) {
    StringBuilder links = new StringBuilder();
    StringBuilder edges = new StringBuilder();
    BitSet mentioned = new BitSet();
    mentioned.set(0, grid == null ? 0 : grid.freeCells());
    for (int from = 0; from < graph.size(); from++) {
      for (int move = graph.firstMove(from); move < graph.firstMove(from + 1); move++) {
        int to = graph.target(move);
        if (isImplied(from, move)) {
          continue;
        }
        int back = to == from ? -1 : graph.move(to, from);
        boolean link =
            back >= 0 && !isImplied(to, back) && graph.duration(back).equals(graph.duration(move));
        if (!link || from < to) {
          (link ? links : edges)
              .append("\n- ")
              .append(
                  YamlText.list(
                      List.of(
                          region(graph, graph.name(from)),
                          region(graph, graph.name(to)),
                          graph.duration(move).toLiteral())));
        }
        mentioned.set(from);
        mentioned.set(to);
      }
    }
    mentioned.flip(0, graph.size());
    if (!mentioned.isEmpty()) {
      keys.put(
          "regions",
          " "
              + regions(
                  mentioned.stream().mapToObj(region -> YamlText.name(graph.name(region))).toList(),
                  grid != null));
    }
    if (!links.isEmpty()) {
      keys.put("links", links.toString());
    }
    if (!edges.isEmpty()) {
      keys.put("edges", edges.toString());
    }
  }

  /** Whether the common wait or a direction on the grid already gives a move. */
  private boolean isImplied(int from, int move) {
    int to = graph.target(move);
    if (to == from) {
      return graph.duration(move).equals(wait);
    }
    if (grid != null && from < grid.freeCells()) {
      for (Grid.Direction direction : moves.keySet()) {
        if (neighbour(grid, from, direction) == to) {
          return true;
        }
      }
    }
    return false;
  }
}
