package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Numbered places and the moves between them, with whole durations. */
final class Network {
  static final long UNREACHABLE = Long.MAX_VALUE;

  /** The place at the other end of a move, and how long the move takes. */
  record Step(int place, long duration) {}

  private final List<List<Step>> entering = new ArrayList<>();
  private final List<List<Step>> leaving = new ArrayList<>();

  Network(int places) {
    for (int place = 0; place < places; place++) {
      entering.add(new ArrayList<>());
      leaving.add(new ArrayList<>());
    }
  }

  void move(int from, int to, long duration) {
    entering.get(to).add(new Step(from, duration));
    leaving.get(from).add(new Step(to, duration));
  }

  List<Step> leaving(int place) {
    return leaving.get(place);
  }

  /** The duration of a move, or {@link #UNREACHABLE} if there is none. */
  long duration(int from, int to) {
    return leaving(from).stream()
        .filter(step -> step.place == to)
        .mapToLong(Step::duration)
        .findFirst()
        .orElse(UNREACHABLE);
  }

  /** The least time from each place to the target, by Dijkstra's algorithm. */
  long[] timesTo(int target) {
    long[] times = new long[entering.size()];
    Arrays.fill(times, UNREACHABLE);
    times[target] = 0;
    PriorityQueue<Step> open = new PriorityQueue<>(Comparator.comparingLong(Step::duration));
    open.add(new Step(target, 0));
    while (!open.isEmpty()) {
      Step nearest = open.remove();
      if (nearest.duration > times[nearest.place]) {
        continue;
      }
      for (Step step : entering.get(nearest.place)) {
        long time = nearest.duration + step.duration;
        if (time < times[step.place]) {
          times[step.place] = time;
          open.add(new Step(step.place, time));
        }
      }
    }
    return times;
  }
}
