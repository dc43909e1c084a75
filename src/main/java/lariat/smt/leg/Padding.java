package lariat.smt.leg;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import lariat.instance.Window;

/**
 * The times that a robot can pass at a stop by mixing round trips of several lengths. From some
 * point on these are all the multiples of their greatest common divisor, which is a far easier
 * constraint than the mix.
 */
final class Padding {
  private static final int MOST_REMAINDERS = 100_000;

  private final long[] trips;
  private final long divisor;
  private final int shortest;

  /**
   * For each remainder modulo the shortest trip, the least time that leaves it, and a trip in that
   * time.
   */
  private final long[] least;

  private final int[] lastTrip;

  private Padding(long[] trips, long divisor, int shortest) {
    this.trips = trips;
    this.divisor = divisor;
    this.shortest = shortest;
    least = new long[(int) (trips[shortest] / divisor)];
    lastTrip = new int[least.length];
    Arrays.fill(least, 1, least.length, Window.NEVER);
    for (int trip = 0; trip < trips.length; trip++) {
      include(trip);
    }
  }

  /** Empty if there are no trips, or they are too long to tabulate. */
  static Optional<Padding> of(long[] trips) {
    BigInteger divisor = BigInteger.ZERO;
    int shortest = 0;
    for (int trip = 0; trip < trips.length; trip++) {
      divisor = divisor.gcd(BigInteger.valueOf(trips[trip]));
      shortest = trips[trip] < trips[shortest] ? trip : shortest;
    }
    return trips.length == 0 || trips[shortest] / divisor.longValue() > MOST_REMAINDERS
        ? Optional.empty()
        : Optional.of(new Padding(trips, divisor.longValue(), shortest));
  }

  long divisor() {
    return divisor;
  }

  /** Every multiple of the divisor from this time on can be made. */
  long threshold() {
    return Math.max(divisor, Arrays.stream(least).max().orElse(0) - trips[shortest] + divisor);
  }

  /** One trip of a mix that takes this time; what is left after it can be made too. */
  int firstTrip(long time) {
    return time > least[remainder(time)] ? shortest : lastTrip[remainder(time)];
  }

  long length(int trip) {
    return trips[trip];
  }

  /** Adding one length walks the remainders in cycles; twice round each settles it. */
  private void include(int trip) {
    int step = remainder(trips[trip]);
    int cycles = BigInteger.valueOf(step).gcd(BigInteger.valueOf(least.length)).intValue();
    for (int first = 0; first < cycles; first++) {
      int from = first;
      for (int i = 0; i < 2 * least.length / cycles; i++) {
        int to = (from + step) % least.length;
        if (least[from] + trips[trip] < least[to]) {
          least[to] = least[from] + trips[trip];
          lastTrip[to] = trip;
        }
        from = to;
      }
    }
  }

  private int remainder(long time) {
    return (int) (time / divisor % least.length);
  }
}
