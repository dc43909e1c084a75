package lariat.planner.routing;

import lariat.motion.Reservation;

/** Two robots hold one place at once, or swap places, or are too many for an exclusion. */
record Conflict(Reservation own, Reservation other) {

  /** When it begins. */
  long tick() {
    return Math.max(own.from(), other.from());
  }
}
