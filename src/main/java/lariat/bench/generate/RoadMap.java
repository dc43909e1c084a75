package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Numbered places and the moves between them, with whole durations. */
final class RoadMap {
  static final long UNREACHABLE = Long.MAX_VALUE;

  /** The place at the other end of a move, and how long the move takes. */
  record Hop(int place, long duration) {}

  private final List<List<Hop>> entering = new ArrayList<>();
  private final List<List<Hop>> leaving = new ArrayList<>();

  RoadMap(int places) {
    for (int place = 0; place < places; place++) {
      entering.add(new ArrayList<>());
      leaving.add(new ArrayList<>());
    }
  }

  void move(int from, int to, long duration) {
    entering.get(to).add(new Hop(from, duration));
    leaving.get(from).add(new Hop(to, duration));
  }

  List<Hop> leaving(int place) {
    return leaving.get(place);
  }

  /** The duration of a move, or {@link #UNREACHABLE} if there is none. */
  long duration(int from, int to) {
    return leaving(from).stream()
        .filter(step -> step.place == to)
        .mapToLong(Hop::duration)
        .findFirst()
        .orElse(UNREACHABLE);
  }

  /** The least time from each place to the target, by Dijkstra's algorithm. */
  long[] timesTo(int target) {
    long[] times = new long[entering.size()];
    Arrays.fill(times, UNREACHABLE);
    times[target] = 0;
    PriorityQueue<Hop> open = new PriorityQueue<>(Comparator.comparingLong(Hop::duration));
    open.add(new Hop(target, 0));
    while (!open.isEmpty()) {
      Hop nearest = open.remove();
      if (nearest.duration > times[nearest.place]) {
        continue;
      }
      for (Hop step : entering.get(nearest.place)) {
        long time = nearest.duration + step.duration;
        if (time < times[step.place]) {
          times[step.place] = time;
          open.add(new Hop(step.place, time));
        }
      }
    }
    return times;
  }
}
