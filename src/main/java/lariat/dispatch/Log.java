package lariat.dispatch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.State;
import lariat.model.Visit;
import org.jspecify.annotations.Nullable;

/** Writes down what happened in a simulated run, after what the problem's own state says. */
final class Log {
  private Log() {}

  /**
   * The state that the actions make which begin before a time, or with null that all of them make.
   */
  static State stateAt(
      Problem problem, DependencyGraph graph, Executor.Run run, @Nullable Rational time) {
    State before = problem.state().orElse(State.of(Rational.ZERO, Map.of()));
    Map<String, List<Visit>> runs = new LinkedHashMap<>();
    Map<String, Service> started = new LinkedHashMap<>(before.orders());
    for (Agent agent : problem.agents()) {
      Itinerary itinerary = graph.itineraries().get(runs.size());
      List<Visit> visits = fixedPart(before, agent, itinerary);
      for (Action action : itinerary.actions()) {
        if (!run.isDone(action)) {
          break;
        }
        Rational begin = run.begin(action);
        if (time != null && begin.compareTo(time) >= 0) {
          break;
        } else if (action.isMove()) {
          if (begin.compareTo(visits.get(visits.size() - 1).time()) > 0) {
            visits.add(new Visit(action.from, begin));
          }
          visits.add(new Visit(action.to, run.end(action)));
        } else if (action.stop != null && !Stops.hasStarted(problem, action.stop)) {
          String order = action.stop.order();
          started.put(
              order,
              action.stop.isTo()
                  ? new Service(agent.name(), requireNonNull(started.get(order)).from(), begin)
                  : new Service(agent.name(), begin, null));
        }
      }
      runs.put(agent.name(), visits);
    }
    return new State(
        time == null ? graph.until() : time,
        runs,
        started,
        before.blockedRegions(),
        before.blockedLinks(),
        before.failed());
  }

  /** An agent's list in the earlier state, up to the first move that is not over. */
  private static List<Visit> fixedPart(State state, Agent agent, Itinerary itinerary) {
    List<Visit> visits = new ArrayList<>();
    List<Visit> listed =
        state
            .runs()
            .getOrDefault(agent.name(), List.of(new Visit(itinerary.origin(), Rational.ZERO)));
    for (Visit visit : listed) {
      if (visit.time().compareTo(state.now()) > 0 && !visit.region().equals(itinerary.origin())) {
        return visits;
      }
      visits.add(visit);
    }
    if (visits.get(visits.size() - 1).time().compareTo(state.now()) < 0) {
      visits.add(new Visit(itinerary.origin(), state.now()));
    }
    return visits;
  }

  /**
   * Every arrival of every agent, up to its first at a time or later. A wait is not cut short
   * there, since that would add a position which the run does not have.
   */
  static Map<String, List<Visit>> arrivals(
      Problem problem, DependencyGraph graph, Executor.Run run, Rational time) {
    State whole = stateAt(problem, graph, run, null);
    Map<String, List<Visit>> arrivals = new LinkedHashMap<>();
    for (Agent agent : problem.agents()) {
      List<Visit> listed = requireNonNull(whole.runs().get(agent.name()));
      Visit last = listed.get(listed.size() - 1);
      Graph map = agent.wts().graph();
      int wait = map.move(map.find(last.region()), map.find(last.region()));
      Rational end = time;
      if (wait >= 0) {
        Rational waits = time.minus(last.time()).dividedBy(map.duration(wait));
        end = last.time().plus(map.duration(wait).times(Rational.of(waits.ceiling())));
      }
      List<Visit> all = State.of(end, Map.of(agent.name(), listed)).history(agent);
      int found =
          Collections.binarySearch(all, new Visit("", time), Comparator.comparing(Visit::time));
      arrivals.put(agent.name(), all.subList(0, found >= 0 ? found + 1 : -found));
    }
    return arrivals;
  }
}
