package lariat.smt.parts;

import java.math.BigInteger;
import lariat.instance.Request;

/**
 * When the calls start, as far as the steps of an unrolling show. They keep their windows and lags.
 */
interface CallStarts {
  /**
   * The literal that holds exactly if a call starts at least some ticks before a step; false before
   * step 0.
   */
  int before(Request.Call call, int step, BigInteger ticks);

  /** Requires, if a condition holds, that a call starts at least some ticks after another. */
  void requireGap(int condition, Request.Call earlier, Request.Call later, BigInteger ticks);

  /** The literal that holds exactly if a call starts at a step or earlier. */
  default int by(Request.Call call, int step) {
    return before(call, step, BigInteger.ZERO);
  }
}
