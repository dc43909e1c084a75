package lariat.smt.tick.sketch;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/**
 * A guess at a plan. It may be wrong in any way.
 *
 * @param routes for each robot and tick, the region in which it arrives then, or -1
 * @param loopStart the tick that the last one repeats, or empty if the tasks should be settled
 * @param colliding the robots whose routes still collide
 */
public record Sketch(List<int[]> routes, OptionalInt loopStart, BitSet colliding) {}
