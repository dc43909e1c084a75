package lariat.dispatch;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.check.CheckReport;
import lariat.check.Checker;
import lariat.engine.Dispatch;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.State;
import lariat.model.TimedRun;
import lariat.state.Amnesty;
import org.jspecify.annotations.Nullable;

/**
 * Turns a checked plan into steps. Whatever it refuses, it refuses with a {@link
 * RefusedPlanException}.
 */
public final class Dispatcher {
  private static final long MOST_MOVES = 2_000_000;

  final Problem problem;
  final Plan plan;
  final Rational now;
  private final Stops stops;
  private final List<String> warnings = new ArrayList<>();

  /** From this time on, every agent is in its loop. */
  private final Rational looping;

  private final Rational longestPeriod;

  /** Refuses a plan that does not pass the check, if only as a best effort. */
  public Dispatcher(Problem problem, Plan plan) {
    Amnesty amnesty = Amnesty.of(problem, () -> {});
    CheckReport check = Checker.check(amnesty.problem(), plan);
    CheckReport hard = check.forgiving();
    if (!hard.satisfied()) {
      throw new RefusedPlanException(
          "the plan does not pass the check: " + hard.summary(), hard.outcome());
    }
    if (!check.satisfied()) {
      warnings.add("the plan is only a best effort: " + check.summary());
    }
    amnesty.dropped().forEach(task -> warnings.add(Amnesty.words(task)));
    this.problem = problem;
    this.plan = plan;
    now = problem.state().map(State::now).orElse(Rational.ZERO);
    stops = new Stops(problem, plan);
    looping =
        plan.runs().values().stream().map(run -> run.loop().get(0).time()).reduce(now, Times::max);
    longestPeriod =
        plan.runs().values().stream().map(TimedRun::period).reduce(Rational.ZERO, Times::max);
  }

  /** The steps that start before a time, or with null before the {@link #usualEnd}. */
  public Dispatch dispatch(@Nullable Rational until) {
    DependencyGraph graph = graph(until == null ? usualEnd() : until);
    Map<String, List<Dispatch.Step>> steps = new LinkedHashMap<>();
    for (Agent agent : problem.agents()) {
      steps.put(
          agent.name(),
          graph.itineraries().get(steps.size()).actions().stream().map(this::step).toList());
    }
    return new Dispatch(steps, graph.until(), warnings(graph));
  }

  private Dispatch.Step step(Action action) {
    Map<String, Integer> after = new LinkedHashMap<>();
    action.after.forEach(
        other -> after.put(problem.agents().get(other.agent).name(), other.index + 1));
    return new Dispatch.Step(
        action.index + 1,
        action.isMove() ? action.to : null,
        action.stop,
        action.start,
        action.end,
        after);
  }

  List<String> warnings(DependencyGraph graph) {
    List<String> all = new ArrayList<>(warnings);
    all.addAll(graph.warnings());
    return all;
  }

  /** The longest prefix and then the longest period; more only if that would leave out a stop. */
  Rational usualEnd() {
    Rational end = looping.plus(longestPeriod);
    Rational lastStop = stops.all().stream().map(Stops.Call::start).reduce(now, Times::max);
    return lastStop.compareTo(end) < 0 ? end : lastStop.plus(longestPeriod);
  }

  DependencyGraph graph(Rational until) {
    // A stay depends on what follows it, and a refusal on the whole plan, wherever the list ends.
    Rational horizon =
        stops.all().stream()
            .map(Stops.Call::end)
            .reduce(Times.max(until, looping.plus(longestPeriod)), Times::max)
            .plus(longestPeriod);
    if (movesInLoops(horizon).compareTo(BigInteger.valueOf(MOST_MOVES)) > 0) {
      throw new RefusedPlanException(
          "up to " + horizon + " the plan's loops make more than the limit of 2,000,000 moves");
    }
    List<Itinerary> unrolled = new ArrayList<>();
    for (Agent agent : problem.agents()) {
      unrolled.add(
          Itinerary.of(
              unrolled.size(), plan.run(agent.name()), stops.of(agent.name()), now, horizon));
    }
    stops.link(unrolled);
    DependencyGraph graph = DependencyGraph.of(problem, unrolled, now, until);
    graph.reservations().requireLoopsApart(plan, looping);
    return graph;
  }

  /** The moves of the turns that begin before a time. */
  BigInteger movesInLoops(Rational until) {
    BigInteger moves = BigInteger.ZERO;
    for (TimedRun run : plan.runs().values()) {
      BigInteger turns =
          until
              .minus(run.loop().get(0).time())
              .dividedBy(run.period())
              .ceiling()
              .max(BigInteger.ZERO);
      moves = moves.add(turns.multiply(BigInteger.valueOf(Itinerary.movesInLoop(run))));
    }
    return moves;
  }
}
