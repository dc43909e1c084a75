package lariat.smt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import lariat.check.Checker;
import lariat.mitl.Formula;
import lariat.mitl.FormulaParser;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Order;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.Stop;
import lariat.model.Time;
import lariat.model.TimedRun;
import lariat.model.Visit;
import lariat.model.Wts;

/** One or two robots that walk a corridor at random, and orders that they serve with no slack. */
final class RandomOrders {
  private static final Rational HALF = Rational.of(1, 2);

  private final Random random;
  private final Graph graph;
  private final Map<String, TimedRun> runs = new LinkedHashMap<>();
  private final Map<String, Service> services = new LinkedHashMap<>();
  private final List<Order> orders = new ArrayList<>();
  private final Map<Stop.Name, Halt> served = new LinkedHashMap<>();
  final Problem problem;

  private record Halt(String region, Rational start, Rational takes) {
    Rational end() {
      return start.plus(takes);
    }
  }

  RandomOrders(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    graph = corridor(3 + random.nextInt(2));
    List<Agent> agents = new ArrayList<>();
    for (int robots = 1 + random.nextInt(2); agents.size() < robots; ) {
      agents.add(agent("r" + agents.size(), agents.isEmpty() ? 0 : graph.size() - 1));
    }
    Problem free = Problem.of(agents).withOrders(orders);
    Problem apart =
        random.nextBoolean()
            ? free.avoidingCollisions(Set.of())
            : free.withExclusive(List.of(Set.of("s1", "s2")));
    problem = Checker.check(apart, plan()).collision().isEmpty() ? apart : free;
  }

  Plan plan() {
    return new Plan(runs, services);
  }

  /** The problem with less of something that the plan needs. It may or may not have another. */
  Problem tightened() {
    if (random.nextInt(3) == 0) {
      return problem.withAgents(
          problem.agents().stream()
              .map(agent -> agent.withCapacity(agent.capacity().minus(HALF)))
              .toList());
    }
    List<Order> changed = new ArrayList<>(orders);
    int index = random.nextInt(changed.size());
    Order order = changed.get(index);
    Stop longer = order.from().withTakes(Time.of(order.from().takes().value().plus(Rational.ONE)));
    changed.set(
        index,
        random.nextBoolean()
            ? order.withStops(longer, order.to())
            : order.withRelease(Time.of(services.get(order.name()).from().plus(HALF))));
    return problem.withOrders(changed);
  }

  /** The ends always have a wait, and a wait may be longer than a tick. */
  private Graph corridor(int regions) {
    GraphBuilder builder = Graph.builder();
    for (int i = 0; i < regions; i++) {
      builder.region("s" + i);
      if (i > 0) {
        builder.link("s" + (i - 1), "s" + i, Rational.of(1 + random.nextInt(4) / 3));
      }
      if (i == 0 || i == regions - 1 || random.nextInt(4) > 0) {
        builder.edge("s" + i, "s" + i, Rational.of(1 + random.nextInt(3) / 2));
      }
    }
    return builder.build();
  }

  private Agent agent(String name, int start) {
    TimedRun run = walk(start);
    runs.put(name, run);
    List<Halt> halts = halts(run);
    List<Order> own = new ArrayList<>();
    while (!halts.isEmpty()) {
      Halt from = halts.remove(0);
      Halt to =
          halts.isEmpty() || random.nextInt(5) == 0
              ? null
              : halts.remove(random.nextInt(halts.size()));
      own.add(order(name, from, to));
    }
    Visit seen = run.visit(random.nextInt(run.prefix().size() + 1));
    Map<String, Set<String>> labels =
        Map.of(
            "ends",
            Set.of("s0", graph.name(graph.size() - 1)),
            "seen",
            Set.of(seen.region()),
            "home",
            Set.of(run.loop().get(0).region()));
    Formula task =
        FormulaParser.parse(
            List.of("true", "G F home", "F[%1$s,%1$s] seen")
                .get(random.nextInt(3))
                .formatted(seen.time()));
    return new Agent(name, new Wts(graph, List.of(graph.name(start)), labels), List.of(task))
        .withCapacity(capacity(own));
  }

