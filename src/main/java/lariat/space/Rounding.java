package lariat.space;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import lariat.instance.Instance;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.TimedRun;
import lariat.model.Visit;
import lariat.model.Visits;
import lariat.model.Wts;

/**
 * Durations with many decimals make too many ticks. A search may round them to find its moves, and
 * {@link #retimed} then gives those their exact times. Such a plan may be wrong, and must be
 * checked.
 */
public final class Rounding {
  /** The longest move gets at most so many ticks. */
  private static final Rational MOST_TICKS = Rational.of(1L << 34);

  /** A multiple of so many ticks is a round number, on which a bound may well lie. */
  private static final Rational ROUND = Rational.of(10_000);

  /** The most ticks that stand for the noise in a duration such as 99.99999999999999. */
  private static final Rational NOISE = Rational.of(256);

  private static final Rational TEN = Rational.of(10);
  private static final Rational HALF = Rational.of(1, 2);

  private final Rational tick;
  private final Rational loudestNoise;

  private Rounding(List<Rational> durations) {
    Rational longest = durations.stream().max(Rational::compareTo).orElse(Rational.ONE);
    Rational grain = Rational.ONE;
    while (grain.times(MOST_TICKS).compareTo(longest) >= 0) {
      grain = grain.dividedBy(TEN);
    }
    while (grain.times(MOST_TICKS).compareTo(longest) < 0) {
      grain = grain.times(TEN);
    }
    tick = grain;
    loudestNoise =
        durations.stream()
            .map(duration -> size(noise(duration)))
            .filter(noise -> noise.compareTo(tick) < 0)
            .max(Rational::compareTo)
            .orElse(Rational.ZERO);
  }

  /** The instance itself if its ticks fit in a {@code long}, or if rounding does not help. */
  public static Instance of(Instance instance) {
    if (instance.fitsInLong()) {
      return instance;
    }
    Problem problem = instance.problem();
    Map<Graph, Graph> graphs = new HashMap<>();
    problem.agents().forEach(agent -> graphs.put(agent.wts().graph(), agent.wts().graph()));
    Rounding rounding =
        new Rounding(graphs.keySet().stream().flatMap(one -> one.durations().stream()).toList());
    graphs.replaceAll((graph, same) -> withDurations(graph, rounding::round));
    List<Agent> agents = new ArrayList<>();
    for (Agent agent : problem.agents()) {
      Wts wts = agent.wts();
      Graph graph = graphs.getOrDefault(wts.graph(), wts.graph());
      agents.add(agent.withWts(new Wts(graph, wts.starts(), wts.labels())));
    }
    Instance rounded = Instance.of(problem.withAgents(agents));
    // A short wait that is rounded up may miss every window, and no search expects that.
    boolean strands = rounded.robots().stream().anyMatch(robot -> robot.starts().isEmpty());
    return rounded.fitsInLong() && !strands ? rounded : instance;
  }

  /** Noise is magnified, so that a sum of durations stays on its side of a round bound. */
  private Rational round(Rational duration) {
    Rational noise = noise(duration);
    Rational rounded = nearest(duration, tick);
    if (noise.signum() != 0 && size(noise).compareTo(tick) < 0) {
      BigInteger ticks = size(noise).dividedBy(loudestNoise).times(NOISE).ceiling();
      Rational magnified = tick.times(Rational.of(noise.signum() > 0 ? ticks : ticks.negate()));
      rounded = duration.minus(noise).plus(magnified);
    }
    return rounded.signum() > 0 ? rounded : tick;
  }

  private Rational noise(Rational duration) {
    return duration.minus(nearest(duration, tick.times(ROUND)));
  }

  private static Rational nearest(Rational number, Rational step) {
    return step.times(Rational.of(number.dividedBy(step).plus(HALF).floor()));
  }

  private static Rational size(Rational number) {
    return number.signum() < 0 ? Rational.ZERO.minus(number) : number;
  }

  private static Graph withDurations(Graph graph, UnaryOperator<Rational> change) {
    List<Rational> durations = graph.durations().stream().map(change).toList();
    GraphBuilder builder = Graph.builder();
    for (int region = 0; region < graph.size(); region++) {
      builder.region(graph.name(region));
    }
    for (int region = 0; region < graph.size(); region++) {
      for (int move = graph.firstMove(region); move < graph.firstMove(region + 1); move++) {
        builder.edge(
            graph.name(region),
            graph.name(graph.target(move)),
            durations.get(graph.durationIndex(move)));
      }
    }
    return builder.build();
  }

  /** The same moves, at the times that a problem's durations give them. */
  public static Plan retimed(Plan plan, Problem problem) {
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    for (Agent agent : problem.agents()) {
      runs.put(agent.name(), retimed(plan.run(agent.name()), agent.wts().graph()));
    }
    Map<String, Service> services = new LinkedHashMap<>(plan.services());
    services.replaceAll(
        (order, service) -> {
          TimedRun old = plan.run(service.agent());
          TimedRun run = requireNonNull(runs.get(service.agent()));
          Rational to = service.to();
          return new Service(
              service.agent(),
              run.visit(position(old, service.from())).time(),
              to == null ? null : run.visit(position(old, to)).time());
        });
    return new Plan(runs, services);
  }

  /** The first position of a run that is not before a time. */
  private static long position(TimedRun run, Rational time) {
    long low = 0;
    BigInteger turns = time.minus(run.loop().get(0).time()).dividedBy(run.period()).ceiling();
    long high =
        run.prefix().size() + run.loop().size() * turns.max(BigInteger.ZERO).longValueExact();
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (run.visit(middle).time().compareTo(time) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static TimedRun retimed(TimedRun run, Graph graph) {
    int start = run.prefix().size();
    Visits.Builder prefix = new Visits.Builder();
    Visits.Builder loop = new Visits.Builder();
    Rational entry = follow(run, 0, start, Rational.ZERO, graph, prefix);
    Rational end = follow(run, start, start + run.loop().size(), entry, graph, loop);
    return new TimedRun(prefix.build(), loop.build(), end.minus(entry));
  }

  /** Adds the visits from one position up to another, and returns the time of that one. */
  private static Rational follow(
      TimedRun run, int from, int to, Rational start, Graph graph, Visits.Builder visits) {
    Rational time = start;
    for (long i = from; i < to; i = run.afterWaits(i)) {
      String region = run.visit(i).region();
      Rational move =
          graph.duration(graph.move(graph.find(region), graph.find(run.visit(i + 1).region())));
      int moves = (int) (run.afterWaits(i) - i);
      visits.add(new Visit(region, time)).addWaits(move, moves - 1);
      time = time.plus(move.times(Rational.of(moves)));
    }
    return time;
  }
}
