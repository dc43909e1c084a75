package lariat.analysis;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import lariat.LariatException;
import lariat.automata.AutomataEngine;
import lariat.engine.Options;
import lariat.engine.Progress;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.engine.core.Engine;
import lariat.engine.core.Stopped;
import lariat.instance.Instance;
import lariat.instance.Terrains;
import lariat.mitl.Rational;
import lariat.model.Problem;
import lariat.model.Visit;
import lariat.planner.LegEncoding;
import lariat.planner.Planner;
import lariat.portfolio.Scheduler;
import lariat.proof.OrderProof;
import lariat.proof.PathProof;
import lariat.proof.ScheduleProof;
import lariat.proof.TripProof;
import lariat.space.Reachable;
import lariat.state.Remainder;
import lariat.state.Resumption;

/** Answers the sub-problems of one analysis, each within a slice of the time. */
final class Prober {
  /** How much longer the slices are in each new round. */
  static final int GROWTH = 3;

  static final Duration SHORTEST_FIRST_SLICE = Duration.ofMillis(500);
  private static final Duration LONGEST_FIRST_SLICE = Duration.ofSeconds(3);
  private static final int FIRST_SLICES_IN_BUDGET = 10;

  private final Engine engine;
  private final Options options;
  private final String source;
  private final Terrains terrains = new Terrains();
  private boolean hasAnswered;

  /** The source names the analysis in its progress. */
  Prober(Engine engine, Options options, String source) {
    this.engine = engine;
    this.options = options;
    this.source = source;
  }

  static Duration firstSlice(Budget budget) {
    Duration share = budget.remaining().dividedBy(FIRST_SLICES_IN_BUDGET);
    return Collections.max(
        List.of(SHORTEST_FIRST_SLICE, Collections.min(List.of(share, LONGEST_FIRST_SLICE))));
  }

  /**
   * The engine's answer. A fault counts as {@code unknown} once there is an earlier answer to lose.
   */
  Result solve(Problem problem, Budget slice) {
    return answer(slice, own -> engine.solve(problem, options, own));
  }

  /** Whether the options allow the planner. */
  boolean mayPlan() {
    return !options.engine().equals(AutomataEngine.NAME)
        && List.of(Options.AUTO, LegEncoding.NAME).contains(options.encoding());
  }

  /** A plan that aims at the dues but may miss some, or {@code unknown}. */
  Result planOverdue(Problem problem, Budget slice) {
    return answer(
        slice,
        own ->
            Resumption.solve(
                problem,
                options,
                own,
                left -> {
                  Instance instance = compile(Reachable.part(left));
                  return PathProof.of(instance, own::poll).isPresent()
                      ? unknown("shortest paths refute it")
                      : Planner.overdue(instance, options, own).run();
                },
                Planner.withoutDues(problem)));
  }

  private Result answer(Budget slice, Function<Budget, Result> search) {
    try {
      Result result = within(slice, search);
      hasAnswered |= !(result instanceof Result.Unknown);
      return result;
    } catch (LariatException fault) {
      if (!hasAnswered) {
        throw fault;
      }
      tell(Progress.FAULT + fault.getMessage());
      return unknown(Progress.FAULT + fault.getMessage());
    }
  }

  /** Runs work on a deep stack, and leaves it behind if it overruns the budget. */
  Result within(Budget budget, Function<Budget, Result> work) {
    return Scheduler.guard(Statistics.of(options.engine(), null), budget, work);
  }

  Result unknown(String reason) {
    return new Result.Unknown(reason, Statistics.of(options.engine(), null));
  }

  /** With a state, what is left of the problem. */
  Instance compile(Problem problem) {
    return problem.state().isEmpty()
        ? Instance.of(problem, terrains)
        : Instance.of(new Remainder(problem, () -> {}).problem());
  }

  /** It divides every time of every run, and the start of every stop. */
  static Rational tick(Problem problem) {
    Rational tick = new Terrains().tick(problem.agents());
    return problem
        .state()
        .map(
            state ->
                Stream.of(
                        Stream.of(state.now()),
                        state.failed().stream().map(agent -> Rational.ONE),
                        state.runs().values().stream().flatMap(List::stream).map(Visit::time),
                        state.orders().values().stream()
                            .flatMap(started -> started.starts().stream()))
                    .flatMap(Function.identity())
                    .reduce(tick, Rational::gcd))
        .orElse(tick);
  }

  /** What a proof says of a problem, or of what its state leaves of it. */
  private Optional<String> refute(
      Problem problem, Runnable poll, Function<Instance, Optional<String>> proof) {
    if (problem.state().isEmpty()) {
      return proof.apply(compile(problem));
    }
    Remainder left = new Remainder(problem, poll);
    return left.refutation().or(() -> proof.apply(Instance.of(left.relaxed())).map(left::words));
  }

  /** The orders that shortest paths or the state refute, and why. */
  Map<String, String> hopelessOrders(Problem problem, Runnable poll) {
    if (problem.state().isEmpty()) {
      return OrderProof.hopeless(compile(problem), poll);
    }
    Remainder left = new Remainder(problem, poll);
    Map<String, String> reasons = new LinkedHashMap<>(left.hopeless());
    OrderProof.hopeless(Instance.of(left.relaxed()), poll)
        .forEach((order, reason) -> reasons.put(order, left.words(reason)));
    return reasons;
  }

  /** The argument that there is no plan, if shortest paths give one, which takes no search. */
  Optional<String> refuteByPaths(Problem problem, Runnable poll) {
    return refute(
        problem,
        poll,
        instance -> PathProof.of(instance, poll).or(() -> TripProof.of(instance, poll)));
  }

  /** As {@link #refuteByPaths}, or else by the schedule of one conjunct. */
  Optional<String> refuteOneTask(Problem problem, Budget budget) {
    return refuteByPaths(problem, budget::poll)
        .or(
            () ->
                options.engine().equals(AutomataEngine.NAME)
                    ? Optional.empty()
                    : refute(
                        problem,
                        budget::poll,
                        instance -> ScheduleProof.ofEachTask(instance, budget)));
  }

  /** Whether shortest paths, or the schedule within a short slice, prove that there is no plan. */
  boolean refutesQuickly(Problem problem, Budget budget) {
    Budget brief = budget.child(firstSlice(budget));
    boolean schedules = !options.engine().equals(AutomataEngine.NAME);
    try {
      return refute(
              problem,
              brief::poll,
              instance ->
                  PathProof.of(instance, brief::poll)
                      .or(
                          () ->
                              Optional.of("no schedule")
                                  .filter(
                                      words ->
                                          schedules && ScheduleProof.refutes(instance, brief))))
          .isPresent();
    } catch (Stopped tooSlow) {
      return false;
    }
  }

  void tell(String message) {
    options.listener().accept(new Progress(source, message, Map.of()));
  }
}
