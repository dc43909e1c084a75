package lariat.smt;

import java.util.Set;
import lariat.model.Plan;

/** The meaning of the constraints that an {@link Encoder} wrote for one depth. */
public interface Translation {
  /** Reads the plan in a model. The checker has the last word on it. */
  Plan decode(Valuation model);

  /**
   * The literal that says that the runs go on for ever and keep their promises. It is assumed in
   * the search for a plan.
   */
  default int closure() {
    return Constraints.TRUE;
  }

  /**
   * Whether every plan, of any length, begins with a model of the constraints without {@link
   * #closure}. If so and they have none, the answer is {@code infeasible}.
   */
  default boolean relaxesEveryPlan() {
    return false;
  }

  /** Literals that are assumed, each of which stands for a guess that narrows the search. */
  default Set<Integer> guesses() {
    return Set.of();
  }

  /**
   * Hears that there is no model, or that Z3 has reached an {@code rlimit} or {@code max_conflicts}
   * that the encoder set.
   *
   * @param blamed the guesses in unsat cores; empty if the constraints fail without any of them
   * @return whether to encode the same depth again
   */
  default boolean widen(Set<Integer> blamed) {
    return false;
  }

  /**
   * Adds constraints that were left out and that this model breaks; returns whether there were any.
   */
  default boolean refine(Valuation model) {
    return false;
  }

  /**
   * For an encoding that solves in parts: keeps what it needs of a model, and returns whether the
   * same depth must be encoded again before there is a plan.
   */
  default boolean continues(Valuation model) {
    return false;
  }
}
