package lariat.bench.rows;

import java.util.Locale;

/** How a run ended. */
public enum Verdict {
  PLAN,
  INFEASIBLE,
  /** The solver gave up within its limits, or does not cover the problem. */
  UNKNOWN,
  TIMEOUT,
  MEMOUT,
  /** The problem cannot be read, or the solver crashed. */
  ERROR,
  /** A plan that fails the checker, or a peer whose searches contradict each other. */
  INVALID;

  public boolean isAnswer() {
    return this == PLAN || this == INFEASIBLE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
