package lariat.proof;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Why one way to meet a task or to serve an order fails.
 *
 * @param shortfall the ticks that are missing, or null if no time would do
 */
record Refutation(@Nullable BigInteger shortfall, Supplier<String> words) {
  boolean isNearerThan(Refutation other) {
    return shortfall != null
        && (other.shortfall == null || shortfall.compareTo(other.shortfall) < 0);
  }

  Refutation and(String more) {
    return new Refutation(shortfall, () -> words.get() + more);
  }
}
