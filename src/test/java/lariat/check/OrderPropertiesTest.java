package lariat.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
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
import org.junit.jupiter.api.Test;

/** Holds the check of orders to the definition, read word for word on unrolled runs. */
class OrderPropertiesTest {
  private static final List<String> REGIONS = List.of("a", "b", "c");
  private static final int UNROLLED = 200;

  /** A stop as it is claimed. */
  private record Call(Order order, Stop stop, String agent, Rational start) {
    Rational end() {
      return start.plus(stop.takes().value());
    }
  }

  @Test
  void theCheckerAgreesWithTheDefinition() {
    int[] counts = new int[3];
    for (int seed = 0; seed < 4000; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Map<String, TimedRun> runs = Map.of("r0", run(random), "r1", run(random));
      List<Agent> agents = List.of(agent("r0", random), agent("r1", random));
      Map<String, Service> services = new HashMap<>();
      List<Order> orders = new ArrayList<>();
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        orders.add(order(orders, runs, services, random));
      }
      Problem problem = Problem.of(agents).withOrders(orders);
      Plan plan = new Plan(runs, services);
      CheckReport report = Checker.check(problem, plan);
      boolean legal = isLegal(problem, plan);
      boolean served = legal && orders.stream().allMatch(order -> isInTime(order, plan));
      assertThat(report.faults()).as("seed %d", seed).isEmpty();
      assertThat(report.forgiving().satisfied()).as("seed %d", seed).isEqualTo(legal);
      assertThat(report.satisfied()).as("seed %d", seed).isEqualTo(served);
      counts[served ? 0 : legal ? 1 : 2]++;
    }
    for (int count : counts) {
      assertThat(count).as("plans that serve, best efforts, and violations").isGreaterThan(150);
    }
  }

  /** Waits take a half and moves 1.5, and both the prefix and the loop have series of waits. */
  private static TimedRun run(Random random) {
    List<Visit> visits = new ArrayList<>(List.of(new Visit("a", Rational.ZERO)));
    for (int length = random.nextInt(16); length > 0; length--) {
      Visit last = visits.get(visits.size() - 1);
      String next = random.nextInt(3) > 0 ? last.region() : REGIONS.get(random.nextInt(3));
      visits.add(new Visit(next, last.time().plus(duration(last.region(), next))));
    }
    int loop = random.nextInt(visits.size());
    Visit last = visits.get(visits.size() - 1);
    Rational closes = last.time().plus(duration(last.region(), visits.get(loop).region()));
    return new TimedRun(
        visits.subList(0, loop),
        visits.subList(loop, visits.size()),
        closes.minus(visits.get(loop).time()));
  }

  private static Rational duration(String from, String to) {
    return Rational.of(from.equals(to) ? 1 : 3, 2);
  }

  private static Agent agent(String name, Random random) {
    GraphBuilder graph = Graph.builder();
    REGIONS.forEach(from -> REGIONS.forEach(to -> graph.edge(from, to, duration(from, to))));
    Wts wts = new Wts(graph.build(), List.of("a"), Map.of());
    return new Agent(name, wts, List.of(), Rational.of(1 + random.nextInt(2)));
  }

  /** Claims mostly lie on the run, and bounds close to the claims. */
  private static Order order(
      List<Order> earlier,
      Map<String, TimedRun> runs,
      Map<String, Service> services,
      Random random) {
    String name = "o" + earlier.size();
    String agent = "r" + random.nextInt(2);
    int position = random.nextInt(30);
    Visit from = requireNonNull(runs.get(agent)).visit(position);
    Visit to =
        requireNonNull(runs.get(agent)).visit(Math.max(0, position + random.nextInt(16) - 1));
    boolean carries = random.nextInt(4) > 0;
    Rational start =
        rarely(random) ? from.time().plus(Rational.of(1, 1 + random.nextInt(4))) : from.time();
    if (!rarely(random)) {
      services.put(name, new Service(agent, start, carries ? to.time() : null));
    }
    Stop second = stop(to, earlier, random);
    if (second.after() == null && random.nextInt(4) == 0) {
      second = second.withWithin(near(to.time().minus(start), 1, random));
    }
    return new Order(
        name,
        stop(from, earlier, random),
        carries ? second : null,
        random.nextInt(4) == 0 ? near(start, -1, random) : Time.ZERO,
        random.nextBoolean() ? near(carries ? to.time() : start, 1, random) : null,
        Rational.of(random.nextInt(4), 2),
        rarely(random) ? List.of("r" + random.nextInt(2)) : List.of(),
        Rational.ONE);
  }

  private static Stop stop(Visit visit, List<Order> earlier, Random random) {
    Stop stop = Stop.at(rarely(random) ? "a" : visit.region());
    if (random.nextInt(3) == 0) {
      stop = stop.withTakes(Time.of(Rational.of(1 + random.nextInt(6), 4)));
    }
    if (rarely(random)) {
      Rational opens = near(visit.time(), -1, random).value();
      Rational closes = opens.plus(Rational.of(random.nextInt(4), 2));
      stop =
          stop.withWindow(
              new Interval(
                  new Interval.Bound(opens, true, null), new Interval.Bound(closes, true, null)));
    }
    if (!earlier.isEmpty() && random.nextInt(6) == 0) {
      Order other = earlier.get(random.nextInt(earlier.size()));
      stop =
          stop.withAfter(new Stop.Name(other.name(), other.to() != null && random.nextBoolean()));
      stop = random.nextBoolean() ? stop.withWithin(Time.of(random.nextInt(12))) : stop;
    }
    return stop;
  }

  /** Mostly on the given side of a time. */
  private static Time near(Rational time, int side, Random random) {
    Rational moved = time.plus(Rational.of(side * (random.nextInt(5) - 1L), 2));
    return moved.signum() < 0 ? Time.ZERO : Time.of(moved);
  }

  private static boolean rarely(Random random) {
    return random.nextInt(16) == 0;
  }

  private static List<Call> calls(Order order, Plan plan) {
    List<Call> calls = new ArrayList<>();
    Service service = plan.services().get(order.name());
    for (int i = 0; service != null && i < order.stops().size(); i++) {
      calls.add(new Call(order, order.stops().get(i), service.agent(), service.starts().get(i)));
    }
    return calls;
  }

  private static boolean isInTime(Order order, Plan plan) {
    Time due = order.due();
    return plan.services().containsKey(order.name())
        && calls(order, plan).stream().allMatch(call -> due == null || le(call.end(), due.value()));
  }

  private static boolean isLegal(Problem problem, Plan plan) {
    Map<Stop.Name, Call> all = new HashMap<>();
    for (Order order : problem.orders()) {
      List<Call> own = calls(order, plan);
      for (int i = 0; i < own.size(); i++) {
        all.put(new Stop.Name(order.name(), i == 1), own.get(i));
      }
    }
    for (Map.Entry<Stop.Name, Call> entry : all.entrySet()) {
      Call call = entry.getValue();
      Rational capacity = problem.agent(call.agent).orElseThrow().capacity();
      boolean allowed =
          call.order.agents().isEmpty()
              ? le(call.order.load(), capacity)
              : call.order.agents().contains(call.agent);
      boolean overlaps =
          all.entrySet().stream()
              .filter(other -> !other.getKey().equals(entry.getKey()))
              .map(Map.Entry::getValue)
              .filter(other -> other.agent.equals(call.agent))
              .anyMatch(other -> !le(other.end(), call.start) && !le(call.end(), other.start));
      if (!allowed
          || overlaps
          || !isPresent(call, plan.run(call.agent))
          || !keepsItsTimes(call, entry.getKey().isTo(), all)
          || !le(aboard(problem, plan, call), capacity)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPresent(Call call, TimedRun run) {
    boolean arrives = false;
    for (int i = 0; i < UNROLLED; i++) {
      Visit visit = run.visit(i);
      arrives |= visit.time().equals(call.start) && visit.region().equals(call.stop.at());
      boolean setsOut = !run.visit(i + 1).region().equals(visit.region());
      if (setsOut && le(call.start, visit.time()) && !le(call.end(), visit.time())) {
        return false;
      }
    }
    return arrives;
  }

  private static boolean keepsItsTimes(Call call, boolean isTo, Map<Stop.Name, Call> all) {
    Call from = requireNonNull(all.get(Stop.Name.from(call.order.name())));
    Call origin = call.stop.after() == null ? from : all.get(call.stop.after());
    Time within = call.stop.within();
    return origin != null
        && le(call.order.release().value(), call.start)
        && call.stop.window().contains(call.start)
        && (!isTo || le(from.end(), call.start))
        && (call.stop.after() == null || le(origin.end(), call.start))
        && (within == null || le(call.start, origin.start.plus(within.value())));
  }

  private static Rational aboard(Problem problem, Plan plan, Call at) {
    Rational sum = Rational.ZERO;
    for (Order order : problem.orders()) {
      List<Call> own = calls(order, plan);
      if (own.size() == 2
          && own.get(0).agent.equals(at.agent)
          && le(own.get(0).start, at.start)
          && !le(own.get(1).start, at.start)) {
        sum = sum.plus(order.load());
      }
    }
    return sum;
  }

  private static boolean le(Rational one, Rational other) {
    return one.compareTo(other) <= 0;
  }
}
