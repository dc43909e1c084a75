package lariat.smt;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Writes one instance as constraints, at depths that never fall. */
public interface Encoder {
  /** Adds the constraints for a depth of 1 or more, and says how to read their models. */
  Translation encode(Constraints constraints, int depth);

  /**
   * Like {@link #encode}, with no guess and nothing left for {@link Translation#refine}: for
   * export.
   */
  default Translation encodeInFull(Constraints constraints, int depth) {
    return encode(constraints, depth);
  }

  /** The depth to try first. */
  default int firstDepth() {
    return 2;
  }

  /** The depth to try when this one has failed, or empty to give up. */
  default OptionalInt nextDepth(int depth) {
    return OptionalInt.of(depth + Math.max(1, depth / 2));
  }

  /**
   * Whether every call of {@link #encode} gets the same constraints to add to, or else fresh ones.
   */
  default boolean isIncremental() {
    return false;
  }

  /**
   * The SMT-LIB logic for which Z3 makes its solver, {@code QF_FD} for its SAT core, or empty for
   * its general one.
   */
  default Optional<String> logic() {
    return Optional.empty();
  }

  /** Parameters for Z3's solver. */
  default Map<String, String> parameters() {
    return Map.of();
  }
}
