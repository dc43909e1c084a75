package lariat.planner.schedule;

import lariat.instance.Robot;

/**
 * A robot's way to a stop of its {@link Itinerary}.
 *
 * @param stop its index; the number of stops stands for the way on from the last
 * @param region where it is in conflict with another robot, or -1 if it has no route
 */
public record Trip(Robot robot, int stop, int region) {
  /** The same for all conflicts of one trip. */
  public long key() {
    return (long) robot.index() << Integer.SIZE | stop;
  }
}
