package lariat.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.State;
import lariat.model.Stop;
import lariat.model.Time;

/** Warns of the stops in a state that count as served though they were late, or are unknown. */
final class ListedStops {
  private ListedStops() {}

  static List<String> warnings(Problem problem) {
    Map<String, Service> listed = problem.state().map(State::orders).orElse(Map.of());
    Set<String> unknown = new LinkedHashSet<>(listed.keySet());
    List<String> late = new ArrayList<>();
    for (Order order : problem.orders()) {
      unknown.remove(order.name());
      Service started = listed.get(order.name());
      for (int i = 0; started != null && i < started.starts().size(); i++) {
        Rational delay = delay(order, order.stops().get(i), started.starts().get(i), listed);
        if (delay.signum() > 0) {
          late.add(new Stop.Name(order.name(), i == 1) + " by " + delay.toRounded());
        }
      }
    }
    List<String> sentences = new ArrayList<>();
    if (!unknown.isEmpty()) {
      sentences.add(
          "the state lists orders that the problem does not have, which are passed over: "
              + Warnings.listed(unknown, ", "));
    }
    if (!late.isEmpty()) {
      sentences.add(
          "the state lists stops that were late, which count as served: "
              + Warnings.listed(late, ", "));
    }
    return sentences;
  }

  private static Rational delay(
      Order order, Stop stop, Rational start, Map<String, Service> listed) {
    List<Rational> latest = new ArrayList<>(List.of(start));
    Interval.Bound closes = stop.window().upper();
    if (closes != null) {
      latest.add(closes.value());
    }
    Time due = order.due();
    if (due != null) {
      latest.add(due.value().minus(stop.takes().value()));
    }
    Stop.Name origin = Objects.requireNonNullElse(stop.after(), Stop.Name.from(order.name()));
    Service earlier = listed.get(origin.order());
    Rational since = earlier == null ? null : origin.isTo() ? earlier.to() : earlier.from();
    Time within = stop.within();
    if (since != null && within != null) {
      latest.add(since.plus(within.value()));
    }
    return start.minus(Collections.min(latest));
  }
}
