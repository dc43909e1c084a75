package lariat.engine;

import lariat.model.Plan;

/** The answer to a problem. */
public sealed interface Result {
  /** Who answered, and what it took. */
  Statistics statistics();

  /** The same answer with other statistics. */
  default Result with(Statistics statistics) {
    if (this instanceof Solved solved) {
      return new Solved(solved.plan(), statistics);
    }
    if (this instanceof Infeasible infeasible) {
      return new Infeasible(infeasible.argument(), statistics);
    }
    return new Unknown(((Unknown) this).reason(), statistics);
  }

  /** A plan, which has passed the checker by the time a caller of the facade sees it. */
  record Solved(Plan plan, Statistics statistics) implements Result {}

  /** A proof that no plan of any length exists; {@code argument} names it in a sentence. */
  record Infeasible(String argument, Statistics statistics) implements Result {}

  /** Neither a plan nor a proof, because of a limit or because the encoding does not apply. */
  record Unknown(String reason, Statistics statistics) implements Result {}
}
