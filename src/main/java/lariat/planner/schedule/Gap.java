package lariat.planner.schedule;

import lariat.planner.demand.Moment;

/**
 * Some ticks lie between two moments.
 *
 * @param least those that are needed
 * @param room those that the schedule adds, and that the router may use up
 */
record Gap(Moment after, long least, long room, Moment before) {
  /** The first moment that {@link #before} may be. */
  Moment over() {
    return after.plus(least + room);
  }

  /** Like {@link #over}, without the room. */
  Moment soonest() {
    return after.plus(least);
  }

  /** The same gap, with no more room than some times leave. */
  Gap within(Timing timing) {
    return new Gap(after, least, Math.min(room, timing.at(before) - timing.at(soonest())), before);
  }

  /** The same gap, with each end some turns of the loop later. */
  Gap inTurns(int afterTurns, int beforeTurns) {
    return new Gap(after.plusTurns(afterTurns), least, room, before.plusTurns(beforeTurns));
  }
}
