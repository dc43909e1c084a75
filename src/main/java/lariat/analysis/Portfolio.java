package lariat.analysis;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import lariat.LariatException;
import lariat.engine.Options;
import lariat.engine.Progress;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.model.Problem;
import lariat.search.Budget;
import lariat.search.Engine;
import lariat.search.Race;

/** Races engines. One that fails, or runs out of memory, leaves the others running. */
public final class Portfolio implements Engine {
  public static final String NAME = "portfolio";

  private final Engine first;
  private final Engine second;

  /** The second engine is the one that may fill the heap. */
  public Portfolio(Engine first, Engine second) {
    this.first = first;
    this.second = second;
  }

  /** Adds to an {@code unknown} of the SMT engine that the portfolio may do better. */
  public static Result suggest(Result result, Options options) {
    return result instanceof Result.Unknown unknown
            && options.engine().equals("smt")
            && !options.cancellation().isCancelled()
        ? new Result.Unknown(
            unknown.reason() + "; try --engine portfolio, which runs the automata engine too",
            unknown.statistics())
        : result;
  }

  @Override
  public Result solve(Problem problem, Options options, Budget budget) {
    Statistics nobody = Statistics.of(NAME, null);
    AtomicBoolean starved = new AtomicBoolean();
    Result result =
        new Race(nobody)
            .add(
                Duration.ZERO,
                own -> {
                  starved.set(true);
                  Result answer = run(first, problem, options, own);
                  starved.set(
                      answer instanceof Result.Unknown unknown
                          && unknown.reason().contains("out of memory"));
                  return answer;
                })
            .add(Duration.ZERO, own -> run(second, problem, options, own))
            .run(budget);
    // The heap is shared, so the engine that found it full need not be the one that filled it.
    return result instanceof Result.Unknown && starved.get() && !budget.isSpent()
        ? new Race(nobody).add(Duration.ZERO, own -> first.solve(problem, options, own)).run(budget)
        : result;
  }

  private static Result run(Engine engine, Problem problem, Options options, Budget budget) {
    try {
      return engine.solve(problem, options, budget);
    } catch (LariatException fault) {
      options.listener().accept(new Progress(NAME, Progress.FAULT + fault.getMessage(), Map.of()));
      throw fault;
    }
  }
}
