package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Problems with few states but deep lassos, or with no lasso: the hard cases for unrolling. */
final class Circuits {
  private static final int LONGEST_MOVE = 3;
  private static final int DUTIES = 3;

  private Circuits() {}

  /**
   * Each agent circles a one-way ring of its own length and cannot wait. All dock together again at
   * the latest after the least common multiple of their laps.
   */
  static void loop(Draft draft, int agents, int size, Random random) {
    for (int agent = 0; agent < agents; agent++) {
      draft.agent(agent, "s0");
      draft.line("    edges:");
      int stops = size + agent;
      int lap = ring(draft, "    ", "s", stops, random);
      draft.line("    - [s0, s2, %d]", 1 + random.nextInt(LONGEST_MOVE));
      draft.line("    labels: {dock: s0, depot: s1}");
      draft.line("    task: G F[0,%d] depot", lap);
    }
    draft.line("team: G F all.dock");
  }

  /**
   * Stations must be visited as often as one hidden tour visits them, with no time to spare. The
   * known plan sends every agent round that tour.
   */
  static void schedule(Draft draft, int agents, int size, Random random) {
    List<Integer> tour = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(tour.subList(1, size), random);
    for (int repeats = 0; repeats < size / 2; repeats++) {
      tour.add(1 + random.nextInt(tour.size()), random.nextInt(size));
    }
    Map<List<Integer>, Integer> moves =
        new TreeMap<>(
            Comparator.<List<Integer>>comparingInt(move -> move.get(0))
                .thenComparingInt(move -> move.get(1)));
    int[] durations = new int[tour.size()];
    for (int i = 0; i < tour.size(); i++) {
      durations[i] =
          moves.computeIfAbsent(
              List.of(tour.get(i), tour.get((i + 1) % tour.size())),
              move -> 1 + random.nextInt(LONGEST_MOVE));
    }
    for (int decoys = 0; decoys < size; decoys++) {
      moves.putIfAbsent(
          List.of(random.nextInt(size), random.nextInt(size)), 1 + random.nextInt(LONGEST_MOVE));
    }
    draft.line("workspace:");
    draft.line("  edges:");
    moves.forEach(
        (move, duration) -> draft.line("  - [s%d, s%d, %d]", move.get(0), move.get(1), duration));
    draft.line("  labels:");
    for (int station = 0; station < size; station++) {
      draft.line("    at%d: s%d", station, station);
    }
    List<Integer> stations = new ArrayList<>(IntStream.range(1, size).boxed().toList());
    for (int agent = 0; agent < agents; agent++) {
      draft.agent(agent, "s0");
      draft.line("    task:");
      Collections.shuffle(stations, random);
      for (int station :
          stations.subList(0, Math.min(stations.size(), Math.max(DUTIES, size / 2)))) {
        draft.line("    - G F[0,%d] at%d", longestWait(tour, durations, station), station);
      }
    }
    draft.line("team: G F[0,%d] all.at0", longestWait(tour, durations, 0));
  }

  /** The longest time from a position of the endless tour to the station. */
  private static int longestWait(List<Integer> tour, int[] durations, int station) {
    int longest = 0;
    int last = tour.indexOf(station);
    for (int back = 1, wait = 0; back < tour.size(); back++) {
      int i = Math.floorMod(last - back, tour.size());
      wait = tour.get(i) == station ? 0 : wait + durations[i];
      longest = Math.max(longest, wait);
    }
    return longest;
  }

  /**
   * One door leads from the upper ring to the lower, and none leads back, yet both must be visited
   * for ever. No finite run shows the fault.
   */
  static void trap(Draft draft, int agents, int size, Random random) {
    draft.line("workspace:");
    draft.line("  edges:");
    ring(draft, "  ", "u", size, random);
    ring(draft, "  ", "l", size, random);
    draft.line("  - [u%d, l0, 1]", random.nextInt(size));
    draft.line("  wait: 1");
    draft.line("  labels: {upper: u%d, lower: l%d}", random.nextInt(size), random.nextInt(size));
    for (int agent = 0; agent < agents; agent++) {
      draft.agent(agent, "u" + random.nextInt(size));
      draft.line("    task: G F upper");
    }
    draft.line("team: G F any.lower");
  }

  /** Writes the edges of a one-way ring, and returns the time of a lap. */
  private static int ring(Draft draft, String indent, String name, int stops, Random random) {
    int lap = 0;
    for (int stop = 0; stop < stops; stop++) {
      int duration = 1 + random.nextInt(LONGEST_MOVE);
      draft.line("%s- [%s%d, %s%d, %d]", indent, name, stop, name, (stop + 1) % stops, duration);
      lap += duration;
    }
    return lap;
  }
}
