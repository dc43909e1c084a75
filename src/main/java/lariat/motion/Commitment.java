package lariat.motion;

import lariat.instance.Window;

/**
 * A route, and for each slot of its robot the ticks between which it meets all demands.
 *
 * @param parkedFrom the tick at which it has nothing left to do, or {@link Window#NEVER}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Commitment(
    Route route, long parkedFrom, long[] earliest, long[] latest, Guide guide) {}
