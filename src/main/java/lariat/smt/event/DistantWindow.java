package lariat.smt.event;

import java.math.BigInteger;
import lariat.smt.Constraints;
import lariat.smt.Sum;
import lariat.smt.parts.Loop;

/** An until or a release at one step, whose window opens at a step that depends on the times. */
final class DistantWindow {
  private final Constraints constraints;
  private final EventClock clock;
  private final Chain chain;
  private final BigInteger delay;
  private final Sum origin;
  private final int literal;
  private int lastStep;
  private int openedByLastStep = Constraints.FALSE;

  DistantWindow(
      Constraints constraints, EventClock clock, Chain chain, BigInteger delay, int step) {
    this.constraints = constraints;
    this.clock = clock;
    this.chain = chain;
    this.delay = delay;
    origin = clock.time(step);
    lastStep = step;
    literal = constraints.bool("window from", step);
  }

  int literal() {
    return literal;
  }

  /** Covers the windows that open within the unrolling. */
  void catchUp() {
    while (lastStep < clock.depth()) {
      lastStep++;
      openedByLastStep = opensAt(lastStep, literal, origin, openedByLastStep);
    }
  }

  /**
   * Covers those that open later, by moving the window back a whole number of periods. That number
   * is written in binary, which keeps the arithmetic linear.
   */
  void close(Loop loop) {
    int beyond = constraints.and(literal, -openedByLastStep, loop.closure());
    if (beyond == Constraints.FALSE) {
      return;
    }
    constraints.clause(-beyond, -loop.settled());
    Sum moved = origin.minus(clock.period());
    int bits = delay.divide(BigInteger.valueOf(clock.shortestPeriod())).bitLength();
    for (int bit = 0; bit < bits; bit++) {
      int set = constraints.bool("turns bit", bit);
      Sum part = constraints.real("turns part", bit);
      constraints.equalIf(set, part, clock.period().times(BigInteger.ONE.shiftLeft(bit)));
      constraints.equalIf(-set, part, Sum.ZERO);
      constraints.implies(set, beyond);
      moved = moved.minus(part);
    }
    int opened = constraints.atMost(moved.plus(delay), Sum.ZERO);
    constraints.implies(beyond, -opened);
    for (int step = 1; step <= loop.depth(); step++) {
      opened = opensAt(step, beyond, moved, opened);
      constraints.implies(beyond, -opened, loop.contains(step - 1));
    }
    constraints.implies(beyond, opened);
  }

  /**
   * Applies the chain if this is the window's first step; returns whether it has opened by then.
   */
  private int opensAt(int step, int condition, Sum from, int openedBefore) {
    int opened = constraints.atMost(from.plus(delay), clock.time(step));
    constraints.implies(condition, openedBefore, -opened, chain.holdsFrom(step, from));
    return opened;
  }
}
