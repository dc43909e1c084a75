package lariat.dispatch;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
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

/**
 * A crowded map with shared regions and exclusive lists, and a plan in which robots wander as
 * closely as {@code reserve} allows.
 */
final class RandomTraffic {
  private static final int LENGTH = 30;

  final Problem problem;
  final Plan plan;

  private final Random random;
  private final Graph graph;
  private final List<List<Visit>> walks = new ArrayList<>();

  /** With {@code loops} the robots walk back and start again; without, they rest. */
  RandomTraffic(Random random, boolean loops) {
    this.random = random;
    int size = 6 + random.nextInt(5);
    graph = map(size);
    Set<String> shared = regions(random.nextInt(size), size);
    List<Set<String>> lists = new ArrayList<>();
    for (int list = random.nextInt(3); list > 0; list--) {
      lists.add(regions(2 + random.nextInt(2), size));
    }
    Problem bare =
        Problem.of(List.of(agent(0, "v0"))).reservingRegions(shared).withExclusive(lists);
    Problem rules = random.nextInt(5) == 0 ? bare.allowingCollisions() : bare;
    List<Agent> agents = new ArrayList<>();
    for (String start : regions(4, size)) {
      if (walks.stream()
          .noneMatch(
              walk ->
                  Replay.clash(rules, start, start, walk.get(0).region(), walk.get(0).region()))) {
        agents.add(agent(agents.size(), start));
        walks.add(new ArrayList<>(List.of(visit(start, 0))));
      }
    }
    wander(rules);
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    walks.forEach(walk -> runs.put("r" + runs.size(), run(walk, loops)));
    Map<String, Service> services = new LinkedHashMap<>();
    problem = rules.withAgents(agents).withOrders(jobs(services));
    plan = new Plan(runs, services);
  }

  private Graph map(int size) {
    GraphBuilder builder = Graph.builder();
    for (int region = 1; region < size; region++) {
      for (String other : regions(2, region)) {
        builder.link("v" + region, other, Rational.of(1 + random.nextInt(3)));
      }
    }
    return builder.build().withWait(Rational.ONE);
  }

  private Set<String> regions(int draws, int size) {
    Set<String> regions = new HashSet<>();
    random.ints(draws, 0, size).forEach(region -> regions.add("v" + region));
    return regions;
  }

  private Agent agent(int index, String start) {
    Map<String, Set<String>> labels =
        Map.of("a", regions(2, graph.size()), "b", regions(3, graph.size()));
    return new Agent("r" + index, new Wts(graph, List.of(start), labels), List.of());
  }

  private void wander(Problem rules) {
    for (int time = 0; time < LENGTH; time++) {
      for (List<Visit> walk : walks) {
        Visit here = walk.get(walk.size() - 1);
        if (here.time().equals(Rational.of(time))) {
          int from = graph.find(here.region());
          int move = random.nextInt(graph.firstMove(from), graph.firstMove(from + 1));
          Visit next =
              new Visit(graph.name(graph.target(move)), here.time().plus(graph.duration(move)));
          boolean goes =
              random.nextInt(3) > 0
                  && next.time().compareTo(Rational.of(LENGTH)) <= 0
                  && walks.stream()
                      .noneMatch(
                          other -> !other.equals(walk) && isInTheWay(rules, other, here, next));
          walk.add(goes ? next : visit(here.region(), time + 1));
        }
      }
    }
  }

  private static boolean isInTheWay(Problem rules, List<Visit> other, Visit here, Visit next) {
    Visit last = other.get(other.size() - 1);
    Visit left = last.time().compareTo(here.time()) > 0 ? other.get(other.size() - 2) : last;
    return Replay.clash(rules, here.region(), next.region(), left.region(), last.region());
  }

  private static TimedRun run(List<Visit> walk, boolean loops) {
    int last = walk.size() - 1;
    if (!loops) {
      return new TimedRun(walk.subList(0, last), List.of(walk.get(last)), Rational.ONE);
    }
    Rational period = Rational.of(2 * LENGTH);
    List<Visit> loop = new ArrayList<>(walk);
    for (int i = last - 1; i > 0; i--) {
      loop.add(new Visit(walk.get(i).region(), period.minus(walk.get(i).time())));
    }
    return new TimedRun(List.of(), loop, period);
  }

  /** Many take no time, and follow a job of another robot at the same instant. */
  private List<Order> jobs(Map<String, Service> services) {
    List<Order> orders = new ArrayList<>();
    List<Order> over = new ArrayList<>();
    for (int time = 0; time < LENGTH; time++) {
      List<Order> going = new ArrayList<>();
      Set<Integer> busy = new HashSet<>();
      for (int draw = random.nextInt(4); draw > 0; draw--) {
        int agent = random.nextInt(walks.size());
        for (Visit visit : walks.get(agent)) {
          if (visit.time().equals(Rational.of(time)) && !busy.contains(agent)) {
            boolean lasts =
                random.nextBoolean() && walks.get(agent).contains(visit(visit.region(), time + 1));
            Stop.Name after =
                over.isEmpty()
                    ? null
                    : Stop.Name.from(
                        over.get(Math.max(0, over.size() - 1 - random.nextInt(2))).name());
            Order job =
                Order.of(
                    "o" + orders.size(),
                    Stop.at(visit.region()).withTakes(Time.of(lasts ? 1 : 0)).withAfter(after));
            orders.add(random.nextInt(orders.size() + 1), job);
            services.put(job.name(), new Service("r" + agent, visit.time(), null));
            (lasts ? going : over).add(job);
            busy.add(lasts ? agent : -1);
          }
        }
      }
      over.addAll(going);
    }
    return orders;
  }

  private static Visit visit(String region, int time) {
    return new Visit(region, Rational.of(time));
  }
}
