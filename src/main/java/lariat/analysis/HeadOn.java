package lariat.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.State;
import lariat.model.TimedRun;
import lariat.model.Visit;

/** Finds two robots that pass through each other on a link, as a shared end of it lets them. */
final class HeadOn {
  /** The turns of a loop that are looked at, after the longest prefix. */
  private static final int TURNS = 4;

  private static final int MOST_REPEATED_MOVES = 20_000;

  private record Move(String agent, Visit from, Visit to) {}

  private HeadOn() {}

  /** A sentence on the first such meeting. */
  static Optional<String> in(Problem problem, Plan plan, Runnable poll) {
    if (!problem.avoidsCollisions() || problem.reservesRegions() || problem.shared().isEmpty()) {
      return Optional.empty();
    }
    Rational now = problem.state().map(State::now).orElse(Rational.ZERO);
    Map<List<String>, Move> lastToEnd = new HashMap<>();
    for (Move move : moves(problem, plan, poll)) {
      Move other = lastToEnd.get(List.of(move.to.region(), move.from.region()));
      if (other != null
          && other.to.time().compareTo(move.from.time()) > 0
          && other.to.time().compareTo(now) > 0) {
        return Optional.of(
            other.agent
                + " and "
                + move.agent
                + " pass through each other between "
                + other.from.region()
                + " and "
                + other.to.region()
                + " after "
                + move.from.time().toRounded()
                + ", since the collision rule does not apply on a link to a shared region; to keep"
                + " the lane for one robot, put a region that is not shared at its mouth, or write 'collisions: reserve'");
      }
      lastToEnd.merge(
          List.of(move.from.region(), move.to.region()),
          move,
          (one, next) -> one.to.time().compareTo(next.to.time()) < 0 ? next : one);
    }
    return Optional.empty();
  }

  /** The moves into and out of shared regions, by their start. */
  private static List<Move> moves(Problem problem, Plan plan, Runnable poll) {
    Rational end =
        plan.runs().values().stream()
            .map(run -> run.loop().get(0).time().plus(run.period().times(Rational.of(TURNS))))
            .max(Comparator.naturalOrder())
            .orElse(Rational.ZERO);
    List<Move> moves = new ArrayList<>();
    for (Map.Entry<String, TimedRun> entry : plan.runs().entrySet()) {
      poll.run();
      TimedRun run = entry.getValue();
      long last =
          run.prefix().size()
              + (run.loop().size() == 1 ? 0L : run.loop().size() + MOST_REPEATED_MOVES);
      for (long i = 0; i < last && run.visit(i).time().compareTo(end) < 0; i = run.afterWaits(i)) {
        Move move = new Move(entry.getKey(), run.visit(i), run.visit(i + 1));
        if (!move.from.region().equals(move.to.region())
            && (problem.shared().contains(move.from.region())
                || problem.shared().contains(move.to.region()))) {
          moves.add(move);
        }
      }
    }
    moves.sort(Comparator.comparing(move -> move.from.time()));
    return moves;
  }
}
