package lariat.planner.routing;

/**
 * A robot holds a region from one tick until just before another.
 *
 * @param origin the region that it came from, or -1
 */
record Booking(int region, long from, long until, int origin) {}
