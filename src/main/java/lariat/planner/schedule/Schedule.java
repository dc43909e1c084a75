package lariat.planner.schedule;

import java.util.Set;
import lariat.planner.demand.Branch;

/**
 * One solution of a {@link ScheduleFormula}: the branches that are taken, and times that show the
 * orders.
 */
public record Schedule(Set<Branch> taken, Timing timing) {}
