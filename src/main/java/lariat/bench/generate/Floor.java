package lariat.bench.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A square grid with scattered walls. Moves up and right take 1. */
final class Floor implements Site {
  private static final int WALL_PERCENT = 12;

  private final int side;
  private final int downOrLeft;
  private final boolean[] free;
  private final List<Integer> places = new ArrayList<>();
  private final RoadMap network;

  Floor(int side, int downOrLeft, Random random) {
    this.side = side;
    this.downOrLeft = downOrLeft;
    free = new boolean[side * side];
    do {
      scatterWalls(random);
    } while (places.size() * 4 < free.length * 3);
    network = connect();
  }

  /** Cells that the walls cut off from the middle become walls too. */
  private void scatterWalls(Random random) {
    int middle = side / 2 * (side + 1);
    for (int cell = 0; cell < free.length; cell++) {
      free[cell] = random.nextInt(100) >= WALL_PERCENT || cell == middle;
    }
    long[] times = connect().timesTo(middle);
    places.clear();
    for (int cell = 0; cell < free.length; cell++) {
      free[cell] = times[cell] != RoadMap.UNREACHABLE;
      if (free[cell]) {
        places.add(cell);
      }
    }
  }

  private RoadMap connect() {
    RoadMap moves = new RoadMap(free.length);
    for (int cell = 0; cell < free.length; cell++) {
      if (free[cell]) {
        for (int next : neighbours(cell)) {
          moves.move(cell, next, next == cell + 1 || next == cell - side ? 1 : downOrLeft);
        }
      }
    }
    return moves;
  }

  List<Integer> neighbours(int cell) {
    List<Integer> found = new ArrayList<>();
    for (int next : new int[] {cell - side, cell + 1, cell + side, cell - 1}) {
      if (next >= 0
          && next < free.length
          && free[next]
          && (next / side == cell / side || next % side == cell % side)) {
        found.add(next);
      }
    }
    return found;
  }

  @Override
  public RoadMap network() {
    return network;
  }

  @Override
  public List<Integer> places() {
    return places;
  }

  @Override
  public String name(int place) {
    return "[" + place % side + ", " + place / side + "]";
  }

  @Override
  public String time(long duration) {
    return Long.toString(duration);
  }

  @Override
  public long unit() {
    return 1;
  }

  @Override
  public long pause() {
    return 1;
  }

  @Override
  public void writeMap(Draft draft) {
    draft.line("workspace:");
    draft.line("  grid: |");
    for (int y = 0; y < side; y++) {
      StringBuilder row = new StringBuilder();
      for (int x = 0; x < side; x++) {
        row.append(free[y * side + x] ? '.' : '@');
      }
      draft.line("    %s", row);
    }
    if (downOrLeft != 1) {
      draft.line("  moves: {up: 1, right: 1, down: %d, left: %d}", downOrLeft, downOrLeft);
    }
  }
}
