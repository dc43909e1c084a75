package lariat.bench.generate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.bench.generate.Patrols.Beat;

/**
 * Looks for a patrol's known plan, one agent after another. It has a first turn from the starts and
 * a repeated turn from the homes; each lasts one period, passes the posts and ends at the homes.
 */
final class Rota {
  private static final int MOST_ORDERS = 10;

  private record State(int cell, int time, boolean posted) {}

  private final Floor floor;
  private final int period;

  /** For each time, the cells taken then, with where their occupants came from. */
  private final List<Map<Integer, Integer>> taken = new ArrayList<>();

  private Rota(Floor floor, int period) {
    this.floor = floor;
    this.period = period;
    for (int time = 0; time <= period; time++) {
      taken.add(new HashMap<>());
    }
  }

  static boolean exists(Floor floor, List<Beat> beats, int period) {
    List<Beat> order = new ArrayList<>(beats);
    order.sort(Comparator.comparingInt(beat -> -Math.max(beat.firstTurn(), beat.roundTrip())));
    for (int orders = 0; orders < MOST_ORDERS; orders++) {
      int stuck = firstStuck(floor, order, period);
      if (stuck < 0) {
        return true;
      }
      order.add(0, order.remove(stuck));
    }
    return false;
  }

  private static int firstStuck(Floor floor, List<Beat> order, int period) {
    Rota first = new Rota(floor, period);
    Rota repeated = new Rota(floor, period);
    for (int i = 0; i < order.size(); i++) {
      Beat beat = order.get(i);
      int posted = repeated.book(beat, beat.home(), 0);
      // A first visit any earlier would be more than a period before the second.
      if (posted < 0 || first.book(beat, beat.start(), posted) < 0) {
        return i;
      }
    }
    return -1;
  }

  /** Books a turn, and returns when it is first at the post from {@code earliest} on, or -1. */
  private int book(Beat beat, int from, int earliest) {
    State origin = new State(from, 0, false);
    Map<State, State> before = new HashMap<>();
    Deque<State> open = new ArrayDeque<>(List.of(origin));
    while (!open.isEmpty()) {
      State state = open.pop();
      if (state.time == period) {
        return reserve(state, before);
      }
      List<Integer> cells = floor.neighbours(state.cell);
      cells.add(state.cell);
      cells.sort(Comparator.comparingLong(cell -> -timeNeeded(beat, cell, state.posted)));
      for (int cell : cells) {
        int time = state.time + 1;
        State next =
            new State(cell, time, state.posted || (cell == beat.post() && time >= earliest));
        if (time + timeNeeded(beat, cell, next.posted) <= period
            && isClear(state, next)
            && before.putIfAbsent(next, state) == null) {
          open.push(next);
        }
      }
    }
    return -1;
  }

  private static long timeNeeded(Beat beat, int cell, boolean posted) {
    return posted ? beat.toHome()[cell] : beat.toPost()[cell] + beat.toHome()[beat.post()];
  }

  private boolean isClear(State from, State to) {
    Map<Integer, Integer> arrivals = taken.get(to.time);
    return !arrivals.containsKey(to.cell) && arrivals.getOrDefault(from.cell, -1) != to.cell;
  }

  private int reserve(State end, Map<State, State> before) {
    int posted = end.time;
    for (State state = end; state.time > 0; ) {
      State previous = requireNonNull(before.get(state));
      taken.get(state.time).put(state.cell, previous.cell);
      posted = state.posted ? state.time : posted;
      state = previous;
    }
    return posted;
  }
}
