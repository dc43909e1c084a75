package lariat.smt.leg.schedule;

import java.util.Set;
import lariat.smt.leg.demand.Branch;

/**
 * One solution of a {@link Schedule}: the branches that are taken, and times that show the orders.
 */
public record Arrangement(Set<Branch> taken, Timing timing) {}
