package lariat.motion;

import lariat.instance.Window;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * A demand as its robot sees it.
 *
 * @param arrives whether the robot must arrive at just its start
 * @param underWayFrom if not null, the move by which it arrives has begun before this
 * @param stands whether it must not set out for another region before its end
 * @param isBreak whether it only takes the robot out of the way, and so binds no instant
 */
public record ZoneConstraint(
    Zone zone,
    Timepoint from,
    Timepoint to,
    boolean arrives,
    @Nullable Timepoint underWayFrom,
    boolean stands,
    boolean recurs,
    boolean isBreak) {
  /** A stay from one moment to another that is made once. */
  public static ZoneConstraint stay(Zone zone, Timepoint from, Timepoint to, boolean isBreak) {
    return new ZoneConstraint(zone, from, to, false, null, false, false, isBreak);
  }

  /** Whether a move into a region leaves it behind. */
  boolean endsAt(int region) {
    return stands || arrives || !zone.contains(region);
  }

  /** The ticks by which it must be over before a move that ends it is. */
  long lead(long moveTicks) {
    return stands || arrives ? moveTicks : 1;
  }

  public boolean isEndless() {
    return to.offset() == Window.NEVER;
  }
}
