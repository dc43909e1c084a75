package lariat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lariat.analysis.Diagnosis;
import lariat.analysis.Minimizer;
import lariat.analysis.Portfolio;
import lariat.analysis.Vacuity;
import lariat.automata.AutomataEngine;
import lariat.engine.Explanation;
import lariat.engine.Optimum;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.search.Budget;
import lariat.search.Engine;
import lariat.search.Race;
import lariat.search.Stopped;
import lariat.smt.Encoding;
import lariat.smt.event.EventEncoding;
import lariat.smt.leg.LegEncoding;
import lariat.smt.solve.SmtEngine;
import lariat.smt.tick.TickEncoding;
import lariat.smt.z3.Z3Library;

/**
 * The planner. It prints nothing, never exits, and is safe from several threads.
 *
 * <pre>{@code
 * Result result = new Lariat().solve(problem, Options.defaults());
 * }</pre>
 */
public final class Lariat {
  private final List<Encoding> encodings;

  /** A planner with the built-in encodings. */
  public Lariat() {
    encodings = List.of(new LegEncoding(), new TickEncoding(), new EventEncoding());
  }

  /** Begins to load Z3 in the background, so that it is ready when a problem has been read. */
  public static void warmUp() {
    Z3Library.loadInBackground();
  }

  public static String z3Version() {
    return Z3Library.version();
  }

  /** The encodings, in the order in which {@code auto} prefers them. */
  public List<Encoding> encodings() {
    return encodings;
  }

  /**
   * Finds a checked plan, proves that there is none, or says why it could do neither.
   *
   * @throws IllegalArgumentException if the options name an unknown engine, encoding or Z3
   *     parameter
   * @throws LariatException for a fault in Lariat, its installation or a plug-in
   */
  public Result solve(Problem problem, Options options) {
    long start = System.nanoTime();
    Engine engine = engine(options);
    Budget budget = Budget.of(options);
    Result result =
        Race.guard(
            Statistics.of(options.engine(), null),
            budget,
            own -> engine.solve(problem, options, own));
    return finish(result, options, start);
  }

  /**
   * As {@link #solve}, but for an infeasible problem it goes on to find a minimal conflict among
   * the top-level conjuncts of the tasks and the collision rule. The options' time limit covers it
   * all.
   */
  public Explanation explain(Problem problem, Options options) {
    long start = System.nanoTime();
    Explanation found = Diagnosis.explain(problem, engine(options), options);
    return new Explanation(
        finish(found.result(), options, start), found.conflict(), found.minimal());
  }

  /**
   * Finds the least value of a parameter, up to its declared one, that has a plan. At the time
   * limit, or when cancelled, it returns the best so far.
   *
   * @param onPlan is given each better plan as it comes, on the search's own thread
   * @throws IllegalArgumentException as {@link #solve} does, and if the parameter is unknown or
   *     unused, or its growth could make the problem harder
   */
  public Optimum minimize(
      Problem problem, String parameter, Options options, Consumer<Optimum> onPlan) {
    long start = System.nanoTime();
    UnaryOperator<Optimum> timed =
        found ->
            new Optimum(
                finish(found.result(), options, start),
                found.value(),
                found.optimal(),
                found.lowerBound(),
                found.summary());
    return timed.apply(
        Minimizer.minimize(
            problem,
            parameter,
            engine(options),
            options,
            found -> onPlan.accept(timed.apply(found))));
  }

  /**
   * A sentence for each rule {@code G (a -> ...)} that the plan meets because {@code a} never
   * happens. There are none if the options' time limit or cancellation ends the check.
   */
  public List<String> warnings(Problem problem, Plan plan, Options options) {
    try {
      return Vacuity.warnings(problem, plan, Budget.of(options)::poll);
    } catch (Stopped stopped) {
      return List.of();
    }
  }

  private static Result finish(Result result, Options options, long start) {
    return Portfolio.suggest(result, options)
        .with(
            result
                .statistics()
                .with(Statistics.SOLVE_MILLIS, (System.nanoTime() - start) / 1_000_000));
  }

  private Engine engine(Options options) {
    List<String> names = new ArrayList<>(List.of(Options.AUTO));
    encodings.forEach(encoding -> names.add(encoding.name()));
    if (!names.contains(options.encoding())) {
      throw new IllegalArgumentException(
          "there is no encoding named '"
              + options.encoding()
              + "'; choose from "
              + String.join(", ", names));
    }
    return switch (options.engine()) {
      case AutomataEngine.NAME -> new AutomataEngine();
      case SmtEngine.NAME -> new SmtEngine(encodings);
      case Portfolio.NAME -> new Portfolio(new SmtEngine(encodings), new AutomataEngine());
      default ->
          throw new IllegalArgumentException(
              "there is no engine named '"
                  + options.engine()
                  + "'; choose from smt, automata, portfolio");
    };
  }
}
