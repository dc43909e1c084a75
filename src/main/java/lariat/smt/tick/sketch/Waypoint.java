package lariat.smt.tick.sketch;

/**
 * One stop on a route to be sketched.
 *
 * @param distances the ticks from each region to the stop; zero in it
 * @param opens the first tick at which being there counts
 * @param closes the last one
 * @param onArrival whether the robot must arrive in that window, or may still be there from before
 */
@SuppressWarnings("ArrayRecordComponent")
record Waypoint(long[] distances, long opens, long closes, boolean onArrival) {}
