package lariat;

import java.util.ArrayList;
import java.util.List;
import lariat.automata.AutomataEngine;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.model.Problem;
import lariat.search.Budget;
import lariat.search.Engine;
import lariat.search.Race;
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
    return result.with(
        result.statistics().with(Statistics.SOLVE_MILLIS, (System.nanoTime() - start) / 1_000_000));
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
      default ->
          throw new IllegalArgumentException(
              "there is no engine named '" + options.engine() + "'; choose from smt, automata");
    };
  }
}
