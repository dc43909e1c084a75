package lariat.smt.leg;

import lariat.smt.Sum;

/**
 * A robot's time at one stop. Where the stop has no wait, the robot is away on round trips between
 * arrival and departure.
 *
 * @param step the step whose stop it is
 * @param arrival when the robot first arrives
 * @param departure when it last arrives, and begins its next leg
 * @param surelyUntil it counts as being there at least until just before this time
 * @param goneBy and no longer at this time
 * @param isLast whether the robot stays for ever instead, if the stop has a wait
 */
record Stay(int step, Sum arrival, Sum departure, Sum surelyUntil, Sum goneBy, boolean isLast) {
  Stay later(Sum delay) {
    return new Stay(
        step,
        arrival.plus(delay),
        departure.plus(delay),
        surelyUntil.plus(delay),
        goneBy.plus(delay),
        isLast);
  }
}
