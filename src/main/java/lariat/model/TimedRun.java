package lariat.model;

import java.util.List;
import lariat.mitl.Rational;

/**
 * An infinite run of one agent, as a lasso. Whether the agent can really make it is for the checker
 * to say.
 *
 * @param prefix the visits that happen once
 * @param loop the visits that repeat for ever, with the times of their first turn
 * @param period how much later each turn is than the one before
 */
public record TimedRun(List<Visit> prefix, List<Visit> loop, Rational period) {
  /** Throws {@link IllegalArgumentException} for an empty loop or a period that is not positive. */
  public TimedRun {
    prefix = Visits.of(prefix);
    loop = Visits.of(loop);
    if (loop.isEmpty()) {
      throw new IllegalArgumentException("a run's loop needs at least one visit");
    }
    Graph.requirePositive(period, "a period");
  }

  /** The visit at a position of the infinite run, counted from 0. */
  public Visit visit(long position) {
    if (position < prefix.size()) {
      return prefix.get((int) position);
    }
    long turn = (position - prefix.size()) / loop.size();
    Visit first = loop.get((int) ((position - prefix.size()) % loop.size()));
    return turn == 0
        ? first
        : new Visit(first.region(), first.time().plus(period.times(Rational.of(turn))));
  }

  /**
   * The next position, or the last of the equal waits that follow in the prefix or in this turn.
   * Stepping so through a run finds every move, and takes no longer for a day's wait.
   */
  public long afterWaits(long position) {
    if (position < prefix.size()) {
      return Visits.of(prefix).afterWaits((int) position);
    }
    int index = (int) ((position - prefix.size()) % loop.size());
    return position - index + Visits.of(loop).afterWaits(index);
  }

  /** The time spent on moves between different regions, in the prefix and one turn of the loop. */
  public Rational travel() {
    Rational travel = Rational.ZERO;
    Visit from = visit(0);
    for (long position = 0; position < prefix.size() + loop.size(); ) {
      position = afterWaits(position);
      Visit to = visit(position);
      if (!to.region().equals(from.region())) {
        travel = travel.plus(to.time().minus(from.time()));
      }
      from = to;
    }
    return travel;
  }
}
