package lariat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lariat.RandomPlanted.Size;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Order;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.Stop;
import lariat.model.Time;
import lariat.model.TimedRun;
import lariat.model.Visit;

/**
 * A {@link RandomPlanted} problem with orders that its walks serve. Their times and the robots'
 * capacities are just what the walks need.
 */
public final class RandomOrders {
  private static final int MOST_ORDERS = 5;
  private static final Rational HALF = Rational.of(1, 2);
  private static final List<Rational> LOADS =
      List.of(Rational.ONE, Rational.ONE, Rational.ONE, Rational.of(2), HALF, Rational.ZERO);

  /** One in ten has more ticks than a long holds, or a very fine tick. */
  private static final List<Size> ODD_SIZES = List.of(Size.HUGE, Size.FINE, Size.LONG);

  private final Random random;
  private final List<Job> jobs = new ArrayList<>();

  /** All the stops, each after those that it may follow. */
  private final List<Halt> halts = new ArrayList<>();

  private final Problem problem;
  private final Plan plan;

  private record Halt(Stop.Name name, String region, Rational start, Rational takes) {
    Rational end() {
      return start.plus(takes);
    }
  }

  private record Job(String name, Agent agent, Rational load, List<Halt> stops) {
    Service service() {
      return new Service(
          agent.name(), stops.get(0).start, stops.size() > 1 ? stops.get(1).start : null);
    }

    boolean isAboardAt(Rational time) {
      return stops.size() > 1
          && stops.get(0).start.compareTo(time) <= 0
          && time.compareTo(stops.get(1).start) < 0;
    }
  }

  public RandomOrders(long seed) {
    random = new Random(~seed * 0x9E3779B97F4A7C15L);
    RandomPlanted walks = new RandomPlanted(seed, oneIn(10) ? pick(ODD_SIZES) : Size.SMALL);
    Problem base = seed % 3 == 0 ? walks.reserving().orElse(walks.problem()) : walks.problem();
    if (oneIn(2)) {
      base = base.withTeamTasks(List.of());
    }
    for (Agent agent : base.agents()) {
      work(agent, walks.plan().run(agent.name()), 1 + (MOST_ORDERS - 1) / base.agents().size());
    }
    halts.sort(Comparator.comparing(Halt::start).thenComparing(Halt::end));
    List<Agent> agents = new ArrayList<>(base.agents());
    agents.replaceAll(
        agent -> (oneIn(2) ? agent.withTasks(List.of()) : agent).withCapacity(capacity(agent)));
    problem = base.withAgents(agents).withOrders(jobs.stream().map(this::order).toList());
    Map<String, Service> services = new LinkedHashMap<>();
    jobs.forEach(job -> services.put(job.name, job.service()));
    plan = new Plan(walks.plan().runs(), services);
  }

  public Problem problem() {
    return problem;
  }

  public Plan plan() {
    return plan;
  }

  /** Makes stops along a run, into the second turn of its loop. One that stays open is a job. */
  private void work(Agent agent, TimedRun run, int most) {
    List<Job> open = new ArrayList<>();
    int begun = 0;
    Rational free = Rational.ZERO;
    for (int position = 0; position < run.prefix().size() + 2 * run.loop().size(); position++) {
      Visit visit = run.visit(position);
      while (visit.time().compareTo(free) >= 0 && oneIn(2)) {
        Job job;
        if (!open.isEmpty() && (begun == most || oneIn(2))) {
          job = open.remove(random.nextInt(open.size()));
        } else if (begun++ < most) {
          job = new Job("o" + jobs.size(), agent, pick(LOADS), new ArrayList<>());
          jobs.add(job);
          open.add(job);
        } else {
          begun = most;
          break;
        }
        Stop.Name name = new Stop.Name(job.name, !job.stops.isEmpty());
        Halt halt = new Halt(name, visit.region(), visit.time(), takes(run, position));
        job.stops.add(halt);
        halts.add(halt);
        free = halt.end();
      }
    }
  }

  /** Some of the waits that follow a position; a stop may end in the middle of one. */
  private Rational takes(TimedRun run, int position) {
    int last = position;
    while (run.visit(last + 1).region().equals(run.visit(position).region()) && !oneIn(3)) {
      last++;
    }
    Rational stay = run.visit(last).time().minus(run.visit(position).time());
    return last > position && oneIn(3) ? stay.minus(HALF) : stay;
  }

  private Rational capacity(Agent agent) {
    Rational most = Rational.ZERO;
    for (Halt halt : halts) {
      Rational aboard = Rational.ZERO;
      for (Job job : jobs) {
        boolean carries = job.agent.name().equals(agent.name()) && job.isAboardAt(halt.start);
        aboard = carries ? aboard.plus(job.load) : aboard;
      }
      most = Collections.max(List.of(most, aboard));
    }
    return most;
  }

  private Order order(Job job) {
    Halt first = job.stops.get(0);
    Halt last = job.stops.get(job.stops.size() - 1);
    boolean isTooHeavy = job.load.compareTo(capacity(job.agent)) > 0;
    return new Order(
        job.name,
        stop(job, first),
        job.stops.size() > 1 ? stop(job, last) : null,
        oneIn(2) ? Time.of(first.start) : Time.ZERO,
        oneIn(5) ? null : Time.of(last.end()),
        job.load,
        isTooHeavy || oneIn(5) ? List.of(job.agent.name()) : List.of(),
        Rational.of(1 + random.nextInt(3)));
  }

  private Stop stop(Job job, Halt halt) {
    List<String> places = new ArrayList<>(List.of(halt.region));
    job.agent.wts().labels().keySet().stream()
        .filter(label -> job.agent.wts().carries(halt.region, label))
        .forEach(places::add);
    Stop stop = Stop.at(pick(places)).withTakes(Time.of(halt.takes));
    if (oneIn(4)) {
      stop = stop.withWindow(Interval.closed(oneIn(2) ? halt.start : Rational.ZERO, halt.start));
    }
    List<Halt> earlier = new ArrayList<>(halts.subList(0, halts.indexOf(halt)));
    earlier.removeIf(other -> other.end().compareTo(halt.start) > 0);
    Halt origin = halt.name.isTo() ? job.stops.get(0) : null;
    if (!earlier.isEmpty() && oneIn(4)) {
      origin = pick(earlier);
      stop = stop.withAfter(origin.name);
    }
    return origin != null && oneIn(3)
        ? stop.withWithin(Time.of(halt.start.minus(origin.start)))
        : stop;
  }

  private boolean oneIn(int many) {
    return random.nextInt(many) == 0;
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
