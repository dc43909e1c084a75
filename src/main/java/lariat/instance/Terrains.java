package lariat.instance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;

/**
 * Keeps terrains, so that instances on the same maps share their distances. Safe from several
 * threads.
 */
public final class Terrains {
  private final Map<Graph, Map<Rational, Terrain>> known = new HashMap<>();
  private final Map<Graph, Rational> ticks = new HashMap<>();

  synchronized Terrain of(Graph graph, Rational tick) {
    return known
        .computeIfAbsent(graph, unused -> new HashMap<>())
        .computeIfAbsent(tick, unused -> new Terrain(graph, tick));
  }

  /** An empty store. */
  public Terrains() {}

  /** The greatest common divisor of all the agents' durations. */
  public synchronized Rational tick(List<Agent> agents) {
    Rational tick = Rational.ZERO;
    for (Agent agent : agents) {
      tick = tick.gcd(ticks.computeIfAbsent(agent.wts().graph(), Terrains::gcd));
    }
    return tick.signum() == 0 ? Rational.ONE : tick;
  }

  private static Rational gcd(Graph graph) {
    Rational gcd = Rational.ZERO;
    for (Rational duration : graph.durations()) {
      gcd = gcd.gcd(duration);
    }
    return gcd;
  }
}
