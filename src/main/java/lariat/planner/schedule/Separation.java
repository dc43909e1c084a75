package lariat.planner.schedule;

import java.util.List;
import lariat.instance.Robot;
import lariat.planner.demand.Branch;

/**
 * Keeps demands apart: if all of some branches are chosen, all gaps of one option are left.
 *
 * @param paced the robots whose {@link Pace} the gaps rest on
 * @param binds whether the router keeps the option too, or only aims at it
 */
public record Separation(
    List<Branch> when, List<List<Gap>> options, List<Robot> paced, boolean binds) {}
