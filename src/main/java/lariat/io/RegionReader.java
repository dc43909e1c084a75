package lariat.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import lariat.InputException;
import lariat.model.Graph;
import lariat.model.Grid;
import org.jspecify.annotations.Nullable;

/** Reads the names of regions, and cells written as {@code [x, y]}. */
final class RegionReader {
  private RegionReader() {}

  static boolean isCell(Element node) {
    List<Element> parts = node.oneOrMany();
    return parts.size() == 2 && parts.get(0).isInteger() && parts.get(1).isInteger();
  }

  /** The regions of a value that is one region or a list of them. */
  static List<Element> each(Element node, boolean onGrid) {
    return onGrid && isCell(node) ? List.of(node) : node.oneOrMany();
  }

  /** A region's name. On a grid, a cell gets its one true spelling. */
  static String name(Element node, boolean onGrid) {
    if (isCell(node)) {
      if (!onGrid) {
        throw node.error("[x, y] means a cell, but there is no 'grid' or 'map'");
      }
      List<Element> parts = node.oneOrMany();
      return parts.get(0).number("x") + "," + parts.get(1).number("y");
    }
    String name = node.text(onGrid ? "a region or a cell [x, y]" : "a region");
    return onGrid && looksLikeCell(name.replace(" ", "")) ? name.replace(" ", "") : name;
  }

  /** The name of a region that a move may bring into being, which a wall may not be. */
  static String declared(Element node, @Nullable Grid grid) {
    String name = name(node, grid != null);
    if (grid != null && looksLikeCell(name)) {
      requireFree(node, name, grid);
    }
    return name;
  }

  /** The name of one of a graph's regions. */
  static String known(Element node, Graph graph) {
    Grid grid = graph.grid().orElse(null);
    String name = name(node, grid != null);
    if (graph.find(name) >= 0) {
      return name;
    }
    if (grid != null && looksLikeCell(name)) {
      requireFree(node, name, grid);
    }
    throw unknown(node, name, graph);
  }

  /** For a name that is neither one of some labels nor a region. */
  static InputException unknownPlace(
      Element node, String name, Collection<String> labels, Graph graph) {
    if (graph.grid().isPresent() && looksLikeCell(name)) {
      requireFree(node, name, graph.grid().get());
    }
    Set<String> names = new LinkedHashSet<>(labels);
    names.addAll(otherThanCells(graph));
    return node.error(
        "there is no label or region named " + Names.quote(name) + Names.suggest(name, names));
  }

  private static List<String> otherThanCells(Graph graph) {
    List<String> names = new ArrayList<>();
    for (int region = graph.grid().map(Grid::freeCells).orElse(0);
        region < graph.size();
        region++) {
      names.add(graph.name(region));
    }
    return names;
  }

  static InputException unknown(Element node, String name, Graph graph) {
    List<String> names = otherThanCells(graph);
    String advice =
        graph.grid().isPresent() && names.isEmpty()
            ? "; a cell is written [x, y], and several as [[x, y], [x, y]]"
            : Names.suggest(name, names);
    return node.error("there is no region named " + Names.quote(name) + advice);
  }

  private static void requireFree(Element node, String cell, Grid grid) {
    int x = coordinate(cell.substring(0, cell.indexOf(',')));
    int y = coordinate(cell.substring(cell.indexOf(',') + 1));
    if (x < 0 || y < 0 || x >= grid.width() || y >= grid.height()) {
      throw node.error(
          "the cell "
              + Names.quote(cell)
              + " is outside the grid, which runs from 0,0 to "
              + (grid.width() - 1)
              + ","
              + (grid.height() - 1));
    }
    if (grid.regionAt(x, y) < 0) {
      throw node.error(
          "the cell "
              + cell
              + " is blocked (x counts columns and y rows, from 0,0 at the top left)");
    }
    if (!cell.equals(x + "," + y)) {
      throw node.error("write the cell " + cell + " as " + x + "," + y);
    }
  }

  private static int coordinate(String digits) {
    return digits.length() > 9 ? -1 : Integer.parseInt(digits);
  }

  private static boolean looksLikeCell(String name) {
    int comma = name.indexOf(',');
    return comma > 0
        && Numbers.isDigits(name.substring(name.startsWith("-") ? 1 : 0, comma))
        && Numbers.isDigits(name.substring(comma + (name.startsWith("-", comma + 1) ? 2 : 1)));
  }
}
