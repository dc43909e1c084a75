package lariat.engine.core;

import lariat.engine.Options;
import lariat.engine.Result;
import lariat.model.Problem;

/** A way to solve problems. */
public interface Engine {
  /**
   * Searches until the budget ends, and then answers {@code unknown}. A plan has passed the
   * checker.
   */
  Result solve(Problem problem, Options options, Budget budget);
}
