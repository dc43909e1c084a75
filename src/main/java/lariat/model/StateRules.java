package lariat.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.mitl.Rational;

/** What a state must meet before a plan can go on from it. */
final class StateRules {
  /** The positions of a run are counted in an int, and the plan needs some of its own. */
  private static final int MOST_WAITS = 100_000_000;

  private final Problem problem;
  private final State state;

  private StateRules(Problem problem, State state) {
    this.problem = problem;
    this.state = state;
  }

  /** Throws {@link InvalidStateException} at the first fault. */
  static void require(Problem problem, State state) {
    if (state.now().signum() < 0) {
      throw new InvalidStateException("'now' cannot be negative, as " + state.now() + " is", "now");
    }
    StateRules rules = new StateRules(problem, state);
    state.runs().keySet().forEach(name -> rules.agent(name, "runs", name));
    problem.agents().forEach(rules::requireRun);
    int index = 0;
    for (String name : state.failed()) {
      rules.agent(name, "failed", String.valueOf(index++));
    }
    rules.requireKnownBlocks();
    rules.requireStartedStops();
  }

  private Agent agent(String name, String... path) {
    return problem
        .agent(name)
        .orElseThrow(() -> new InvalidStateException("there is no agent named " + name, path));
  }

  private void requireRun(Agent agent) {
    String name = agent.name();
    List<Visit> run = state.runs().get(name);
    if (run == null || run.isEmpty()) {
      throw new InvalidStateException(
          name + " is left out; every agent needs at least the region where it was at time 0",
          "runs",
          name);
    }
    Graph graph = agent.wts().graph();
    for (int i = 0; i < run.size(); i++) {
      Visit visit = run.get(i);
      String fault = null;
      if (graph.find(visit.region()) < 0) {
        fault = name + " has no region named " + visit.region();
      } else if (i == 0 && visit.time().signum() != 0) {
        fault = "the run of " + name + " must begin at time 0, not at " + visit.time();
      } else if (i > 0 && visit.time().compareTo(run.get(i - 1).time()) <= 0) {
        fault =
            "the times of %s are out of order: %s follows %s"
                .formatted(name, visit.time(), run.get(i - 1).time());
      }
      if (fault != null) {
        throw new InvalidStateException(fault, "runs", name, String.valueOf(i));
      }
    }
    requireFewWaits(agent, run);
  }

  private void requireFewWaits(Agent agent, List<Visit> run) {
    Graph graph = agent.wts().graph();
    Rational waits = Rational.ZERO;
    for (int i = 0; i < run.size(); i++) {
      int region = graph.find(run.get(i).region());
      int wait = graph.move(region, region);
      Visit next =
          i + 1 < run.size() ? run.get(i + 1) : new Visit(run.get(i).region(), state.now());
      if (wait >= 0 && next.region().equals(run.get(i).region())) {
        waits = waits.plus(next.time().minus(run.get(i).time()).dividedBy(graph.duration(wait)));
      }
      if (waits.compareTo(Rational.of(MOST_WAITS)) > 0) {
        throw new InvalidStateException(
            "%s has made more than the limit of 100,000,000 waits by %s"
                .formatted(agent.name(), next.time()),
            "runs",
            agent.name(),
            String.valueOf(i));
      }
    }
  }

  private void requireKnownBlocks() {
    int index = 0;
    for (String region : state.blockedRegions()) {
      requireRegion(region, "blocked", "regions", String.valueOf(index++));
    }
    index = 0;
    for (State.Link link : state.blockedLinks()) {
      requireRegion(link.one(), "blocked", "links", String.valueOf(index), "0");
      requireRegion(link.other(), "blocked", "links", String.valueOf(index++), "1");
    }
  }

  private void requireRegion(String name, String... path) {
    if (problem.agents().stream().allMatch(agent -> agent.wts().graph().find(name) < 0)) {
      throw new InvalidStateException("no agent has a region named " + name, path);
    }
  }

  private void requireStartedStops() {
    Map<String, Rational> aboard = new HashMap<>();
    for (Order order : problem.orders()) {
      String name = order.name();
      Service started = state.orders().get(name);
      if (started == null) {
        continue;
      }
      Agent agent = agent(started.agent(), "orders", name, "agent");
      requirePast(started.from(), Rational.ZERO, agent, name, "from");
      requireFewWaits(agent, order, started);
      if (started.to() != null && order.to() == null) {
        throw new InvalidStateException(name + " has no 'to'", "orders", name, "to");
      } else if (started.to() != null) {
        requirePast(started.to(), started.from(), agent, name, "to");
      } else if (aboard
              .merge(agent.name(), order.load(), Rational::plus)
              .compareTo(agent.capacity())
          > 0) {
        throw new InvalidStateException(
            "with %s, %s carries %s, and has a capacity of %s"
                .formatted(name, agent.name(), aboard.get(agent.name()), agent.capacity()),
            "orders",
            name);
      }
    }
  }

  private void requireFewWaits(Agent agent, Order order, Service started) {
    List<Visit> run = requireNonNull(state.runs().get(agent.name()));
    Graph graph = agent.wts().graph();
    int region = graph.find(run.get(run.size() - 1).region());
    int wait = graph.move(region, region);
    for (int i = 0; wait >= 0 && i < Math.min(started.starts().size(), order.stops().size()); i++) {
      Rational left =
          started.starts().get(i).plus(order.stops().get(i).takes().value()).minus(state.now());
      if (left.dividedBy(graph.duration(wait)).compareTo(Rational.of(MOST_WAITS)) > 0) {
        throw new InvalidStateException(
            order.name() + " lasts for more than the limit of 100,000,000 waits",
            "orders",
            order.name());
      }
    }
  }

  private void requirePast(
      Rational start, Rational earliest, Agent agent, String order, String stop) {
    List<Visit> run = requireNonNull(state.runs().get(agent.name()));
    Rational end = Collections.max(List.of(state.now(), run.get(run.size() - 1).time()));
    String fault =
        start.compareTo(earliest) < 0
            ? "before " + earliest
            : start.compareTo(end) > 0
                ? "after the run of " + agent.name() + " ends at " + end
                : null;
    if (fault != null) {
      throw new InvalidStateException(
          "%s.%s cannot have started at %s, %s".formatted(order, stop, start, fault),
          "orders",
          order,
          stop);
    }
  }
}
