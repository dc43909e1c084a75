package lariat.io;

import java.util.BitSet;
import lariat.InputException;
import lariat.model.Grid;

/** Collects rows of text, from a problem or a map file, into a {@link Grid}. */
final class GridRows {
  static final int MAX_REGIONS = 4_000_000;
  static final String REGION_LIMIT = "an agent may have at most 4,000,000 regions";

  /** Makes the error for an index of the text that holds the rows. */
  interface ErrorAt {
    InputException error(int index, String cause);
  }

  private final BitSet free = new BitSet();
  private int width;
  private int height;
  private int freeCells;

  /** Starts a grid of a known width, or with 0, as wide as its first row. */
  GridRows(int width) {
    this.width = width;
  }

  int height() {
    return height;
  }

  /**
   * Adds the lines from an index on. Blank lines round the rows, and spaces round a row, are fine.
   */
  void add(String text, int from, ErrorAt place) {
    int limit = text.length();
    while (limit > from && text.charAt(limit - 1) <= ' ') {
      limit--;
    }
    int start = from;
    while (start < limit && text.charAt(start) <= ' ') {
      start++;
    }
    while (start < limit) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? limit : Math.min(end, limit);
      addRow(text, start, end, place);
      start = end + 1;
    }
  }

  private void addRow(String text, int from, int to, ErrorAt place) {
    String row = text.substring(from, to).strip();
    int start = text.indexOf(row, from);
    for (int x = 0; x < row.length(); x++) {
      switch (row.charAt(x)) {
        case '.', 'G', 'S', 'E' -> {
          free.set(height * width + x);
          if (++freeCells > MAX_REGIONS) {
            throw place.error(start + x, REGION_LIMIT);
          }
        }
        case '@', 'O', 'T', 'W', '#' -> {}
        case ' ' ->
            throw place.error(
                start + x,
                "a row has no spaces between its cells; in a problem file, put one row a line under 'grid: |'");
        default ->
            throw place.error(
                start + x,
                Names.quote(Character.toString(row.codePointAt(x)))
                    + " is not a cell: . G S E are free, and @ O T W # are blocked");
      }
    }
    width = width == 0 ? row.length() : width;
    if (row.length() != width) {
      throw place.error(
          start,
          "row "
              + (height + 1)
              + " has "
              + row.length()
              + " cells, but the grid is "
              + width
              + " wide");
    }
    height++;
  }

  Grid build() {
    return new Grid(width, height, free);
  }

  /** The grid written in a problem file, as a block of text or a list of rows. */
  static Grid read(Element grid) {
    if (grid.isUnquoted() && !grid.isBlank() && grid.startsLine()) {
      // YAML would join such rows, and drop those that start with # as comments.
      throw grid.error("write 'grid: |' above the rows");
    }
    GridRows rows = new GridRows(0);
    for (Element part : grid.oneOrMany()) {
      rows.add(part.text("rows of cells (quote a row that starts with #)"), 0, part::errorAt);
    }
    if (rows.height == 0) {
      throw grid.error("the grid has no rows");
    }
    return rows.build();
  }
}
