package lariat.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import lariat.mitl.Rational;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Grid;
import org.jspecify.annotations.Nullable;

/** Builds agents' graphs from their keys. Agents whose keys say the same get the same object. */
final class GraphReader {
  private static final List<String> DIRECTIONS = List.of("up", "down", "left", "right");

  private final Path folder;
  private final Errors errors;
  private final Map<String, Rational> durations = new HashMap<>();
  private final IdentityHashMap<Element, Integer> contentByNode = new IdentityHashMap<>();
  private final Map<String, Integer> contentByText = new HashMap<>();
  private final Map<List<Object>, Optional<Grid>> grids = new HashMap<>();
  private final Map<List<Object>, Optional<Graph>> graphs = new HashMap<>();

  GraphReader(Path folder, Errors errors) {
    this.folder = folder;
    this.errors = errors;
  }

  /**
   * The graph for an agent's keys; empty if it has an error, which is noted.
   *
   * @param waitsAt the regions of a graph that are to get the wait; null for all
   */
  Optional<Graph> read(Map<String, Element> keys, Function<Graph, @Nullable BitSet> waitsAt) {
    Element speedNode = keys.get("speed");
    Element waitNode = keys.get("wait");
    Optional<Graph> base = base(keys);
    Rational speed = speedNode == null ? Rational.ONE : speedNode.positive("a speed");
    Rational wait = waitNode == null ? Rational.ZERO : waitNode.positive("a wait");
    BitSet where = base.isEmpty() ? null : waitsAt.apply(base.get());
    return base.flatMap(
        graph ->
            once(
                graphs,
                Arrays.asList(graph, speed, wait, where),
                () -> {
                  Graph scaled = speed.equals(Rational.ONE) ? graph : graph.atSpeed(speed);
                  return wait.signum() == 0
                      ? scaled
                      : scaled.withWait(wait, region -> where == null || where.get(region));
                }));
  }

  private Optional<Graph> base(Map<String, Element> keys) {
    Element rows = keys.get("grid");
    Element map = keys.get("map");
    List<Object> identity =
        new ArrayList<>(
            List.of(
                content(keys.get("regions")),
                content(keys.get("edges")),
                content(keys.get("links"))));
    if (rows == null && map == null) {
      return once(graphs, identity, () -> build(Graph.builder(), null, keys));
    }
    Optional<Grid> floor =
        rows != null
            ? once(grids, List.of("rows", content(rows)), () -> GridRows.read(rows))
            : map(requireNonNull(map));
    Map<Grid.Direction, Rational> moves = moves(keys.get("moves"));
    identity.addAll(List.of(floor, moves));
    return floor.flatMap(
        grid -> once(graphs, identity, () -> build(Graph.builder(grid, moves), grid, keys)));
  }

  private <T> Optional<T> once(
      Map<List<Object>, Optional<T>> made, List<Object> key, Supplier<T> maker) {
    if (made.putIfAbsent(key, Optional.empty()) == null) {
      errors.attempt(() -> made.put(key, Optional.of(maker.get())));
    }
    return requireNonNull(made.get(key));
  }

  /** A number that nodes share if they say the same. An inherited node is looked at only once. */
  private int content(@Nullable Element node) {
    return node == null
        ? -1
        : contentByNode.computeIfAbsent(
            node,
            unused -> {
              StringBuilder text = new StringBuilder();
              node.appendContent(text);
              return contentByText.computeIfAbsent(text.toString(), fresh -> contentByText.size());
            });
  }

  private Optional<Grid> map(Element node) {
    Path file = locate(node);
    return once(
        grids,
        List.of(file.toAbsolutePath().normalize()),
        () -> {
          try {
            return MapReader.read(SourceText.decode(SourceText.bytesOf(file), file.toString()));
          } catch (IOException e) {
            throw node.error(
                "cannot read the map " + file + ": " + SourceText.whyUnreadable(file, e));
          }
        });
  }

  /** Also finds a file named with Windows' backslashes, or stored with macOS's split accents. */
  private Path locate(Element node) {
    String name = node.text("the name of a .map file");
    String slashed = name.replace('\\', '/');
    try {
      Path file = folder.resolve(name);
      if (Files.exists(file)) {
        return file;
      }
      Path decomposed = folder.resolve(Normalizer.normalize(slashed, Normalizer.Form.NFD));
      return Files.exists(decomposed) ? decomposed : folder.resolve(slashed);
    } catch (InvalidPathException e) {
      throw node.error(
          Names.quote(name)
              + " cannot name a file on this system, or in this locale: "
              + e.getReason());
    }
  }

  private Map<Grid.Direction, Rational> moves(@Nullable Element node) {
    Map<Grid.Direction, Rational> moves = new EnumMap<>(Grid.Direction.class);
    Map<String, Element> each =
        node != null && node.isMapping() ? node.fields("durations", DIRECTIONS, errors) : null;
    for (Grid.Direction direction : Grid.Direction.values()) {
      Element duration = each == null ? node : each.get(direction.name().toLowerCase(Locale.ROOT));
      if (duration != null) {
        moves.put(direction, duration.positive("a duration"));
      } else if (each == null) {
        moves.put(direction, Rational.ONE);
      }
    }
    return moves;
  }

  private Graph build(GraphBuilder builder, @Nullable Grid grid, Map<String, Element> keys) {
    Errors own = new Errors();
    Element regions = keys.get("regions");
    if (regions != null) {
      for (Element region : RegionReader.each(regions, grid != null)) {
        own.attempt(() -> builder.region(RegionReader.declared(region, grid)));
      }
    }
    Element last = regions;
    for (String key : List.of("edges", "links")) {
      Element list = keys.get(key);
      if (list != null) {
        last = list;
        for (Element move : list.items("a list of moves [from, to, duration]")) {
          own.attempt(() -> add(builder, move, grid, key.equals("links")));
        }
      }
    }
    own.throwIfAny();
    Graph graph = builder.build();
    if (last != null && graph.size() > GridRows.MAX_REGIONS) {
      throw last.error(GridRows.REGION_LIMIT);
    }
    return graph;
  }

  private static Rational duration(Element number, boolean isWait) {
    if (number.number("a duration").signum() == 0) {
      throw number.error(
          "a duration must be positive, not 0; "
              + (isWait
                  ? "leave out the moves from a region to itself, and use `wait` to let an agent stay"
                  : "for two places at one spot, put both labels on one region"));
    }
    return number.positive("a duration");
  }

  private void add(GraphBuilder builder, Element move, @Nullable Grid grid, boolean bothWays) {
    List<Element> parts = move.items("a move [from, to, duration] in a list of moves");
    if (parts.size() == 4 && parts.get(2).isInteger() && parts.get(3).isInteger()) {
      throw parts
          .get(2)
          .error("a move is [from, to, duration]; write decimals with a point, not a comma");
    }
    if (parts.size() != 3) {
      throw move.error(
          "a move is [from, to, duration], but this has "
              + parts.size()
              + " parts"
              + (grid == null ? "" : "; write a cell as [x, y]"));
    }
    String from = RegionReader.declared(parts.get(0), grid);
    String to = RegionReader.declared(parts.get(1), grid);
    Element number = parts.get(2);
    Rational duration =
        durations.computeIfAbsent(
            number.text("a duration"), unused -> duration(number, from.equals(to)));
    try {
      builder.edge(from, to, duration);
      if (bothWays) {
        builder.edge(to, from, duration);
      }
    } catch (IllegalArgumentException e) {
      throw move.error(String.valueOf(e.getMessage()));
    }
  }
}
