package lariat.planner.demand;

import lariat.instance.Robot;
import org.jspecify.annotations.Nullable;

/**
 * A run has a position at a point in time, so somebody arrives then.
 *
 * @param owner whose run it is; null for the collective run
 * @param underWayFrom the run has no position from this moment until that one; null if it may
 */
public record PositionDemand(
    @Nullable Robot owner, Span point, @Nullable Moment underWayFrom, Branch branch) {}
