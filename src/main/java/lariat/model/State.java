package lariat.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.mitl.Rational;

/**
 * What has happened so far, and what can no longer be changed. See {@link Problem#withState}.
 *
 * @param now the present time
 * @param runs each agent's arrivals from time 0 on, whatever their durations. A list that ends
 *     after {@code now} is that of an agent under way
 * @param orders the stops that have started; {@link Service#to} is null until the second has
 * @param blockedRegions regions that no agent enters after its list
 * @param blockedLinks links that no agent takes after its list
 * @param failed agents that stay where their lists end, and whose own tasks lapse
 */
public record State(
    Rational now,
    Map<String, List<Visit>> runs,
    Map<String, Service> orders,
    Set<String> blockedRegions,
    List<Link> blockedLinks,
    Set<String> failed) {
  /** The moves between two regions, either way. */
  public record Link(String one, String other) {}

  public State {
    Map<String, List<Visit>> lists = new LinkedHashMap<>();
    runs.forEach((agent, visits) -> lists.put(agent, Visits.of(visits)));
    runs = Collections.unmodifiableMap(lists);
    orders = Collections.unmodifiableMap(new LinkedHashMap<>(orders));
    blockedRegions = Collections.unmodifiableSet(new LinkedHashSet<>(blockedRegions));
    blockedLinks = List.copyOf(blockedLinks);
    failed = Collections.unmodifiableSet(new LinkedHashSet<>(failed));
  }

  /** A state in which no stop has started, nothing is blocked and nobody has failed. */
  public static State of(Rational now, Map<String, List<Visit>> runs) {
    return new State(now, runs, Map.of(), Set.of(), List.of(), Set.of());
  }

  public State withOrders(Map<String, Service> started) {
    return new State(now, runs, started, blockedRegions, blockedLinks, failed);
  }

  public State withBlocked(Set<String> regions, List<Link> links) {
    return new State(now, runs, orders, regions, links, failed);
  }

  public State withFailed(Set<String> agents) {
    return new State(now, runs, orders, blockedRegions, blockedLinks, agents);
  }

  /**
   * The arrivals that an agent's run begins with: those of its list, one at {@code now} if the list
   * ends before, and between two in one region as many of its waits as fit.
   *
   * @throws IllegalArgumentException if the agent has no list
   */
  public List<Visit> history(Agent agent) {
    List<Visit> listed = new ArrayList<>(runs.getOrDefault(agent.name(), List.of()));
    if (listed.isEmpty()) {
      throw new IllegalArgumentException("the state has no run for " + agent.name());
    }
    Visit last = listed.get(listed.size() - 1);
    if (last.time().compareTo(now) < 0) {
      listed.add(new Visit(last.region(), now));
    }
    Graph graph = agent.wts().graph();
    Visits.Builder all = new Visits.Builder().add(listed.get(0));
    for (int i = 1; i < listed.size(); i++) {
      Visit from = listed.get(i - 1);
      Visit to = listed.get(i);
      int region = from.region().equals(to.region()) ? graph.find(to.region()) : -1;
      int wait = region < 0 ? -1 : graph.move(region, region);
      if (wait >= 0) {
        Rational waits = to.time().minus(from.time()).dividedBy(graph.duration(wait));
        all.addWaits(graph.duration(wait), waits.ceiling().intValueExact() - 1);
      }
      all.add(to);
    }
    return all.build();
  }
}
