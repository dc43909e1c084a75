package lariat.bench.generate;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;

/** Random points in a square, each linked to its nearest few. Durations are hundredths. */
final class Roads extends Junctions {
  private static final int SIDE = 2000;
  private static final int NEAREST = 3;

  private final int[] x;
  private final int[] y;

  private final Set<List<Integer>> links = new LinkedHashSet<>();

  Roads(int points, Random random) {
    super(points);
    x = new int[points];
    y = new int[points];

    for (int point = 0; point < points; point++) {
      x[point] = random.nextInt(SIDE);
      y[point] = random.nextInt(SIDE);
    }
    for (int point = 0; point < points; point++) {
      linkToNearest(point);
    }
    linkSpanningTree();
  }

  private void linkToNearest(int point) {
    PriorityQueue<Integer> nearest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(other -> -squaredDistance(point, other))
                .thenComparingInt(other -> other));
    for (int other = 0; other < x.length; other++) {
      if (other != point) {
        nearest.add(other);
      }
      if (nearest.size() > NEAREST) {
        nearest.remove();
      }
    }
    nearest.stream().sorted().forEach(other -> link(point, other));
  }

  /** Prim's algorithm, so that no cluster is left on its own. */
  private void linkSpanningTree() {
    boolean[] joined = new boolean[x.length];
    int[] closest = new int[x.length];
    for (int last = 0, left = x.length - 1; left > 0; left--) {
      joined[last] = true;
      int next = -1;
      for (int point = 0; point < x.length; point++) {
        if (joined[point]) {
          continue;
        }
        if (squaredDistance(point, last) < squaredDistance(point, closest[point])) {
          closest[point] = last;
        }
        if (next < 0
            || squaredDistance(point, closest[point]) < squaredDistance(next, closest[next])) {
          next = point;
        }
      }
      link(next, closest[next]);
      last = next;
    }
  }

  private void link(int one, int other) {
    if (links.add(List.of(Math.min(one, other), Math.max(one, other)))) {
      network.move(one, other, duration(one, other));
      network.move(other, one, duration(one, other));
    }
  }

  private int squaredDistance(int one, int other) {
    return (x[one] - x[other]) * (x[one] - x[other]) + (y[one] - y[other]) * (y[one] - y[other]);
  }

  private long duration(int one, int other) {
    return BigInteger.valueOf(squaredDistance(one, other)).sqrt().longValue() + 1;
  }

  @Override
  public long unit() {
    return 100;
  }

  @Override
  public long pause() {
    return 2 * unit();
  }

  @Override
  public void writeMap(Draft draft) {
    draft.line("workspace:");
    draft.line("  links:");
    for (List<Integer> link : links) {
      draft.line(
          "  - [%s, %s, %s]",
          name(link.get(0)), name(link.get(1)), time(duration(link.get(0), link.get(1))));
    }
  }
}
