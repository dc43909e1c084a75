package lariat.smt.leg;

import java.util.Optional;

/** How itineraries may pass time, from the easiest to solve to the freest. */
enum Pace {
  /** Legs follow one another at once. */
  HASTY,
  /** A robot may wait at a stop a whole number of times. */
  PATIENT,
  /**
   * It may begin a leg with round trips to neighbours, which lets it meet times that waits cannot.
   */
  ROAMING,
  /** It may do both. */
  FREE;

  boolean waits() {
    return this == PATIENT || this == FREE;
  }

  boolean roams() {
    return this == ROAMING || this == FREE;
  }

  /** The pace to try next, or empty after the freest. */
  Optional<Pace> next() {
    return switch (this) {
      case HASTY -> Optional.of(PATIENT);
      case PATIENT -> Optional.of(ROAMING);
      case ROAMING -> Optional.of(FREE);
      case FREE -> Optional.empty();
    };
  }
}
