package lariat.motion;

/**
 * A moment as one robot sees it.
 *
 * @param slot the number of its instant among the robot's own, of which time 0 is the first
 */
public record Timepoint(int slot, long offset) {}
