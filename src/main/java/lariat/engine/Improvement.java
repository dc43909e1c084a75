package lariat.engine;

import lariat.mitl.Rational;

/**
 * The plan of least travel that was found.
 *
 * @param result the plan, which has passed the checker
 * @param lowerBound no plan has less travel; 0 if nothing more is known
 */
public record Improvement(Result.Solved result, Rational lowerBound) {
  /** Whether it is proved that no plan has less travel. */
  public boolean optimal() {
    return result.plan().travel().compareTo(lowerBound) <= 0;
  }
}
