package lariat.dispatch;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lariat.dispatch.Reservations.Reservation;
import lariat.engine.Delays;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Executes a dependency graph with delays, run after run. For speed it counts in a unit that makes
 * every time whole.
 */
final class Executor {
  private static final Rational TEN = Rational.of(10);

  private final DependencyGraph graph;
  private final SplittableRandom seeds;
  private final Map<Action, Rational> holdUps = new HashMap<>();
  private final Map<Rational, Slowdown> slowdowns = new HashMap<>();
  private final Timing[][] timings;

  /** The units in a time of 1. */
  private BigInteger scale = BigInteger.ONE;

  /**
   * A move is slower by up to so many grains. A grain is a power of ten, which keeps the times
   * short.
   */
  private record Slowdown(Rational grain, int grains) {
    static Slowdown upTo(Rational most) {
      Rational grain = Rational.ONE;
      if (most.signum() > 0) {
        Rational coarsest = most.dividedBy(Rational.of(4));
        while (grain.compareTo(coarsest) <= 0) {
          grain = grain.times(TEN);
        }
        while (grain.compareTo(coarsest) > 0) {
          grain = grain.dividedBy(TEN);
        }
      }
      return new Slowdown(grain, most.dividedBy(grain).floor().intValueExact());
    }
  }

  /** An action's times in units; its length includes its hold-ups. */
  private record Timing(
      BigInteger start, BigInteger plannedEnd, BigInteger length, BigInteger grain, int grains) {}

  Executor(Problem problem, DependencyGraph graph, Delays delays) {
    this.graph = graph;
    seeds = new SplittableRandom(delays.seed());
    for (Delays.HoldUp holdUp : delays.holdUps()) {
      Action held = heldUp(problem, graph, holdUp);
      if (held != null) {
        holdUps.merge(held, holdUp.delay(), Rational::plus);
        refine(holdUp.delay());
      }
    }
    for (Itinerary itinerary : graph.itineraries()) {
      for (Action action : itinerary.actions()) {
        refine(action.start);
        refine(action.end);
        refine(slowdown(action, delays).grain);
      }
    }
    timings =
        graph.itineraries().stream()
            .map(
                own ->
                    own.actions().stream()
                        .map(action -> timing(action, delays))
                        .toArray(Timing[]::new))
            .toArray(Timing[][]::new);
  }

  /** The action that a hold-up strikes, if any starts late enough. */
  static @Nullable Action heldUp(Problem problem, DependencyGraph graph, Delays.HoldUp holdUp) {
    int agent = problem.agents().stream().map(Agent::name).toList().indexOf(holdUp.agent());
    if (agent < 0) {
      throw new RefusedPlanException("there is no agent named " + holdUp.agent() + " to hold up");
    }
    return graph.itineraries().get(agent).actions().stream()
        .filter(action -> action.start.compareTo(holdUp.time()) >= 0)
        .findFirst()
        .orElse(null);
  }

  private Slowdown slowdown(Action action, Delays delays) {
    return slowdowns.computeIfAbsent(
        action.isMove() ? action.end.minus(action.start) : Rational.ZERO,
        length -> Slowdown.upTo(length.times(delays.slow())));
  }

  private void refine(Rational time) {
    BigInteger denominator = time.denominator();
    scale = scale.multiply(denominator.divide(scale.gcd(denominator)));
  }

  private BigInteger units(Rational time) {
    return time.numerator().multiply(scale.divide(time.denominator()));
  }

  private Timing timing(Action action, Delays delays) {
    Slowdown slowdown = slowdown(action, delays);
    Rational length =
        action.end.minus(action.start).plus(holdUps.getOrDefault(action, Rational.ZERO));
    return new Timing(
        units(action.start),
        units(action.end),
        units(length),
        units(slowdown.grain),
        slowdown.grains);
  }

  /** Each agent draws its own delays, so a longer graph's runs begin as a shorter one's do. */
  Run nextRun() {
    return new Run(seeds.split());
  }

  /** When each action began and ended in one run. */
  final class Run {
    private final BigInteger[][] begins = new BigInteger[timings.length][];
    private final BigInteger[][] ends = new BigInteger[timings.length][];

    /** How many actions each agent has done. */
    private final int[] done = new int[timings.length];

