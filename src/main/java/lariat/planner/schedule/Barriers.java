package lariat.planner.schedule;

import lariat.planner.demand.Claim;
import org.jspecify.annotations.Nullable;

/**
 * Walks away from a claim through others of its resource, in order of time. A claim need not be
 * ordered against the first if it conflicts with one between them: the two gaps imply the third.
 */
final class Barriers {
  private @Nullable Claim nearest;
  private @Nullable Claim next;

  /** Whether the next claim on the walk needs a gap of its own to the one where the walk began. */
  boolean needsGap(Claim origin, Claim claim) {
    boolean implied =
        (nearest != null && claim.conflictsWith(nearest))
            || (next != null && claim.conflictsWith(next));
    if (!implied && !claim.conflictsWith(origin)) {
      return false;
    }
    // A robot may cross a wide zone, so the ways to it and from it do not add up.
    if (!claim.resource().isRobot() || claim.zone().size() == 1) {
      if (nearest == null) {
        nearest = claim;
      } else if (next == null && claim.conflictsWith(nearest)) {
        next = claim;
      }
    }
    return !implied;
  }
}
