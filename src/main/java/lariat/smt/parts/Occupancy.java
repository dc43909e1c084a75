package lariat.smt.parts;

import lariat.instance.Robot;

/** Where a robot may be at each step: all that the collision rule needs to know. */
public interface Occupancy {
  Robot robot();

  /** The regions in which the robot may be at a step. */
  int[] regions(int step);

  /** A literal that holds whenever the robot is in the region; false if it cannot be. */
  int at(int region, int step);
}
