package lariat.planner.routing;

/** What a robot goes on holding in a stretch, for the others to avoid until it is routed anew. */
enum Trace {
  NOTHING,
  /** Its stops, at their targets. */
  STOPS,
  /** The visits on which it does not linger. */
  PASSAGES,
  ROUTE
}
