package lariat.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.State;
import lariat.model.TimedRun;
import lariat.model.Visit;

/** What a state means for one agent's run. */
final class History {
  final State state;
  final boolean hasFailed;

  /** The time of its last fixed arrival. */
  final Rational end;

  private final List<Visit> arrivals;
  private final Set<State.Link> blockedLinks;

  History(State state, Agent agent) {
    this.state = state;
    arrivals = state.history(agent);
    end = arrivals.get(arrivals.size() - 1).time();
    hasFailed = state.failed().contains(agent.name());
    blockedLinks = new HashSet<>(state.blockedLinks());
  }

  /** The first place where a run differs from it, in words. */
  Optional<String> departure(TimedRun run) {
    TimedRun listed = new TimedRun(arrivals, run.loop(), run.period());
    for (long position = 0;
        position < arrivals.size();
        position = Math.min(listed.afterWaits(position), run.afterWaits(position))) {
      Visit fixed = listed.visit(position);
      Visit visit = run.visit(position);
      if (!visit.equals(fixed)) {
        return Optional.of(
            "the run must begin as the state says, but has %s at %s for %s at %s"
                .formatted(visit.region(), visit.time(), fixed.region(), fixed.time()));
      }
    }
    return Optional.empty();
  }

  /** Whether the step to one of a track's visits is part of it. */
  boolean covers(Track track, int visit) {
    return track.positionOf(visit) < arrivals.size();
  }

  /** Why the agent may not go from one region to another after its list. */
  Optional<String> objection(String from, String to) {
    if (from.equals(to)) {
      return Optional.empty();
    }
    if (hasFailed) {
      return Optional.of("the agent has failed, and cannot leave " + from);
    }
    if (state.blockedRegions().contains(to)) {
      return Optional.of(to + " is blocked");
    }
    boolean isCut =
        blockedLinks.contains(new State.Link(from, to))
            || blockedLinks.contains(new State.Link(to, from));
    return isCut
        ? Optional.of("the link between " + from + " and " + to + " is blocked")
        : Optional.empty();
  }

  /** Runs that begin with their histories, from the last position up to now on. */
  static List<Track> sinceNow(Problem problem, State state, Plan plan, Clock clock) {
    List<Integer> present = new ArrayList<>();
    Rational start = Rational.ZERO;
    for (Agent agent : problem.agents()) {
      List<Visit> arrivals = state.history(agent);
      int found =
          Collections.binarySearch(
              arrivals, new Visit("", state.now()), Comparator.comparing(Visit::time));
      int last = found >= 0 ? found : -found - 2;
      present.add(last);
      start = Collections.max(List.of(start, arrivals.get(last).time()));
    }
    List<Track> tracks = new ArrayList<>();
    for (Agent agent : problem.agents()) {
      TimedRun run = plan.run(agent.name());
      int first = present.get(tracks.size());
      long loop = Math.max(first + 1L, run.prefix().size());
      Visit begins = new Visit(run.visit(first).region(), start);
      TimedRun rest =
          new TimedRun(
              visits(begins, run, first, loop),
              visits(run.visit(loop), run, loop, loop + run.loop().size()),
              run.period());
      tracks.add(new Track(agent, rest, clock));
    }
    return tracks;
  }

  /** A visit in place of one position, and those before another. Equal waits count as one. */
  private static List<Visit> visits(Visit first, TimedRun run, long position, long end) {
    List<Visit> visits = new ArrayList<>(List.of(first));
    for (long at = position; at + 1 < end; ) {
      at = Math.min(end - 1, run.afterWaits(at));
      visits.add(run.visit(at));
    }
    return visits;
  }
}
