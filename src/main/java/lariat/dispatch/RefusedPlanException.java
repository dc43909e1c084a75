package lariat.dispatch;

import lariat.check.Outcome;

/** A plan cannot be dispatched as asked; the message says why. */
public final class RefusedPlanException extends IllegalArgumentException {
  private final Outcome check;

  RefusedPlanException(String message, Outcome check) {
    super(message);
    this.check = check;
  }

  RefusedPlanException(String message) {
    this(message, Outcome.SATISFIED);
  }

  /** What the checker says of the plan, which may be refused although it passes. */
  public Outcome check() {
    return check;
  }
}
