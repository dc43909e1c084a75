package lariat.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** What orders must meet before they can be planned at all. */
final class OrderRules {
  private static final int MOST_NAMED = 8;

  private final Problem problem;
  private final Map<String, Order> byName = new HashMap<>();

  private OrderRules(Problem problem) {
    this.problem = problem;
  }

  /** Throws {@link InvalidOrderException} at the first fault. */
  static void require(Problem problem) {
    OrderRules rules = new OrderRules(problem);
    for (Order order : problem.orders()) {
      if (rules.byName.put(order.name(), order) != null) {
        throw new InvalidOrderException(order.name(), "", "two orders have this name");
      }
    }
    problem.orders().forEach(rules::requireKnownNames);
    Set<String> clear = new HashSet<>();
    for (Order order : problem.orders()) {
      rules.requireNoCycle(new Stop.Name(order.name(), order.to() != null), clear);
    }
  }

  private void requireKnownNames(Order order) {
    List<Agent> able = order.agents().isEmpty() ? problem.agents() : new ArrayList<>();
    for (String name : order.agents()) {
      able.add(
          problem
              .agent(name)
              .orElseThrow(
                  () ->
                      new InvalidOrderException(
                          order.name(), "agents", "there is no agent named " + name)));
    }
    for (int i = 0; i < order.stops().size(); i++) {
      Stop stop = order.stops().get(i);
      String key = i == 0 ? "from" : "to";
      if (able.stream().noneMatch(agent -> agent.wts().hasPlace(stop.at()))) {
        throw new InvalidOrderException(
            order.name(), key + ".at", "no agent that may serve it has a place " + stop.at());
      }
      Stop.Name after = stop.after();
      Order earlier = after == null ? null : byName.get(after.order());
      if (after != null && (earlier == null || (after.isTo() && earlier.to() == null))) {
        throw new InvalidOrderException(order.name(), key + ".after", "there is no stop " + after);
      }
    }
  }

  /** A depth-first search without recursion, since a chain may have 20,000 stops. */
  private void requireNoCycle(Stop.Name last, Set<String> clear) {
    List<Stop.Name> path = new ArrayList<>(List.of(last));
    Set<String> entered = new HashSet<>(List.of(last.toString()));
    while (!path.isEmpty()) {
      Stop.Name next = null;
      for (Stop.Name earlier : before(path.get(path.size() - 1))) {
        next = clear.contains(earlier.toString()) ? next : earlier;
      }
      if (next == null) {
        clear.add(path.remove(path.size() - 1).toString());
      } else if (entered.add(next.toString())) {
        path.add(next);
      } else {
        throw cycle(path.subList(path.indexOf(next), path.size()));
      }
    }
  }

  private InvalidOrderException cycle(List<Stop.Name> stops) {
    int blamed = 0;
    while (!stops.get((blamed + 1) % stops.size()).equals(stop(stops.get(blamed)).after())) {
      blamed++;
    }
    StringJoiner chain = new StringJoiner(" is after ");
    for (int i = 0; i <= Math.min(stops.size(), MOST_NAMED); i++) {
      chain.add(stops.get((blamed + i) % stops.size()).toString());
    }
    Stop.Name name = stops.get(blamed);
    return new InvalidOrderException(
        name.order(),
        (name.isTo() ? "to" : "from") + ".after",
        "'after' goes round in a cycle: "
            + chain
            + (stops.size() > MOST_NAMED ? ", and so on" : ""));
  }

  private List<Stop.Name> before(Stop.Name name) {
    List<Stop.Name> earlier = new ArrayList<>(2);
    if (name.isTo()) {
      earlier.add(Stop.Name.from(name.order()));
    }
    Stop.Name after = stop(name).after();
    if (after != null) {
      earlier.add(after);
    }
    return earlier;
  }

  private Stop stop(Stop.Name name) {
    return requireNonNull(byName.get(name.order())).stops().get(name.isTo() ? 1 : 0);
  }
}
