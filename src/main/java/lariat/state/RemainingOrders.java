package lariat.state;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Order;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.State;
import lariat.model.Stop;
import lariat.model.Time;
import lariat.model.Visit;
import org.jspecify.annotations.Nullable;

/**
 * The stops that have yet to start, with times from the origin. A load that is aboard is picked up
 * again, in no time, where its agent's lead ends.
 */
final class RemainingOrders {
  /** A label for that place. */
  static final String HERE = "its place now" + Lead.MARK + Lead.MARK;

  /** The orders that cannot be served any more, and why. */
  final Map<String, String> hopeless = new LinkedHashMap<>();

  private final Problem problem;
  private final State state;
  private final Rational origin;
  private final Map<String, Lead> leads = new HashMap<>();
  private final Map<String, Order> written = new HashMap<>();
  private final List<Order> orders = new ArrayList<>();

  RemainingOrders(Problem problem, State state, List<Lead> leads, Rational origin) {
    this.problem = problem;
    this.state = state;
    this.origin = origin;
    leads.forEach(lead -> this.leads.put(lead.agent.name(), lead));
    problem.orders().forEach(order -> written.put(order.name(), order));
    problem.orders().stream().filter(order -> !isDone(order)).forEach(this::add);
  }

  /** Those that are neither done nor hopeless. */
  List<Order> orders() {
    return without(Set.of());
  }

  /** For each agent with listed stops, when the last of them ends. */
  static Map<String, Rational> busyUntil(Problem problem, State state) {
    Map<String, Rational> ends = new HashMap<>();
    for (Order order : problem.orders()) {
      Service started = state.orders().get(order.name());
      for (int i = 0; started != null && i < started.starts().size(); i++) {
        Rational end = started.starts().get(i).plus(order.stops().get(i).takes().value());
        ends.merge(started.agent(), end, BinaryOperator.maxBy(Rational::compareTo));
      }
    }
    return ends;
  }

  /** Those of them that no agent could stop for within its list, where there are only stand-ins. */
  List<Order> notWithinLists(Map<String, Rational> busyUntil) {
    Set<String> within = new HashSet<>();
    for (Lead lead : leads.values()) {
      Rational free =
          Collections.max(
              List.of(state.now(), busyUntil.getOrDefault(lead.agent.name(), Rational.ZERO)));
      List<Visit> run = lead.history;
      for (int i = Lead.lastUpTo(run, free); i + 1 < run.size(); i++) {
        boolean waits = run.get(i + 1).region().equals(run.get(i).region());
        // The start of the last wait in a row stands for those before it.
        boolean waitsOn =
            waits && i + 2 < run.size() && run.get(i + 2).region().equals(run.get(i).region());
        for (Order order :
            run.get(i).time().compareTo(free) < 0 || waitsOn ? List.<Order>of() : orders) {
          if (mayStop(lead.agent, run.get(i), waits, requireNonNull(written.get(order.name())))) {
            within.add(order.name());
          }
        }
      }
    }
    return without(within);
  }

  private boolean mayStop(Agent agent, Visit arrival, boolean waits, Order order) {
    Service started = state.orders().get(order.name());
    return (started == null || started.agent().equals(agent.name()))
        && order.release().value().compareTo(arrival.time()) <= 0
        && order.stops().stream()
            .skip(started == null ? 0 : 1)
            .anyMatch(
                stop ->
                    (waits || stop.takes().value().signum() == 0)
                        && agent.wts().regionsOf(stop.at()).contains(arrival.region()));
  }

  /** Who serves the orders of the whole problem, given who serves these. */
  Map<String, Service> whole(Map<String, Service> left) {
    Map<String, Service> all = new LinkedHashMap<>();
    for (Order order : problem.orders()) {
      Service started = state.orders().get(order.name());
      Service rest = left.get(order.name());
      if (rest == null) {
        all.put(order.name(), requireNonNull(started));
      } else {
        Rational from = started == null ? rest.from().plus(origin) : started.from();
        all.put(
            order.name(),
            new Service(rest.agent(), from, rest.to() == null ? null : rest.to().plus(origin)));
      }
    }
    return all;
  }

  /** The reverse. */
  Map<String, Service> left(Map<String, Service> whole) {
    Map<String, Service> left = new LinkedHashMap<>();
    for (Order order : orders) {
      Service service = requireNonNull(whole.get(order.name()));
      Rational from =
          state.orders().containsKey(order.name())
              ? requireNonNull(leads.get(service.agent())).length
              : service.from().minus(origin);
      left.put(
          order.name(),
          new Service(
              service.agent(), from, service.to() == null ? null : service.to().minus(origin)));
    }
    return left;
  }

