package lariat.model;

import java.util.Arrays;
import java.util.BitSet;

/** A rectangle of free and blocked cells, with {@code 0,0} at the top left. Immutable. */
public final class Grid {
  /** The four moves between neighbouring cells. */
  public enum Direction {
    UP(0, -1),
    DOWN(0, 1),
    LEFT(-1, 0),
    RIGHT(1, 0);

    final int dx;
    final int dy;

    Direction(int dx, int dy) {
      this.dx = dx;
      this.dy = dy;
    }
  }

  private final int width;
  private final int height;
  private final int[] cells;
  private final int[] regionOfCell;

  /** Makes a grid whose cell {@code x,y} is free if bit {@code y * width + x} is set. */
  public Grid(int width, int height, BitSet free) {
    this.width = width;
    this.height = height;
    regionOfCell = new int[Math.multiplyExact(width, height)];
    cells = free.get(0, regionOfCell.length).stream().toArray();
    Arrays.fill(regionOfCell, -1);
    for (int region = 0; region < cells.length; region++) {
      regionOfCell[cells[region]] = region;
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The number of free cells. They are a graph's first regions, numbered row by row. */
  public int freeCells() {
    return cells.length;
  }

  /** The number of the region at a cell, or -1 if the cell is blocked or off the grid. */
  public int regionAt(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? -1 : regionOfCell[y * width + x];
  }

  public int x(int region) {
    return cells[region] % width;
  }

  public int y(int region) {
    return cells[region] / width;
  }

  String name(int region) {
    return x(region) + "," + y(region);
  }

  int regionNamed(String name) {
    int comma = name.indexOf(',');
    return comma < 0
        ? -1
        : regionAt(coordinate(name, 0, comma), coordinate(name, comma + 1, name.length()));
  }

  /** Only the canonical spelling counts, since {@code 01,2} is another name than {@code 1,2}. */
  private static int coordinate(String name, int from, int to) {
    if (to == from || to - from > 9 || (name.charAt(from) == '0' && to - from > 1)) {
      return -1;
    }
    int value = 0;
    for (int i = from; i < to; i++) {
      char digit = name.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      value = value * 10 + digit - '0';
    }
    return value;
  }
}
