package lariat.report;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Where each region lies in the picture: cells on their grid, and any other regions to the right of
 * it.
 */
final class Layout {
  static final int WIDTH = 900;
  private static final int TALLEST = 600;
  private static final double WIDEST_PITCH = 150;
  private static final double MARGIN = 26;

  /** One graph for each different grid. */
  private final Map<Grid, Graph> grids = new LinkedHashMap<>();

  private final Map<String, Spot> others;
  final MapGraph network;
  final int columns;
  final int rows;

  /** The size of a cell, or the length of a usual road. */
  final double pitch;

  final double height;

  /** The top left corner. */
  final Spot origin;

  Layout(Review review) {
    for (Agent agent : review.problem.agents()) {
      agent.wts().graph().grid().ifPresent(grid -> grids.putIfAbsent(grid, agent.wts().graph()));
    }
    columns = grids.keySet().stream().mapToInt(Grid::width).max().orElse(0);
    rows = grids.keySet().stream().mapToInt(Grid::height).max().orElse(0);
    network = new MapGraph(review, name -> cell(name) != null);
    others = network.arrange(review.problem.coordinates());
    DoubleSummaryStatistics across =
        others.values().stream().mapToDouble(Spot::x).summaryStatistics();
    DoubleSummaryStatistics down =
        others.values().stream().mapToDouble(Spot::y).summaryStatistics();
    others.replaceAll(
        (name, spot) ->
            spot.plus(columns + (columns > 0 ? 1 : 0.3) - across.getMin(), 0.3 - down.getMin()));
    double wide =
        others.values().stream().mapToDouble(spot -> spot.x() + 0.3).max().orElse(columns);
    double high =
        Math.max(
            rows, others.values().stream().mapToDouble(spot -> spot.y() + 0.3).max().orElse(0));
    pitch =
        Math.min(
            WIDEST_PITCH, Math.min((WIDTH - 2 * MARGIN) / wide, (TALLEST - 2 * MARGIN) / high));
    height = high * pitch + 2 * MARGIN;
    origin = new Spot((WIDTH - wide * pitch) / 2, MARGIN);
  }

  boolean isDrawn(String region) {
    return others.containsKey(region) || isCell(region);
  }

  boolean isCell(String region) {
    return cell(region) != null;
  }

  /** Whether a cell is free for some agent. */
  boolean isFree(int x, int y) {
    for (Grid grid : grids.keySet()) {
      if (grid.regionAt(x, y) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** The middle of a region that is drawn. */
  Spot at(String region) {
    Spot cell = cell(region);
    Spot spot = cell != null ? cell : requireNonNull(others.get(region));
    return origin.plus(spot.x() * pitch, spot.y() * pitch);
  }

  /** A size in proportion to the pitch, within bounds. */
  double size(double share, double least, double most) {
    return Math.max(least, Math.min(most, pitch * share));
  }

  private @Nullable Spot cell(String name) {
    for (Map.Entry<Grid, Graph> entry : grids.entrySet()) {
      Grid grid = entry.getKey();
      int region = entry.getValue().find(name);
      if (region >= 0 && region < grid.freeCells()) {
        return new Spot(grid.x(region) + 0.5, grid.y(region) + 0.5);
      }
    }
    return null;
  }
}
