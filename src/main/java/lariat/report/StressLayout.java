package lariat.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays out a graph so that distances in the plane follow those along its edges, by stochastic
 * gradient descent on the stress (Zheng, Pawar and Goodman). Seeded, so a picture never changes.
 */
final class StressLayout {
  private static final int MOST_PAIRS = 200_000;
  private static final int PASSES = 40;
  private static final int MOST_ATTEMPTS = 8;

  /** Two nodes and how far apart they should be. */
  record Spring(int one, int other, double length) {
    Spring reversed() {
      return new Spring(/* one= */ other, /* other= */ one, length);
    }
  }

  private final int size;
  private final List<List<Spring>> edgesAt = new ArrayList<>();
  private final List<Spring> springs = new ArrayList<>();
  private final Random random = new Random(1);

  private StressLayout(int size, List<Spring> edges) {
    this.size = size;
    for (int node = 0; node < size; node++) {
      edgesAt.add(new ArrayList<>());
    }
    for (Spring edge : edges) {
      edgesAt.get(edge.one).add(edge);
      edgesAt.get(edge.other).add(edge.reversed());
    }
    // A large graph is measured only from some of its nodes, and its edges do the rest.
    List<Integer> pivots = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(pivots, random);
    BitSet measured = new BitSet();
    for (int pivot : pivots.subList(0, Math.min(size, MOST_PAIRS / size))) {
      measured.set(pivot);
      double[] lengths = lengthsFrom(pivot);
      for (int node = measured.nextClearBit(0);
          node < size;
          node = measured.nextClearBit(node + 1)) {
        springs.add(new Spring(pivot, node, lengths[node]));
      }
    }
    edges.stream()
        .filter(edge -> !measured.get(edge.one) && !measured.get(edge.other))
        .forEach(springs::add);
  }

  /** A spot for each node, lying wider than high. The edges' lengths should be near 1. */
  static List<Spot> of(int size, List<Spring> edges) {
    StressLayout layout = new StressLayout(size, edges);
    int attempts = Math.max(1, Math.min(MOST_ATTEMPTS, MOST_PAIRS / size / size));
    return level(
        Stream.generate(layout::relax)
            .limit(attempts)
            .min(Comparator.comparingDouble(layout::stress))
            .orElseThrow());
  }

  /**
   * Shortest paths. A node in another piece of the graph counts as a little beyond the farthest.
   */
  private double[] lengthsFrom(int pivot) {
    double[] lengths = new double[size];
    Arrays.fill(lengths, -1);
    PriorityQueue<Spring> paths = new PriorityQueue<>(Comparator.comparingDouble(Spring::length));
    paths.add(new Spring(pivot, pivot, 0));
    double farthest = 0;
    while (!paths.isEmpty()) {
      Spring path = paths.remove();
      if (lengths[path.other] < 0) {
        farthest = path.length;
        lengths[path.other] = path.length;
        edgesAt
            .get(path.other)
            .forEach(edge -> paths.add(new Spring(pivot, edge.other, path.length + edge.length)));
      }
    }
    double beyond = farthest + 1;
    return Arrays.stream(lengths).map(length -> length < 0 ? beyond : length).toArray();
  }

  private List<Spot> relax() {
    Spot[] spots =
        Stream.generate(() -> new Spot(random.nextDouble(), random.nextDouble()))
            .limit(size)
            .toArray(Spot[]::new);
    double longest = springs.stream().mapToDouble(Spring::length).max().orElse(1);
    for (int pass = 0; pass < PASSES; pass++) {
      double step = longest * longest * Math.pow(0.02 / (longest * longest), pass / (PASSES - 1.0));
      Collections.shuffle(springs, random);
      for (Spring spring : springs) {
        Spot one = spots[spring.one];
        Spot other = spots[spring.other];
        double share =
            Math.min(1, step / (spring.length * spring.length))
                * (1 - spring.length / Math.max(1e-9, one.distance(other)))
                / 2;
        spots[spring.one] = one.towards(other, share);
        spots[spring.other] = other.towards(one, share);
      }
    }
    return List.of(spots);
  }

  private double stress(List<Spot> spots) {
    return springs.stream()
        .mapToDouble(
            spring ->
                Math.pow(
                    spots.get(spring.one).distance(spots.get(spring.other)) / spring.length - 1, 2))
        .sum();
  }

  /** Turns the principal axis level. */
  private static List<Spot> level(List<Spot> spots) {
    double meanX = spots.stream().mapToDouble(Spot::x).average().orElse(0);
    double meanY = spots.stream().mapToDouble(Spot::y).average().orElse(0);
    List<Spot> centred = spots.stream().map(spot -> spot.plus(-meanX, -meanY)).toList();
    double angle =
        Math.atan2(
                centred.stream().mapToDouble(spot -> 2 * spot.x() * spot.y()).sum(),
                centred.stream()
                    .mapToDouble(spot -> spot.x() * spot.x() - spot.y() * spot.y())
                    .sum())
            / 2;
    return centred.stream()
        .map(spot -> new Spot(0, 0).away(spot.x(), -angle).away(spot.y(), Math.PI / 2 - angle))
        .toList();
  }
}
