package lariat.analysis;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import lariat.engine.core.TaskParts;
import lariat.mitl.Formula;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.model.Visit;

/**
 * Finds the closures {@code G[10,35] !p} that begin while a robot is on its way out of the place.
 * No position shows it there, though it counts as there until it arrives elsewhere.
 */
record Closures(Problem problem, Plan plan) {
  List<Suspicion> in(Formula task, String owner) {
    List<Suspicion> found = new ArrayList<>();
    for (Formula conjunct : TaskParts.conjuncts(task)) {
      boolean negated = TaskParts.is(conjunct, Formula.Connective.NOT);
      if ((negated ? conjunct.operands().get(0) : conjunct) instanceof Formula.Temporal rule
          && rule.interval().lower().value().signum() > 0) {
        Formula body = Vacuity.invariant(rule, negated);
        if (body != null && Polarity.isInstant(body) && !Polarity.needsLabels(body, true)) {
          addIfUnseen(conjunct, rule.interval(), body, owner, found);
        }
      }
    }
    return found;
  }

  private void addIfUnseen(
      Formula task, Interval window, Formula body, String owner, List<Suspicion> found) {
    Rational opens = window.lower().value();
    Rational seen = lastPosition(owner, opens);
    if (seen.compareTo(opens) < 0) {
      Rational early = opens.minus(longestWayOut(body, owner));
      Interval safe =
          early.signum() < 0
              ? new Interval(Interval.ANY.lower(), window.upper())
              : new Interval(new Interval.Bound(early, false, null), window.upper());
      found.add(
          new Suspicion(
              task,
              Formula.always(Interval.closed(seen, seen), body),
              List.of(),
              unused ->
                  "is met only because no position falls there: a robot counts as in the closed"
                      + " place from "
                      + seen.toRounded()
                      + " until it arrives elsewhere, which is after "
                      + opens.toRounded()
                      + "; to keep it out, begin the window a move sooner, as in '"
                      + Warnings.quote(Formula.always(safe, body))
                      + "'"));
    }
  }

  private Rational lastPosition(String owner, Rational time) {
    if (!owner.equals(Problem.TEAM)) {
      return plan.runs().containsKey(owner) ? lastArrival(plan.run(owner), time) : time;
    }
    Rational last = plan.runs().isEmpty() ? time : Rational.ZERO;
    for (TimedRun run : plan.runs().values()) {
      last = last.equals(time) ? last : Collections.max(List.of(last, lastArrival(run, time)));
    }
    return last;
  }

  /** A faulty run gets no warning anyway. */
  private static Rational lastArrival(TimedRun run, Rational time) {
    Rational late = time.minus(run.loop().get(0).time());
    Rational turns =
        run.period().times(Rational.of(late.dividedBy(run.period()).floor().max(BigInteger.ZERO)));
    List<Visit> visits = late.signum() < 0 ? run.prefix() : run.loop();
    int found =
        Collections.binarySearch(
            visits, new Visit("", time.minus(turns)), Comparator.comparing(Visit::time));
    int last = found >= 0 ? found : -found - 2;
    return last < 0 || visits.get(last).time().signum() < 0
        ? time
        : visits.get(last).time().plus(turns);
  }

  private Rational longestWayOut(Formula body, String owner) {
    Rational longest = Rational.ZERO;
    for (Formula.Proposition part : problem.expand(body).propositions()) {
      for (Agent agent :
          problem.agent(owner).map(List::of).orElseGet(() -> problem.agentsNamedBy(part.atom()))) {
        Graph graph = agent.wts().graph();
        for (String name : agent.wts().labels().getOrDefault(part.atom().label(), Set.of())) {
          int region = graph.find(name);
          for (int move = graph.firstMove(region); move < graph.firstMove(region + 1); move++) {
            longest = longest.compareTo(graph.duration(move)) < 0 ? graph.duration(move) : longest;
          }
        }
      }
    }
    return longest;
  }
}
