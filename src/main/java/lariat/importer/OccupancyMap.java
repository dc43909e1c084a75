package lariat.importer;

import java.util.BitSet;
import java.util.function.IntPredicate;
import lariat.model.Grid;

/** The free pixels of a map, and the cells that they leave a robot. Lengths are in pixels. */
final class OccupancyMap {
  /**
   * An edge that lies this near a pixel's is taken to lie on it. A resolution in single precision,
   * such as 0.05000000074505806, drifts less over thousands of pixels.
   */
  private static final double HAIR = 1e-4;

  private final int width;
  private final int height;

  /** How many pixels are not free to the left of and below each corner. */
  private final int[] below;

  OccupancyMap(GreyImage image, IntPredicate isFree, boolean readsOpacity) {
    width = image.width;
    height = image.height;
    below = new int[(width + 1) * (height + 1)];
    for (int y = 0; y < height; y++) {
      int inRow = 0;
      for (int x = 0; x < width; x++) {
        int row = height - 1 - y;
        inRow +=
            isFree.test(image.shade(x, row)) && (!readsOpacity || image.isOpaque(x, row)) ? 0 : 1;
        below[corner(x + 1, y + 1)] = below[corner(x + 1, y)] + inRow;
      }
    }
  }

  private int corner(int x, int y) {
    return y * (width + 1) + x;
  }

  /** How many whole cells there are. */
  double cells(double side) {
    return Math.floor(width / side + HAIR) * Math.floor(height / side + HAIR);
  }

  /**
   * Cells from the lower left corner on. One is free if all its pixels are, and a disc fits at its
   * middle and on the way to each such neighbour.
   */
  Grid grid(double side, double radius) {
    int columns = (int) (width / side + HAIR);
    int rows = (int) (height / side + HAIR);
    BitSet fits = new BitSet();
    for (int cell = 0; cell < columns * rows; cell++) {
      double x = side * (cell % columns + 0.5);
      double y = side * (rows - Math.floorDiv(cell, columns) - 0.5);
      fits.set(cell, isFree(x, y, side / 2, side / 2) && fitsDisc(x, y, radius));
    }
    Grid roomy = new Grid(columns, rows, fits);
    for (int region = 0; region < roomy.freeCells(); region++) {
      int column = roomy.x(region);
      int row = roomy.y(region);
      double x = side * (column + 0.5);
      double y = side * (rows - row - 0.5);
      if ((roomy.regionAt(column + 1, row) >= 0 && !isFree(x + side / 2, y, side / 2, radius))
          || (roomy.regionAt(column, row + 1) >= 0 && !isFree(x, y - side / 2, radius, side / 2))) {
        fits.clear(row * columns + column);
      }
    }
    return new Grid(columns, rows, fits);
  }

  private boolean fitsDisc(double x, double y, double radius) {
    if (isFree(x, y, radius, radius)) {
      return true;
    }
    for (double row = Math.floor(y - radius + HAIR); row < y + radius - HAIR; row++) {
      double away = Math.max(0, Math.max(row - y, y - row - 1));
      if (!isFree(x, row + 0.5, Math.sqrt(radius * radius - away * away), 0.5)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a rectangle round a point lies on the map, and touches only free pixels. */
  private boolean isFree(double x, double y, double halfWidth, double halfHeight) {
    int left = (int) Math.floor(x - halfWidth + HAIR);
    int bottom = (int) Math.floor(y - halfHeight + HAIR);
    int right = (int) Math.ceil(x + halfWidth - HAIR);
    int top = (int) Math.ceil(y + halfHeight - HAIR);
    return left >= 0
        && bottom >= 0
        && right <= width
        && top <= height
        && below[corner(right, top)] + below[corner(left, bottom)]
            == below[corner(left, top)] + below[corner(right, bottom)];
  }
}
