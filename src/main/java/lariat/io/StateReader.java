package lariat.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lariat.InputException;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.InvalidStateException;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.State;
import lariat.model.Visit;
import org.jspecify.annotations.Nullable;

/** Reads state files. Every fault is an {@link InputException} with its place. */
public final class StateReader {
  private static final List<String> KEYS =
      List.of("format", "now", "runs", "orders", "blocked", "failed");

  private final Errors errors = new Errors();
  private final Problem problem;
  private final Element root;
  private final List<Graph> graphs;

  private StateReader(Problem problem, SourceText source) {
    this.problem = problem;
    root = YamlLoader.load(source);
    graphs = problem.agents().stream().map(agent -> agent.wts().graph()).distinct().toList();
  }

  /** A problem in the state that a file gives. */
  public static Problem read(Path file, Problem problem) {
    return new StateReader(problem, SourceText.read(file)).read();
  }

  /** The same, from memory. */
  public static Problem read(byte[] content, String displayName, Problem problem) {
    return new StateReader(problem, SourceText.decode(content, displayName)).read();
  }

  private Problem read() {
    Map<String, Element> keys =
        root.fields("a state, with the keys 'now' and 'runs'", KEYS, errors);
    errors.throwIfAny();
    Numbers.requireFormatOne(keys.get("format"));
    Rational now = time(root.required("a state", "now"));
    Map<String, List<Visit>> runs = new LinkedHashMap<>();
    for (Element.KeyValue entry :
        root.required("a state", "runs")
            .entries("each agent's arrivals, such as 'r1: [[dock, 0]]'")
            .values()) {
      errors.attempt(() -> runs.put(entry.name(), run(agent(entry.key()), entry.value())));
    }
    Map<String, Service> orders = new LinkedHashMap<>();
    Element started = keys.get("orders");
    if (started != null) {
      started
          .entries("the orders by name, such as 'o1: {agent: r1, from: 40}'")
          .forEach(
              (name, entry) ->
                  errors.attempt(() -> orders.put(name, service(name, entry.value()))));
    }
    Element blocks = keys.get("blocked");
    Map<String, Element> blocked =
        blocks == null
            ? Map.of()
            : blocks.fields("'regions' and 'links'", List.of("regions", "links"), errors);
    Set<String> regions = new LinkedHashSet<>();
    each(blocked.get("regions"), region -> regions.add(region(region)));
    List<State.Link> links = new ArrayList<>();
    Element cut = blocked.get("links");
    for (Element link : cut == null ? List.<Element>of() : cut.items("links such as [[a, b]]")) {
      errors.attempt(() -> links.add(link(link)));
    }
    Set<String> failed = new LinkedHashSet<>();
    Element broken = keys.get("failed");
    for (Element name :
        broken == null || broken.isBlank() ? List.<Element>of() : broken.oneOrMany()) {
      errors.attempt(() -> failed.add(agent(name).name()));
    }
    errors.throwIfAny();
    try {
      return problem.withState(new State(now, runs, orders, regions, links, failed));
    } catch (InvalidStateException fault) {
      throw at(fault.path()).error(Names.printable(String.valueOf(fault.getMessage())));
    }
  }

  private void each(@Nullable Element regions, Consumer<Element> reader) {
    boolean onGrid = graphs.stream().anyMatch(graph -> graph.grid().isPresent());
    if (regions != null && !regions.isBlank()) {
      RegionReader.each(regions, onGrid)
          .forEach(region -> errors.attempt(() -> reader.accept(region)));
    }
  }

  private Agent agent(Element node) {
    String name = node.text("an agent's name");
    return problem
        .agent(name)
        .orElseThrow(
            () ->
                node.error(
                    "there is no agent named "
                        + Names.quote(name)
                        + Names.suggest(
                            name, problem.agents().stream().map(Agent::name).toList())));
  }

  private static List<Visit> run(Agent agent, Element list) {
    List<Visit> visits = new ArrayList<>();
    for (Element entry : list.items("a list of arrivals, such as [[dock, 0], [hall, 12.5]]")) {
      List<Element> pair = pair(entry, "an arrival [region, time]");
      visits.add(
          new Visit(RegionReader.known(pair.get(0), agent.wts().graph()), time(pair.get(1))));
    }
    return visits;
  }

  /** An order that the problem no longer has may name an agent that it has lost too. */
  private Service service(String order, Element node) {
    String what = "an order's 'agent' and 'from', and perhaps its 'to'";
    Element to = node.fields(what, List.of("agent", "from", "to"), errors).get("to");
    Element agent = node.required(what, "agent");
    boolean isKnown = problem.orders().stream().anyMatch(one -> one.name().equals(order));
    return new Service(
        isKnown ? agent(agent).name() : agent.text("an agent's name"),
        time(node.required(what, "from")),
        to == null || to.isBlank() ? null : time(to));
  }

  private State.Link link(Element node) {
    List<Element> ends = pair(node, "a link [region, region]");
    return new State.Link(region(ends.get(0)), region(ends.get(1)));
  }

  private String region(Element node) {
    String name =
        RegionReader.name(node, graphs.stream().anyMatch(graph -> graph.grid().isPresent()));
    return graphs.stream().anyMatch(graph -> graph.find(name) >= 0)
        ? name
        : RegionReader.known(node, graphs.get(0));
  }

  private static List<Element> pair(Element node, String what) {
    List<Element> items = node.items(what);
    if (items.size() != 2) {
      throw node.error("expected " + what + ", but found " + items.size() + " values");
    }
    return items;
  }

  private static Rational time(Element node) {
    return Numbers.computed(node, "a time");
  }

  /** The value that some keys lead to, or the last one on the way that is there. */
  private Element at(List<String> path) {
    Element node = root;
    for (String step : path) {
      Element next = null;
      if (node.isList()) {
        int index = Integer.parseInt(step);
        next = index < node.oneOrMany().size() ? node.oneOrMany().get(index) : null;
      } else if (node.isMapping()) {
        Element.KeyValue exact = node.entries("a mapping").get(step);
        next = exact != null ? exact.value() : node.optional("a mapping", step).orElse(null);
      }
      if (next == null) {
        break;
      }
      node = next;
    }
    return node;
  }
}
