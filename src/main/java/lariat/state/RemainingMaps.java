package lariat.state;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Problem;
import lariat.model.State;
import lariat.model.Visit;
import org.jspecify.annotations.Nullable;

/** The graphs that are left: without what is blocked or taken for good, and with the stand-ins. */
final class RemainingMaps {
  private final Problem problem;
  private final State state;
  private final List<Lead> leads;
  private final Set<String> closed;
  private final Set<State.Link> cut;
  private final Map<Graph, Graph> known = new HashMap<>();

  RemainingMaps(Problem problem, State state, List<Lead> leads) {
    this.problem = problem;
    this.state = state;
    this.leads = leads;
    closed = new HashSet<>(state.blockedRegions());
    cut = new HashSet<>(state.blockedLinks());
    leads.stream().filter(this::hasFailed).forEach(this::closeRound);
  }

  /** Agents that had one graph still do, unless they have failed. */
  Graph of(Lead lead) {
    Graph graph = lead.agent.wts().graph();
    return hasFailed(lead) ? standstill(lead) : known.computeIfAbsent(graph, this::remaining);
  }

  /** Some regions, and all that stand in for them. */
  Set<String> withStandIns(Set<String> regions) {
    Set<String> all = new LinkedHashSet<>(regions);
    for (Lead lead : leads) {
      lead.standIns.stream()
          .filter(one -> regions.contains(one.arrival().region()))
          .forEach(one -> all.add(one.name()));
    }
    return all;
  }

  /** The steps by which a failed agent stays in a region: its wait, or any if there is none. */
  static Rational idleStep(Agent agent, String region) {
    Rational wait = waitAt(agent, region);
    return wait == null ? Rational.ONE : wait;
  }

  static @Nullable Rational waitAt(Agent agent, String name) {
    Graph graph = agent.wts().graph();
    int move = graph.move(graph.find(name), graph.find(name));
    return move < 0 ? null : graph.duration(move);
  }

  private boolean hasFailed(Lead lead) {
    return state.failed().contains(lead.agent.name());
  }

  /** The collision rule says as much, but shortest paths do not read it. */
  private void closeRound(Lead failed) {
    String region = failed.end.region();
    if (failed.hasEndAlready(problem.reservesRegions())) {
      if (problem.avoidsCollisions() && !problem.shared().contains(region)) {
        closed.add(region);
      }
      problem.exclusive().stream().filter(list -> list.contains(region)).forEach(closed::addAll);
    }
  }

  private Graph remaining(Graph graph) {
    List<Lead> users =
        leads.stream()
            .filter(
                lead ->
                    lead.agent.wts().graph().equals(graph)
                        && !hasFailed(lead)
                        && !lead.standIns.isEmpty())
            .toList();
    if (users.isEmpty() && closed.isEmpty() && cut.isEmpty()) {
      return graph;
    }
    GraphBuilder builder = regionsOf(graph);
    for (int region = 0; region < graph.size(); region++) {
      String from = graph.name(region);
      for (int move = graph.firstMove(region); move < graph.firstMove(region + 1); move++) {
        String to = graph.name(graph.target(move));
        if (to.equals(from)
            || !(closed.contains(to)
                || cut.contains(new State.Link(from, to))
                || cut.contains(new State.Link(to, from)))) {
          builder.edge(from, to, graph.duration(move));
        }
      }
    }
    users.forEach(lead -> addChain(lead, builder));
    return builder.build();
  }

  private static Graph standstill(Lead lead) {
    GraphBuilder builder = regionsOf(lead.agent.wts().graph());
    addChain(lead, builder);
    String region = lead.end.region();
    return builder.edge(region, region, idleStep(lead.agent, region)).build();
  }

  private static GraphBuilder regionsOf(Graph graph) {
    GraphBuilder builder = Graph.builder();
    for (int region = 0; region < graph.size(); region++) {
      builder.region(graph.name(region));
    }
    return builder;
  }

  private static void addChain(Lead lead, GraphBuilder builder) {
    List<Visit> chain = lead.chain();
    for (int i = 0; i < chain.size(); i++) {
      builder.edge(
          lead.region(i),
          lead.region(i + 1),
          lead.standIns.get(i).leaves().minus(chain.get(i).time()));
    }
  }
}
