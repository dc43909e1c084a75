package lariat.importer;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import lariat.io.MapReader;
import lariat.io.SourceText;
import lariat.mitl.Rational;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Grid;

/**
 * A MovingAI map, whose water can be crossed but not entered from land. A problem's grid knows only
 * free and blocked cells, so each agent gets the cells that are of use to it.
 */
final class ScenarioMap {
  private enum Footing {
    LAND,
    WATER,
    WATER_TO_LAND
  }

  private final Grid land;
  private final Grid water;
  private final Grid passable;
  private final Map<Footing, Graph> graphs = new EnumMap<>(Footing.class);

  ScenarioMap(SourceText source) {
    land = MapReader.read(source);
    // The reader has made sure that the file ends with exactly these rows.
    List<String> lines = source.text().trim().lines().toList();
    List<String> rows = lines.subList(lines.size() - land.height(), lines.size());
    BitSet wet = new BitSet();
    BitSet open = new BitSet();
    for (int y = 0; y < land.height(); y++) {
      String row = rows.get(y).trim().strip();
      for (int x = 0; x < land.width(); x++) {
        wet.set(y * land.width() + x, row.charAt(x) == 'W');
        open.set(y * land.width() + x, row.charAt(x) == 'W' || land.regionAt(x, y) >= 0);
      }
    }
    water = new Grid(land.width(), land.height(), wet);
    passable = new Grid(land.width(), land.height(), open);
  }

  /** Land and water. */
  Grid passable() {
    return passable;
  }

  /** The graph of an agent, which lacks the goal if that is water and the start is land. */
  Graph graphFor(String start, String goal) {
    Footing footing =
        !isWater(start) ? Footing.LAND : isWater(goal) ? Footing.WATER : Footing.WATER_TO_LAND;
    return graphs.computeIfAbsent(footing, this::graph);
  }

  void describe(Header header) {
    if (graphs.containsKey(Footing.WATER)) {
      header.warn(
          "Water cannot be entered from land, so an agent whose start and goal are water keeps to it.");
    }
    if (graphs.containsKey(Footing.WATER_TO_LAND)) {
      header.warn("An agent that starts on water may go ashore, but not back.");
    }
    if (graphs.containsKey(Footing.LAND) && water.freeCells() > 0) {
      header.note("Water is blocked for agents that start on land.");
    }
  }

  private boolean isWater(String cell) {
    int comma = cell.indexOf(',');
    return water.regionAt(
            Integer.parseInt(cell.substring(0, comma)), Integer.parseInt(cell.substring(comma + 1)))
        >= 0;
  }

  private Graph graph(Footing footing) {
    Graph moves =
        switch (footing) {
          case LAND -> steps(land);
          case WATER -> steps(water);
          case WATER_TO_LAND -> withoutStepsIntoWater(steps(passable));
        };
    return moves.withWait(Rational.ONE);
  }

  private Graph withoutStepsIntoWater(Graph all) {
    GraphBuilder builder = Graph.builder(passable, Map.of());
    for (int region = 0; region < all.size(); region++) {
      for (int move = all.firstMove(region); move < all.firstMove(region + 1); move++) {
        String from = all.name(region);
        String to = all.name(all.target(move));
        if (isWater(from) || !isWater(to)) {
          builder.edge(from, to, Rational.ONE);
        }
      }
    }
    return builder.build();
  }

  private static Graph steps(Grid grid) {
    Map<Grid.Direction, Rational> steps = new EnumMap<>(Grid.Direction.class);
    for (Grid.Direction direction : Grid.Direction.values()) {
      steps.put(direction, Rational.ONE);
    }
    return Graph.builder(grid, steps).build();
  }
}
