package lariat.planner.routing;

/** When a robot tries to be at its stops. */
enum Tempo {
  /** As early as it can, whatever that leaves to its partners. */
  HASTY,
  /** As early as its unrouted partners are likely to follow. */
  EAGER,
  /** No earlier than the schedule says. */
  PUNCTUAL,
  /** Later than it could at some stop. */
  IDLE
}
