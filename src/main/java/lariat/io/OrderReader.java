package lariat.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.InvalidOrderException;
import lariat.model.Order;
import lariat.model.Problem;
import lariat.model.Stop;
import lariat.model.Time;
import org.jspecify.annotations.Nullable;

/** Reads orders, and checks each name in them against the agents. */
final class OrderReader {
  private static final List<String> KEYS =
      List.of("from", "to", "handling", "release", "due", "load", "agents", "priority");
  private static final List<String> STOP_KEYS = List.of("at", "takes", "window", "after", "within");
  private static final List<String> ENDLESS = List.of("inf", "infty", "∞", ".inf");

  private final Problem problem;
  private final Map<String, Element.KeyValue> entries;
  private final Errors errors;
  private final boolean onGrid;

  private OrderReader(Problem problem, Map<String, Element.KeyValue> entries, Errors errors) {
    this.problem = problem;
    this.entries = entries;
    this.errors = errors;
    onGrid = problem.agents().stream().anyMatch(agent -> agent.wts().graph().grid().isPresent());
  }

  /** The problem with these orders; or as it is, if errors were noted. */
  static Problem read(Problem problem, Map<String, Element.KeyValue> entries, Errors errors) {
    OrderReader reader = new OrderReader(problem, entries, errors);
    List<Order> orders = new ArrayList<>();
    entries.values().forEach(entry -> errors.attempt(() -> orders.add(reader.order(entry))));
    try {
      return errors.isEmpty() ? problem.withOrders(orders) : problem;
    } catch (InvalidOrderException fault) {
      Element place = requireNonNull(entries.get(fault.order())).value();
      for (String key : fault.key().split("\\.", -1)) {
        place = place.isMapping() ? place.optional("an order", key).orElse(place) : place;
      }
      throw place.error(String.valueOf(fault.getMessage()));
    }
  }

  private Order order(Element.KeyValue entry) {
    Map<String, Element> keys =
        entry.value().fields("an order such as {from: stores, to: lab}", KEYS, errors);
    Element from = keys.get("from");
    if (from == null) {
      throw entry.key().error("the order " + Names.quote(entry.name()) + " needs a 'from' place");
    }
    Element to = keys.get("to");
    Element load = keys.get("load");
    if (load != null && to == null) {
      throw load.error("an order without 'to' is a job in one place, and has no load");
    }
    Element priority = keys.get("priority");
    List<Agent> named = agents(keys.get("agents"));
    List<Agent> able = named.isEmpty() ? problem.agents() : named;
    Time handling = requireNonNullElse(time(keys.get("handling")), Time.ZERO);
    Stop first = stop(from, handling, able);
    if (first.within() != null && first.after() == null) {
      throw from.required("a stop", "within")
          .error("'within' in a 'from' needs an 'after' to count from; or give a 'window'");
    }
    return new Order(
        entry.name(),
        first,
        to == null ? null : stop(to, handling, able),
        requireNonNullElse(time(keys.get("release")), Time.ZERO),
        time(keys.get("due")),
        load == null ? Rational.ONE : load.notNegative("a load"),
        named.stream().map(Agent::name).toList(),
        priority == null ? Rational.ONE : priority.positive("a priority"));
  }

  private List<Agent> agents(@Nullable Element node) {
    if (node != null && node.oneOrMany().isEmpty()) {
      throw node.error("name at least one agent, or leave 'agents' out to allow all");
    }
    List<Agent> agents = new ArrayList<>();
    for (Element item : node == null ? List.<Element>of() : node.oneOrMany()) {
      String name = item.text("an agent's name");
      agents.add(
          problem
              .agent(name)
              .orElseThrow(
                  () ->
                      item.error(
                          "there is no agent named "
                              + Names.quote(name)
                              + Names.suggest(
                                  name, problem.agents().stream().map(Agent::name).toList()))));
    }
    return agents;
  }

