package lariat.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lariat.model.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a timed run: it starts at 0 in a start region, and each move takes its
 * duration.
 */
final class RunRules {
  /** One wrong time usually spoils many, so a run's list of faults ends here. */
  private static final int MAX_FAULTS = 5;

  private RunRules() {}

  /** With a history, the run is known to begin with it, and only what follows is judged. */
  static List<String> faults(Track track, @Nullable History history, Clock clock) {
    List<String> faults = history == null ? faultsOfStart(track, clock) : new ArrayList<>();
    Graph graph = track.agent.wts().graph();
    int from = graph.find(track.regions[0]);
    for (int i = 1; i <= track.size() && faults.size() < MAX_FAULTS; i++) {
      int to = graph.find(track.regions[track.listed(i)]);
      int move = from < 0 || to < 0 ? -1 : graph.move(from, to);
      BigInteger taken = track.stepTo(i);
      Optional<String> objection =
          history == null
              ? Optional.empty()
              : history.objection(track.regions[i - 1], track.regions[track.listed(i)]);
      if (history != null && i <= track.loopStart && history.covers(track, i)) {
        from = to;
        continue;
      }
      if (to < 0 && i < track.size()) {
        faults.add(
            "there is no region named "
                + track.regions[i]
                + " (at "
                + clock.time(track.times[i])
                + ")");
      } else if (objection.isPresent()) {
        faults.add(context(track, i, clock) + objection.get());
      } else if (move < 0 && from >= 0 && history != null && history.hasFailed) {
        // With no wait to make, it stays all the same.
        if (taken.signum() <= 0) {
          faults.add(context(track, i, clock) + "time does not go on");
        }
      } else if (from >= 0 && to >= 0 && move < 0) {
        faults.add(context(track, i, clock) + "there is no move " + ends(track, i));
      } else if (move >= 0 && !clock.same(taken, graph.duration(move))) {
        faults.add(
            context(track, i, clock)
                + "the move "
                + ends(track, i)
                + " takes "
                + graph.duration(move)
                + ", not "
                + clock.time(taken));
      }
      from = to;
    }
    return faults;
  }

  private static List<String> faultsOfStart(Track track, Clock clock) {
    List<String> faults = new ArrayList<>();
    List<String> starts = track.agent.wts().starts();
    if (!starts.contains(track.regions[0])) {
      faults.add(
          "the run starts in "
              + track.regions[0]
              + ", "
              + (starts.size() == 1 ? "not in " + starts.get(0) : "which is not a start region"));
    }
    if (track.times[0].signum() != 0) {
      faults.add("the run starts at time " + clock.time(track.times[0]) + ", not at 0");
    }
    return faults;
  }

  private static String context(Track track, int arrival, Clock clock) {
    return arrival == track.size()
        ? "the loop does not close with period " + clock.time(track.period) + ": "
        : "at " + clock.time(track.times[arrival - 1].add(track.stepTo(arrival))) + ": ";
  }

  private static String ends(Track track, int arrival) {
    return "from " + track.regions[arrival - 1] + " to " + track.regions[track.listed(arrival)];
  }
}