    private Run(SplittableRandom random) {
      List<SplittableRandom> draws = new ArrayList<>();
      Deque<Integer> ready = new ArrayDeque<>();
      for (int agent = 0; agent < timings.length; agent++) {
        begins[agent] = new BigInteger[timings[agent].length];
        ends[agent] = new BigInteger[timings[agent].length];
        draws.add(random.split());
        ready.add(agent);
      }
      Map<Action, List<Integer>> waiting = new HashMap<>();
      while (!ready.isEmpty()) {
        int agent = ready.remove();
        List<Action> actions = graph.itineraries().get(agent).actions();
        while (done[agent] < actions.size()) {
          Action action = actions.get(done[agent]);
          Action awaited = awaitedBy(action);
          if (awaited != null) {
            waiting.computeIfAbsent(awaited, unused -> new ArrayList<>()).add(agent);
            break;
          }
          execute(action, draws.get(agent));
          List<Integer> woken = waiting.remove(action);
          if (woken != null) {
            ready.addAll(woken);
          }
        }
      }
    }

    private @Nullable Action awaitedBy(Action action) {
      for (Action other : action.after) {
        if (!isDone(other)) {
          return other;
        }
      }
      return null;
    }

    private void execute(Action action, SplittableRandom random) {
      Timing timing = timings[action.agent][action.index];
      BigInteger begin =
          action.index == 0 ? timing.start : timing.start.max(ends[action.agent][action.index - 1]);
      for (Action other : action.after) {
        begin = begin.max(ends[other.agent][other.index]);
      }
      int grains = timing.grains == 0 ? 0 : random.nextInt(timing.grains + 1);
      begins[action.agent][action.index] = begin;
      ends[action.agent][action.index] =
          begin.add(timing.length).add(timing.grain.multiply(BigInteger.valueOf(grains)));
      done[action.agent]++;
    }

    boolean isDone(Action action) {
      return action.index < done[action.agent];
    }

    Rational begin(Action action) {
      return Rational.of(begins[action.agent][action.index], scale);
    }

    Rational end(Action action) {
      return Rational.of(ends[action.agent][action.index], scale);
    }

    boolean hasDeadlock() {
      return IntStream.range(0, done.length).anyMatch(agent -> done[agent] < timings[agent].length);
    }

    /**
     * When the actions of a shorter graph of the same plan are over, and that graph's time is up.
     */
    Rational endOf(DependencyGraph shorter) {
      BigInteger last = BigInteger.ZERO;
      for (int agent = 0; agent < done.length; agent++) {
        int count = doneOf(shorter, agent);
        last = count == 0 ? last : last.max(ends[agent][count - 1]);
      }
      return Times.max(shorter.until(), Rational.of(last, scale));
    }

    /** The most by which one of those actions ends later than planned. */
    Rational worstDelayOf(DependencyGraph shorter) {
      BigInteger worst = BigInteger.ZERO;
      for (int agent = 0; agent < done.length; agent++) {
        for (int index = doneOf(shorter, agent) - 1; index >= 0; index--) {
          worst = worst.max(ends[agent][index].subtract(timings[agent][index].plannedEnd));
        }
      }
      return Rational.of(worst, scale);
    }

    private int doneOf(DependencyGraph shorter, int agent) {
      return Math.min(done[agent], shorter.itineraries().get(agent).actions().size());
    }

    /** Goes by the times alone, and not by the edges that should rule it out. */
    boolean hasCollision() {
      for (List<Reservation> planned : graph.reservations().queues()) {
        List<Reservation> queue = new ArrayList<>(planned);
        queue.removeIf(held -> held.entry != null && !isDone(held.entry));
        queue.sort(Comparator.comparing(this::entry));
        List<Reservation> present = new ArrayList<>();
        for (Reservation next : queue) {
          present.removeIf(
              held ->
                  held.exit != null
                      && isDone(held.exit)
                      && ends[held.agent][held.exit.index].compareTo(entry(next)) <= 0);
          if (present.stream().anyMatch(next::excludes)) {
            return true;
          }
          present.add(next);
        }
      }
      return false;
    }

    private BigInteger entry(Reservation held) {
      return held.entry == null ? BigInteger.ZERO : begins[held.agent][held.entry.index];
    }
  }
}
