package lariat.instance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import lariat.mitl.Rational;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Distances against Bellman and Ford's, on random maps with dead ends and closed regions. */
class TerrainTest {
  private static Terrain terrain(Random random, int regions) {
    // Long moves are searched with a heap, and short ones with buckets.
    int longest = random.nextBoolean() ? 20 : 5000;
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, regions).forEach(region -> builder.region("s" + region));
    for (int from = 0; from < regions; from++) {
      for (int to = 0; to < regions; to++) {
        if (random.nextInt(regions) < 2 + regions / 40) {
          builder.edge("s" + from, "s" + to, Rational.of(1 + random.nextInt(longest)));
        }
      }
    }
    return new Terrain(builder.build(), Rational.ONE).confinedTo(some(random, regions, 0.9));
  }

  private static BitSet some(Random random, int regions, double share) {
    BitSet some = new BitSet();
    IntStream.range(0, regions).forEach(region -> some.set(region, random.nextDouble() < share));
    return some;
  }

  /** To or from some regions. A path may begin outside the open ones. */
  private static long[] distances(Terrain terrain, BitSet ends, BitSet open, boolean towards) {
    long[] distances = new long[terrain.graph().size()];
    Arrays.setAll(
        distances, region -> ends.get(region) && terrain.isUsable(region) ? 0 : Window.NEVER);
    for (int round = 0; round < distances.length; round++) {
      for (int from : terrain.usable().stream().toArray()) {
        for (int move : terrain.moves(from)) {
          int known = towards ? terrain.graph().target(move) : from;
          int other = towards ? from : terrain.graph().target(move);
          if (open.get(known) || distances[known] == 0) {
            distances[other] = Math.min(distances[other], distances[known] + terrain.ticks(move));
          }
        }
      }
    }
    return distances;
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 12, 200})
  void distancesAreThoseOfShortestPaths(int regions) {
    for (int seed = 0; seed < 400 / regions; seed++) {
      Random random = new Random(seed * 7919L);
      Terrain terrain = terrain(random, regions);
      BitSet ends = some(random, regions, regions > 100 ? 0.02 : 0.2);
      BitSet open = some(random, regions, 0.7);
      assertThat(terrain.distancesTo(ends))
          .isEqualTo(distances(terrain, ends, terrain.usable(), true));
      assertThat(terrain.distancesFrom(ends))
          .isEqualTo(distances(terrain, ends, terrain.usable(), false));
      assertThat(terrain.distancesThrough(open, ends))
          .isEqualTo(distances(terrain, ends, open, true));
      for (int region : terrain.usable().stream().toArray()) {
        long[] ticks =
            Arrays.stream(terrain.moves(region)).mapToLong(terrain::ticks).sorted().toArray();
        assertThat(ticks[0]).isGreaterThanOrEqualTo(terrain.shortestMove());
        assertThat(ticks[ticks.length - 1])
            .isEqualTo(terrain.ticks(terrain.slowestMove(region)))
            .isLessThanOrEqualTo(terrain.longestMove());
      }
    }
  }

  /** The least and most ticks of a move pick the search, and the width of a table's entries. */
  @ParameterizedTest
  @CsvSource({"1, 1", "7, 7", "2, 16", "5, 9", "1, 2000", "30000, 70000", "1000000000, 2000000000"})
  void everyKindOfSearchFindsShortestPaths(int least, int most) {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      GraphBuilder graph = Graph.builder();
      for (int from = 0; from < 30; from++) {
        for (int to : random.ints(1 + seed % 3, 0, 30).distinct().toArray()) {
          graph.edge("" + from, "" + to, Rational.of(least + random.nextInt(most - least + 1)));
        }
      }
      Terrain terrain = new Terrain(graph.build(), Rational.ONE).confinedTo(some(random, 30, 0.95));
      BitSet targets = some(random, 30, seed % 2 == 0 ? 0.1 : 0.8);
      BitSet sources = some(random, 30, seed % 4 < 2 ? 0.1 : 0.6);
      long[] expected = distances(terrain, targets, terrain.usable(), true);
      assertThat(IntStream.range(0, 30).mapToLong(terrain.tableTo(targets)::at).toArray())
          .isEqualTo(expected);
      assertThat(terrain.distancesThrough(sources, targets))
          .isEqualTo(distances(terrain, targets, sources, true));
      sources.and(terrain.usable());
      targets.and(terrain.usable());
      assertThat(terrain.distanceBetween(sources, targets))
          .isEqualTo(
              sources.stream().mapToLong(region -> expected[region]).min().orElse(Window.NEVER));
      BitSet near = (BitSet) targets.clone();
      targets.stream()
          .flatMap(region -> Arrays.stream(terrain.moves(region)))
          .forEach(move -> near.set(terrain.graph().target(move)));
      assertThat(terrain.withinOneMove(targets)).isEqualTo(near);
    }
  }

  @Test
  void mendedDistancesAreThoseOfAFreshSearch() {
    int changed = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      int size = 1024;
      GraphBuilder graph = Graph.builder();
      for (int from = 0; from < size; from++) {
        for (int to : random.ints(1 + seed % 4, 0, size).distinct().toArray()) {
          graph.edge("" + from, "" + to, Rational.of(1 + random.nextInt(1 + seed % 3)));
        }
      }
      Terrain whole = new Terrain(graph.build(), Rational.ONE);
      Terrain narrow = whole;
      BitSet targets = new BitSet();
      random.ints(1 + random.nextInt(3), 0, size).forEach(targets::set);
      for (int round = 0; round < 2; round++) {
        BitSet allowed = narrow.usable();
        random.ints(1 + random.nextInt(2), 0, size).forEach(allowed::clear);
        narrow = narrow.confinedTo(allowed);
        int from = random.nextInt(size);
        assertThat(narrow.distance(from, targets))
            .isEqualTo(narrow.distancesThrough(narrow.usable(), targets)[from]);
        long[] fresh = narrow.distancesThrough(narrow.usable(), targets);
        assertThat(narrow.distancesTo(targets)).as("seed %d", seed).isEqualTo(fresh);
        Distances bounds = narrow.lowerBoundsTo(targets);
        assertThat(narrow.usable().stream()).allMatch(region -> bounds.at(region) <= fresh[region]);
        long[] before = whole.distancesTo(targets);
        changed +=
            narrow.usable().stream().anyMatch(region -> fresh[region] != before[region]) ? 1 : 0;
      }
    }
    assertThat(changed).isGreaterThan(200);
  }

  @Test
  void oneDistanceRoundKeepOutsIsThatOfTheWholeTable() {
    int side = 40;
    Random random = new Random(1);
    GraphBuilder graph = Graph.builder();
    for (int cell = 0; cell < side * side; cell++) {
      graph.link("" + cell, "" + (cell + 1), Rational.of(1 + random.nextInt(2)));
      graph.link("" + cell, "" + (cell + side), Rational.of(1 + random.nextInt(2)));
    }
    Terrain whole = new Terrain(graph.build(), Rational.ONE);
    int longer = 0;
    for (int round = 0; round < 500; round++) {
      BitSet allowed = whole.usable();
      random.ints(round, 0, side * side).forEach(allowed::clear);
      Terrain narrow = whole.confinedTo(allowed);
      BitSet targets = new BitSet();
      random.ints(1 + random.nextInt(3), 0, side * side).forEach(targets::set);
      int from = random.nextInt(side * side);
      long ticks = narrow.distance(from, targets);
      assertThat(ticks).isEqualTo(narrow.distancesThrough(narrow.usable(), targets)[from]);
      longer += ticks > whole.distance(from, targets) ? 1 : 0;
    }
    assertThat(longer).isGreaterThan(100);
  }
}
