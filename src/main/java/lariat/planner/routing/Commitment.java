package lariat.planner.routing;

/** A route, and for each slot of its robot the ticks between which it meets all demands. */
@SuppressWarnings("ArrayRecordComponent")
record Commitment(Route route, long[] earliest, long[] latest) {}
