package lariat.check;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time that an agent spends in one place, from {@code start} up to but not including
 * {@code start + length}. It comes again every {@code period}, or never if that is zero.
 */
record Stay(int agent, BigInteger start, BigInteger length, BigInteger period) {
  /** The first time at which this stay begins during the other, or null if it never does. */
  @Nullable BigInteger firstArrivalDuring(Stay other) {
    BigInteger arrival = start;
    if (arrival.compareTo(other.start) < 0) {
      if (period.signum() == 0) {
        return null;
      }
      arrival = other.start.add(start.subtract(other.start).mod(period));
    }
    BigInteger offset = phase(arrival.subtract(other.start), other.period);
    if (offset.compareTo(other.length) < 0) {
      return arrival;
    }
    if (period.signum() == 0 || other.period.signum() == 0) {
      return null;
    }
    BigInteger low = other.period.subtract(offset);
    BigInteger turns =
        leastMultiple(
            period.mod(other.period), other.period, low, low.add(other.length).subtract(ONE));
    return turns == null ? null : arrival.add(turns.multiply(period));
  }

  /** A time modulo a period, or the time itself if the period is zero. */
  static BigInteger phase(BigInteger time, BigInteger period) {
    return period.signum() == 0 ? time : time.mod(period);
  }

  /**
   * The least k with {@code low <= k * step mod modulus <= high}, for {@code 0 < low <= high <
   * modulus}. If no multiple of the step lies in the range, the number of times to wrap round
   * solves the same question modulo the step, as in Euclid's algorithm.
   */
  private static @Nullable BigInteger leastMultiple(
      BigInteger step, BigInteger modulus, BigInteger low, BigInteger high) {
    if (step.equals(ZERO)) {
      return null;
    }
    BigInteger direct = ceiling(low, step);
    if (direct.multiply(step).compareTo(high) <= 0) {
      return direct;
    }
    BigInteger wraps =
        leastMultiple(modulus.mod(step), step, high.negate().mod(step), low.negate().mod(step));
    return wraps == null ? null : ceiling(low.add(wraps.multiply(modulus)), step);
  }

  private static BigInteger ceiling(BigInteger dividend, BigInteger divisor) {
    return dividend.add(divisor).subtract(ONE).divide(divisor);
  }
}
