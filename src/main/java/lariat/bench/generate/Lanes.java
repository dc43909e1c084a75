package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A square of junctions with single lanes between some neighbours, and dead ends. A two-way tree
 * joins them all; further lanes may be one-way. Durations are halves.
 */
final class Lanes extends Junctions {
  private static final int EXTRA_PERCENT = 60;
  private static final int ONE_WAY_PERCENT = 30;
  private static final int LONGEST = 8;

  Lanes(int side, Random random) {
    super(side * side);

    List<List<Integer>> pairs = new ArrayList<>();
    for (int junction = 0; junction < junctions; junction++) {
      if (junction % side > 0) {
        pairs.add(List.of(junction - 1, junction));
      }
      if (junction >= side) {
        pairs.add(List.of(junction - side, junction));
      }
    }
    Collections.shuffle(pairs, random);
    int[] parents = IntStream.range(0, junctions).toArray();
    for (List<Integer> pair : pairs) {
      int first = random.nextInt(2);
      int from = pair.get(first);
      int to = pair.get(1 - first);
      boolean joins = root(parents, from) != root(parents, to);
      parents[root(parents, from)] = root(parents, to);
      long duration = 2L + random.nextInt(LONGEST - 1);
      if (joins || random.nextInt(100) < EXTRA_PERCENT) {
        network.move(from, to, duration);
        if (joins || random.nextInt(100) >= ONE_WAY_PERCENT) {
          network.move(to, from, duration);
        }
      }
    }
  }

  private static int root(int[] parents, int junction) {
    int root = junction;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  @Override
  public long unit() {
    return 2;
  }

  @Override
  public long pause() {
    return unit();
  }

  @Override
  public void writeMap(Draft draft) {
    draft.line("workspace:");
    draft.line("  edges:");
    for (int from = 0; from < junctions; from++) {
      for (RoadMap.Hop step : network.leaving(from)) {
        draft.line("  - [%s, %s, %s]", name(from), name(step.place()), time(step.duration()));
      }
    }
  }
}
