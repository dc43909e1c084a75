package lariat.dispatch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import lariat.mitl.Rational;
import lariat.model.TimedRun;
import lariat.model.Visit;

/**
 * What one agent has yet to do.
 *
 * @param origin where it is at first, or the region that it has left if it is under way
 * @param actions in order
 */
record Itinerary(String origin, List<Action> actions) {
  /**
   * Unrolls a run into the moves that end after {@code now} and start before {@code horizon}, and
   * puts the stops between them.
   */
  static Itinerary of(
      int agent, TimedRun run, List<Stops.Call> calls, Rational now, Rational horizon) {
    List<Action> actions = new ArrayList<>();
    Deque<Stops.Call> coming = new ArrayDeque<>(calls);
    long last = movesInLoop(run) == 0 ? run.prefix().size() : Long.MAX_VALUE;
    Visit from = run.visit(0);
    String origin = from.region();
    for (long position = 0; position < last && from.time().compareTo(horizon) < 0; ) {
      position = run.afterWaits(position);
      Visit to = run.visit(position);
      if (to.time().compareTo(now) <= 0) {
        origin = to.region();
      } else if (!to.region().equals(from.region())) {
        serve(agent, from, coming, actions);
        actions.add(new Action(agent, from.region(), to.region(), null, from.time(), to.time()));
      }
      from = to;
    }
    serve(agent, new Visit(from.region(), horizon), coming, actions);
    return new Itinerary(origin, actions);
  }

  /** Adds the stops that end by a departure. */
  private static void serve(
      int agent, Visit departure, Deque<Stops.Call> coming, List<Action> actions) {
    String region = departure.region();
    while (!coming.isEmpty() && coming.element().end().compareTo(departure.time()) <= 0) {
      Stops.Call call = coming.remove();
      Rational free = actions.isEmpty() ? call.start() : actions.get(actions.size() - 1).end;
      // A state's stops are taken on trust, so one of them may overlap what comes before it.
      if (free.compareTo(call.end()) <= 0) {
        actions.add(
            new Action(
                agent, region, region, call.name(), Times.max(free, call.start()), call.end()));
      }
    }
  }

  /** How often a run changes its region in one turn of its loop. */
  static long movesInLoop(TimedRun run) {
    long first = run.prefix().size();
    long moves = 0;
    for (long position = first; position < first + run.loop().size(); ) {
      String region = run.visit(position).region();
      position = run.afterWaits(position);
      moves += run.visit(position).region().equals(region) ? 0 : 1;
    }
    return moves;
  }
}
