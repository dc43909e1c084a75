package lariat.cli;

import lariat.check.Outcome;
import lariat.engine.Result;

/** What the process tells its caller. */
final class ExitCode {
  /** A plan; the check passed; done. */
  static final int OK = 0;

  /** Proved infeasible; the check failed. */
  static final int NO = 1;

  static final int BAD_INPUT = 2;

  /** A limit was reached, or the encoding does not cover the problem. */
  static final int UNKNOWN = 3;

  /** A fault in Lariat or its installation. */
  static final int FAULT = 4;

  private ExitCode() {}

  static int of(Result result) {
    return result instanceof Result.Solved
        ? OK
        : result instanceof Result.Infeasible ? NO : UNKNOWN;
  }

  static int of(Outcome outcome) {
    return switch (outcome) {
      case SATISFIED -> OK;
      case VIOLATED -> NO;
      case UNDECIDED -> UNKNOWN;
    };
  }
}
