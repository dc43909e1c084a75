package lariat.smt.leg;

import lariat.instance.Node;
import lariat.smt.Sum;
import lariat.smt.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * What the team's task asks of a robot that is solved later.
 *
 * @param whereabouts where the robot must be
 * @param from at which instant, or from which
 * @param to up to which instant, or null for ever
 * @param reliance whether a model needs it at all
 */
record Demand(Node whereabouts, Sum from, @Nullable Sum to, Reliance reliance) {
  /** This demand with its instants as a model has them. */
  Demand fixedBy(Valuation model) {
    Sum start = fixed(from, model);
    return new Demand(
        whereabouts,
        start,
        to == null ? null : isMomentary() ? start : fixed(to, model),
        Reliance.ALWAYS);
  }

  boolean isMomentary() {
    return to != null && to.minus(from).size() == 0 && to.constant().equals(from.constant());
  }

  static Sum fixed(Sum instant, Valuation model) {
    return Sum.of(model.value(instant).numerator());
  }
}