  private boolean isDone(Order order) {
    Service started = state.orders().get(order.name());
    return started != null && started.starts().size() == order.stops().size();
  }

  private void add(Order order) {
    Service started = state.orders().get(order.name());
    List<String> able = able(order, started);
    Stop from = started == null ? remaining(order, order.from()) : pickUpAgain(started.agent());
    Stop to = order.to() == null ? null : remaining(order, order.to());
    Time due = order.due();
    String name = order.name();
    if (able != null && able.isEmpty()) {
      hopeless.put(
          name,
          started == null
              ? "every agent that could serve " + name + " has failed"
              : name
                  + " is aboard "
                  + started.agent()
                  + (state.failed().contains(started.agent())
                      ? ", which has failed"
                      : ", which has no place to put it down"));
    } else if (due != null && due.value().compareTo(state.now()) < 0) {
      hopeless.put(name, name + " was due at " + due.value() + ", and it is " + state.now());
    } else if (from == null || (to == null && order.to() != null)) {
      hopeless.put(
          name, "the time in which " + new Stop.Name(name, from != null) + " could start is over");
    } else {
      orders.add(
          order
              .withStops(from, to)
              .withAgents(able == null ? order.agents() : able)
              .withRelease(
                  started == null
                      ? Time.of(
                          Collections.max(
                              List.of(Rational.ZERO, order.release().value().minus(origin))))
                      : Time.ZERO)
              .withDue(due == null ? null : Time.of(due.value().minus(origin))));
    }
  }

  /** Who may serve an order; null if that is as it was. */
  private @Nullable List<String> able(Order order, @Nullable Service started) {
    if (started == null && state.failed().isEmpty()) {
      return null;
    }
    List<Stop> stops = order.stops().subList(started == null ? 0 : 1, order.stops().size());
    List<String> able = new ArrayList<>();
    for (Agent agent : problem.agents()) {
      boolean may =
          started != null
              ? started.agent().equals(agent.name())
              : order.agents().isEmpty()
                  ? order.load().compareTo(agent.capacity()) <= 0
                  : order.agents().contains(agent.name());
      if (may && stops.stream().allMatch(stop -> agent.wts().hasPlace(stop.at()))) {
        able.add(agent.name());
      }
    }
    return able.removeAll(state.failed()) || started != null ? able : null;
  }

  private Stop pickUpAgain(String agent) {
    Rational time = requireNonNull(leads.get(agent)).length;
    return Stop.at(HERE).withWindow(Interval.closed(time, time));
  }

  /**
   * What a stop asks of listed ones becomes part of its window. Null if nothing is left of that.
   */
  private @Nullable Stop remaining(Order order, Stop stop) {
    Stop.Name after = stop.after();
    Stop.Name anchor = after == null ? Stop.Name.from(order.name()) : after;
    Service started = state.orders().get(anchor.order());
    Rational start = started == null ? null : anchor.isTo() ? started.to() : started.from();
    Interval window = stop.window();
    Stop rest = stop;
    if (state.orders().containsKey(order.name())) {
      window =
          Intervals.meet(
              window, new Interval(Interval.Bound.closed(order.release().value()), null));
    }
    if (start != null && window != null) {
      Stop earlier = requireNonNull(written.get(anchor.order())).stops().get(anchor.isTo() ? 1 : 0);
      window =
          Intervals.meet(
              window,
              new Interval(Interval.Bound.closed(start.plus(earlier.takes().value())), null));
      Time within = stop.within();
      if (window != null && within != null) {
        window = Intervals.meet(window, Interval.closed(start, start.plus(within.value())));
      }
      rest = stop.withAfter(null).withWithin(null);
    }
    window = window == null ? null : Intervals.since(window, origin);
    return window == null ? null : rest.withWindow(window);
  }

  private List<Order> without(Set<String> names) {
    return orders.stream()
        .filter(order -> !names.contains(order.name()))
        .map(
            order ->
                order.withStops(
                    freed(order.from(), names),
                    order.to() == null ? null : freed(order.to(), names)))
        .toList();
  }

  /** A stop waits for no order that is hopeless or left out. */
  private Stop freed(Stop stop, Set<String> leftOut) {
    Stop.Name after = stop.after();
    return after != null && (hopeless.containsKey(after.order()) || leftOut.contains(after.order()))
        ? stop.withAfter(null).withWithin(null)
        : stop;
  }
}
