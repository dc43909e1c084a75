package lariat.planner.schedule;

import lariat.instance.Robot;

/**
 * A robot's way to a stop of its {@link Itinerary}.
 *
 * @param stop its index; the number of stops stands for the way on from the last
 */
public record Trip(Robot robot, int stop) {}
