package lariat.smt.leg;

/**
 * How much freedom itineraries have to pass time. Each includes the one before, and is harder to
 * solve.
 */
enum Pace {
  /** Legs follow one another at once. */
  HASTY,
  /** A robot may wait at a stop a whole number of times. */
  PATIENT,
  /**
   * It may also begin a leg with round trips to neighbours, which lets it meet times that waits
   * cannot.
   */
  ROAMING
}