  private TimedRun walk(int start) {
    List<Visit> visits = new ArrayList<>();
    Rational time = Rational.ZERO;
    int here = start;
    while (visits.size() < 4 || graph.move(here, here) < 0) {
      visits.add(new Visit(graph.name(here), time));
      int move =
          graph.firstMove(here) + random.nextInt(graph.firstMove(here + 1) - graph.firstMove(here));
      time = time.plus(graph.duration(move));
      here = graph.target(move);
    }
    return new TimedRun(
        visits, List.of(new Visit(graph.name(here), time)), graph.duration(graph.move(here, here)));
  }

  /** Stops that follow one another, perhaps at one instant, and end by the next departure. */
  private List<Halt> halts(TimedRun run) {
    List<Halt> halts = new ArrayList<>();
    for (int i = 0;
        i <= run.prefix().size() && halts.size() < 5;
        i += random.nextInt(4) == 0 ? 0 : 1) {
      Visit visit = run.visit(i);
      int last = i;
      while (last < i + 2 && run.visit(last + 1).region().equals(visit.region())) {
        last++;
      }
      Rational stands = run.visit(last).time().minus(visit.time());
      Rational takes = List.of(Rational.ZERO, stands.times(HALF), stands).get(random.nextInt(3));
      if (halts.isEmpty()
          || (random.nextInt(4) > 0
              && halts.get(halts.size() - 1).end().compareTo(visit.time()) <= 0)) {
        halts.add(new Halt(visit.region(), visit.time(), takes));
      }
    }
    return halts;
  }

  private Order order(String robot, Halt from, Halt to) {
    String name = "o" + orders.size();
    Order order = Order.of(name, stop(from, null)).withDue(Time.of((to == null ? from : to).end()));
    if (to != null) {
      order =
          order
              .withStops(order.from(), stop(to, from))
              .withLoad(Rational.of(2 + random.nextInt(3), 2));
      served.put(Stop.Name.to(name), to);
    }
    served.put(Stop.Name.from(name), from);
    order = random.nextBoolean() ? order.withRelease(Time.of(from.start())) : order;
    orders.add(random.nextInt(4) == 0 ? order.withAgents(List.of(robot)) : order);
    services.put(name, new Service(robot, from.start(), to == null ? null : to.start()));
    return order;
  }

  private Stop stop(Halt halt, Halt ownFrom) {
    boolean atEnd =
        halt.region().equals("s0") || halt.region().equals(graph.name(graph.size() - 1));
    Stop stop =
        Stop.at(atEnd && random.nextInt(3) == 0 ? "ends" : halt.region())
            .withTakes(Time.of(halt.takes()));
    stop =
        random.nextInt(3) == 0
            ? stop.withWindow(Interval.closed(halt.start(), halt.start()))
            : stop;
    Stop.Name after =
        served.keySet().stream()
            .filter(
                name -> served.get(name).end().compareTo(halt.start()) <= 0 && random.nextBoolean())
            .max(Comparator.comparing(name -> served.get(name).end()))
            .orElse(null);
    Halt origin = after == null ? ownFrom : served.get(after);
    return stop.withAfter(after)
        .withWithin(
            origin == null || random.nextBoolean()
                ? null
                : Time.of(halt.start().minus(origin.start())));
  }

  /** The most that is ever aboard, and enough to lift each load. */
  private Rational capacity(List<Order> own) {
    List<Rational> needs = new ArrayList<>(List.of(Rational.ONE));
    for (Order order : own) {
      Rational now = services.get(order.name()).from();
      Rational aboard = Rational.ZERO;
      for (Order other : own) {
        Service service = services.get(other.name());
        boolean carried =
            service.to() != null
                && service.from().compareTo(now) <= 0
                && now.compareTo(service.to()) < 0;
        aboard = carried ? aboard.plus(other.load()) : aboard;
      }
      needs.addAll(List.of(aboard, order.load()));
    }
    return Collections.max(needs);
  }
}
