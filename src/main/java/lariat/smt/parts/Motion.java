package lariat.smt.parts;

import java.util.BitSet;
import lariat.model.TimedRun;
import lariat.smt.Valuation;

/** One robot's movement over the steps 0 to depth of an unrolling. */
public interface Motion extends Occupancy {

  /** The literal that holds exactly if the robot arrives at this step; true at step 0. */
  int arrives(int step);

  /**
   * A literal that holds only if the robot is in one of the regions, and can be made to hold
   * whenever it is.
   */
  int within(BitSet regions, int step);

  /**
   * Requires, for each way to close the loop, that the robot goes on from the last step as it did
   * from the loop's start.
   */
  void close(Loop loop);

  /** The robot's run in a model. */
  TimedRun decode(Valuation model, Loop loop);
}
