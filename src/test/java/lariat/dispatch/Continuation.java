package lariat.dispatch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.engine.Dispatch;
import lariat.engine.Dispatch.Step;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.State;
import lariat.model.TimedRun;
import lariat.model.Visit;

/**
 * A candidate plan from a state on: the rest of the old steps, each after whole waits, and then
 * rest. Only the checker says whether it is one.
 */
final class Continuation {
  private final Map<String, List<Visit>> runs = new LinkedHashMap<>();
  private final Map<String, List<Rational>> ends = new HashMap<>();
  private final Map<String, Service> services;
  private final State state;

  private Continuation(State state) {
    this.state = state;
    services = new LinkedHashMap<>(state.orders());
  }

  /** The steps must be those that led to the problem's state from time 0. */
  static Plan of(Problem problem, Dispatch old) {
    Continuation rest = new Continuation(problem.state().orElseThrow());
    problem
        .agents()
        .forEach(agent -> rest.skipWhatHasBegun(problem, agent, old.steps().get(agent.name())));
    boolean goesOn = true;
    while (goesOn) {
      goesOn =
          problem.agents().stream()
              .anyMatch(agent -> rest.step(agent, old.steps().get(agent.name())));
    }
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    for (Agent agent : problem.agents()) {
      List<Visit> run = rest.runs.get(agent.name());
      runs.put(
          agent.name(),
          new TimedRun(run.subList(0, run.size() - 1), List.of(last(run)), waitAfter(agent, run)));
    }
    return new Plan(runs, rest.services);
  }

  private void skipWhatHasBegun(Problem problem, Agent agent, List<Step> steps) {
    List<Visit> run = new ArrayList<>(state.history(agent));
    List<Rational> moves = new ArrayList<>();
    for (int i = 1; i < run.size(); i++) {
      if (!run.get(i).region().equals(run.get(i - 1).region())) {
        moves.add(run.get(i).time());
      }
    }
    List<Rational> over = new ArrayList<>();
    for (Step step : steps) {
      if (step.serve() != null && Stops.hasStarted(problem, step.serve())) {
        over.add(
            services
                .get(step.serve().order())
                .starts()
                .get(step.serve().isTo() ? 1 : 0)
                .plus(step.end().minus(step.start())));
      } else if (moves.isEmpty()) {
        break;
      } else {
        over.add(step.go() == null ? Rational.ZERO : moves.remove(0));
      }
    }
    runs.put(agent.name(), run);
    ends.put(agent.name(), over);
  }

  private boolean step(Agent agent, List<Step> steps) {
    List<Rational> over = ends.get(agent.name());
    if (over.size() == steps.size() || state.failed().contains(agent.name())) {
      return false;
    }
    Step step = steps.get(over.size());
    Rational earliest = over.stream().reduce(step.start(), Times::max);
    for (Map.Entry<String, Integer> other : step.after().entrySet()) {
      if (ends.get(other.getKey()).size() < other.getValue()) {
        return false;
      }
      earliest = Times.max(earliest, ends.get(other.getKey()).get(other.getValue() - 1));
    }
    List<Visit> run = runs.get(agent.name());
    while (last(run).time().compareTo(earliest) < 0) {
      run.add(new Visit(last(run).region(), last(run).time().plus(waitAfter(agent, run))));
    }
    Rational begin = last(run).time();
    over.add(begin.plus(step.end().minus(step.start())));
    if (step.go() != null) {
      run.add(new Visit(step.go(), over.get(over.size() - 1)));
    } else if (step.serve() != null) {
      services.merge(
          step.serve().order(),
          new Service(agent.name(), begin, null),
          (first, second) -> new Service(agent.name(), first.from(), begin));
    }
    return true;
  }

  private static Rational waitAfter(Agent agent, List<Visit> run) {
    Graph graph = agent.wts().graph();
    int region = graph.find(last(run).region());
    return graph.move(region, region) < 0
        ? Rational.ONE
        : graph.duration(graph.move(region, region));
  }

  private static Visit last(List<Visit> run) {
    return run.get(run.size() - 1);
  }
}
