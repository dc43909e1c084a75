package lariat.smt.leg;

import lariat.smt.Sum;

/**
 * The form that all itineraries of one attempt share.
 *
 * @param legs the legs before the end or the loop; the loop has as many again
 * @param pace how robots may pass time
 * @param turns how many turns of the loop the tasks can see; 0 if the robots stop instead
 * @param loopStart a time by which every robot is in the first turn of its loop
 * @param period the length of every robot's loop
 */
record Shape(int legs, Pace pace, int turns, Sum loopStart, Sum period) {

  boolean loops() {
    return turns > 0;
  }

  /** From this time on, the team repeats what it did one period earlier. */
  Sum repeatsAt() {
    return loopStart.plus(period);
  }
}
