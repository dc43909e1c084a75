package lariat.planner.demand;

/** One moment comes no later than another. */
public record Precedence(Moment earlier, Moment later) {}
