package lariat.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.State;
import lariat.model.Stop;

/**
 * The stops that are not over yet, in one sequence in which each comes after those that it must
 * follow.
 */
final class Stops {
  /** A stop as planned, with the stops that it must follow. */
  record Call(Stop.Name name, String agent, Rational start, Rational end, List<Stop.Name> after) {}

  private final Map<Stop.Name, Call> unplaced = new LinkedHashMap<>();
  private final Map<String, List<Call>> byAgent = new HashMap<>();

  Stops(Problem problem, Plan plan) {
    Rational now = problem.state().map(State::now).orElse(Rational.ZERO);
    for (Order order : problem.orders()) {
      Service service = plan.services().get(order.name());
      for (int i = 0; service != null && i < service.starts().size(); i++) {
        Stop stop = order.stops().get(i);
        Stop.Name name = new Stop.Name(order.name(), i == 1);
        Rational start = service.starts().get(i);
        Rational end = start.plus(stop.takes().value());
        boolean started = hasStarted(problem, name);
        List<Stop.Name> after = new ArrayList<>();
        if (!started && name.isTo()) {
          after.add(Stop.Name.from(order.name()));
        }
        if (!started && stop.after() != null) {
          after.add(stop.after());
        }
        if (!started || end.compareTo(now) > 0) {
          unplaced.put(name, new Call(name, service.agent(), start, end, after));
        }
      }
    }
    // Of stops at one instant, those that unload go first, to make room.
    List<Call> calls = new ArrayList<>(unplaced.values());
    calls.sort(
        Comparator.comparing(Call::end)
            .thenComparing(Call::start)
            .thenComparing(call -> !call.name().isTo()));
    calls.forEach(call -> place(call.name()));
  }

  /** Whether the problem's state lists a stop. */
  static boolean hasStarted(Problem problem, Stop.Name stop) {
    return problem
        .state()
        .map(state -> state.orders().get(stop.order()))
        .filter(listed -> !stop.isTo() || listed.to() != null)
        .isPresent();
  }

  private void place(Stop.Name name) {
    Call call = unplaced.remove(name);
    if (call != null) {
      call.after().forEach(this::place);
      byAgent.computeIfAbsent(call.agent(), unused -> new ArrayList<>()).add(call);
    }
  }

  List<Call> of(String agent) {
    return byAgent.getOrDefault(agent, List.of());
  }

  List<Call> all() {
    return byAgent.values().stream().flatMap(List::stream).toList();
  }

  /** The actions that are stops, by their names. */
  static Map<Stop.Name, Action> actionsIn(List<Itinerary> itineraries) {
    Map<Stop.Name, Action> actions = new HashMap<>();
    for (Itinerary itinerary : itineraries) {
      for (Action action : itinerary.actions()) {
        if (action.stop != null) {
          actions.put(action.stop, action);
        }
      }
    }
    return actions;
  }

  /** Makes each stop wait for the one that its {@code after} names. */
  void link(List<Itinerary> itineraries) {
    Map<Stop.Name, Action> actions = actionsIn(itineraries);
    for (Call call : all()) {
      Action later = actions.get(call.name());
      for (Stop.Name name : call.after()) {
        Action earlier = actions.get(name);
        if (later != null && earlier != null) {
          later.waitFor(earlier);
        }
      }
    }
  }
}
