package lariat.analysis;

import java.math.BigInteger;
import lariat.mitl.Interval;
import lariat.mitl.Rational;

/**
 * The values of a bound, in numbered steps. Every time in a run is a multiple of the tick, so the
 * values of one step have the same plans.
 *
 * @param tick divides all durations
 * @param stepping where one step ends and the next begins
 * @param floor the values end here; beyond it an interval is empty or negative
 * @param ceiling the greatest value
 */
record Scale(Rational tick, Stepping stepping, Interval.Bound floor, Rational ceiling) {
  private static final Rational HALF = Rational.of(1, 2);

  /** When a growing bound takes effect. */
  enum Stepping {
    /** On reaching a tick, as in {@code F[0,T]}. Step k is [k, k+1), in ticks. */
    AT_TICK,
    /** On passing a tick, as in {@code F[0,T)}. Step k is (k-1, k]. */
    PAST_TICK,
    /** Both. Step 2k is the point k, and step 2k+1 is (k, k+1). */
    MIXED
  }

  BigInteger first() {
    BigInteger step = stepOf(floor.value());
    return !floor.closed() && edge(step.add(BigInteger.ONE)).value().equals(floor.value())
        ? step.add(BigInteger.ONE)
        : step;
  }

  BigInteger last() {
    return stepOf(ceiling);
  }

  /** Where a step begins; open if the step has no least value. */
  Interval.Bound start(BigInteger step) {
    Interval.Bound edge = edge(step);
    int order = edge.value().compareTo(floor.value());
    return order > 0 || (order == 0 && floor.closed()) ? edge : floor;
  }

  /** The least value of a step if it has one, else a simple one. */
  Rational value(BigInteger step) {
    Interval.Bound start = start(step);
    if (start.closed()) {
      return start.value();
    }
    Interval.Bound next = edge(step.add(BigInteger.ONE));
    Rational inside = next.closed() ? start.value().plus(next.value()).times(HALF) : next.value();
    return inside.compareTo(ceiling) < 0 ? inside : ceiling;
  }

  private BigInteger stepOf(Rational value) {
    Rational ticks = value.dividedBy(tick);
    return switch (stepping) {
      case AT_TICK -> ticks.floor();
      case PAST_TICK -> ticks.ceiling();
      case MIXED -> ticks.floor().add(ticks.ceiling());
    };
  }

  private Interval.Bound edge(BigInteger step) {
    return switch (stepping) {
      case AT_TICK -> Interval.Bound.closed(time(step));
      case PAST_TICK -> Interval.Bound.open(time(step.subtract(BigInteger.ONE)));
      case MIXED -> new Interval.Bound(time(step.shiftRight(1)), !step.testBit(0), null);
    };
  }

  private Rational time(BigInteger ticks) {
    return tick.times(Rational.of(ticks));
  }
}