  private Stop stop(Element node, Time handling, List<Agent> able) {
    Map<String, Element> keys =
        node.isMapping() ? node.fields("a stop", STOP_KEYS, errors) : Map.of("at", node);
    Element at = keys.get("at");
    if (at == null) {
      throw node.error("a stop needs a place 'at'");
    }
    String place = place(at, able);
    Time takes = requireNonNullElse(time(keys.get("takes")), handling);
    if (takes.value().signum() > 0 && able.stream().noneMatch(agent -> waitsAt(agent, place))) {
      throw at.error(
          "this stop takes "
              + takes
              + ", but no agent that may serve it can wait at "
              + Names.quote(place)
              + "; give one a 'wait', and name the place in its 'wait_at' if it has that");
    }
    Element window = keys.get("window");
    Element after = keys.get("after");
    return new Stop(
        place,
        takes,
        window == null ? Interval.ANY : window(window),
        after == null ? null : after(after),
        time(keys.get("within")));
  }

  private String place(Element node, List<Agent> able) {
    if (node.isList() && !RegionReader.isCell(node)) {
      throw node.error("a stop has one place; give several regions a label, and name that");
    }
    String name = RegionReader.name(node, onGrid);
    if (able.stream().anyMatch(agent -> agent.wts().hasPlace(name))) {
      return name;
    }
    if (problem.agents().stream().anyMatch(agent -> agent.wts().hasPlace(name))) {
      throw node.error("none of this order's agents has a place " + Names.quote(name));
    }
    Set<String> labels = new LinkedHashSet<>();
    able.forEach(agent -> labels.addAll(agent.wts().labels().keySet()));
    throw RegionReader.unknownPlace(node, name, labels, able.get(0).wts().graph());
  }

  private static boolean waitsAt(Agent agent, String place) {
    Graph graph = agent.wts().graph();
    return agent.wts().regionsOf(place).stream()
        .anyMatch(region -> graph.move(graph.find(region), graph.find(region)) >= 0);
  }

  private Interval window(Element node) {
    List<Element> ends = node.items("a window [a, b]");
    if (ends.size() != 2) {
      throw node.error("a window is [a, b], but this has " + ends.size() + " parts");
    }
    try {
      return new Interval(
          bound(ends.get(0)), ends.get(1).among(ENDLESS) != null ? null : bound(ends.get(1)));
    } catch (IllegalArgumentException empty) {
      throw node.error(String.valueOf(empty.getMessage()));
    }
  }

  private Interval.Bound bound(Element node) {
    Time time = requireNonNull(time(node));
    return new Interval.Bound(time.value(), true, time.parameter());
  }

  private Stop.Name after(Element node) {
    String text = node.text("a stop such as o1.from");
    boolean isTo = text.endsWith(".to");
    if (!isTo && !text.endsWith(".from")) {
      throw node.error("'after' names a stop; write %1$s.from or %1$s.to".formatted(text));
    }
    String order = text.substring(0, text.lastIndexOf('.'));
    if (!entries.containsKey(order)) {
      throw node.error(
          "there is no order named " + Names.quote(order) + Names.suggest(order, entries.keySet()));
    }
    return new Stop.Name(order, isTo);
  }

  private @Nullable Time time(@Nullable Element node) {
    if (node == null) {
      return null;
    }
    String text = node.text("a time or a parameter's name");
    Rational value = problem.parameters().get(text);
    if (value != null && value.signum() < 0) {
      throw node.error("a time cannot be negative, but " + text + " is " + value);
    }
    if (value == null && Character.isLetter(text.codePointAt(0))) {
      throw node.error(
          "there is no parameter named "
              + Names.quote(text)
              + (problem.parameters().isEmpty()
                  ? "; declare it under 'parameters'"
                  : Names.suggest(text, problem.parameters().keySet())));
    }
    if (value == null && text.matches("[0-9.]+(:[0-9:.]+| ?\\p{L}+)")) {
      throw node.error(
          Names.quote(text)
              + " is not a number; times are plain numbers in the unit of the durations, from 0");
    }
    return value == null ? Time.of(node.notNegative("a time")) : new Time(value, text);
  }
}
