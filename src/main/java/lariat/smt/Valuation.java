package lariat.smt;

import lariat.mitl.Rational;

/** A model of some {@link Constraints}. It is valid only during the call that it is passed to. */
public interface Valuation {
  boolean holds(int literal);

  Rational value(Sum sum);
}
