package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.List;
import lariat.instance.Robot;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Precedence;

/**
 * Keeps demands apart: if all of some branches are chosen, all gaps of one option are left.
 *
 * @param paced the robots whose {@link Pace} the gaps rest on
 * @param binds whether the router keeps the option too, or only aims at it
 */
public record Separation(
    List<Branch> when, List<List<Gap>> options, List<Robot> paced, boolean binds) {

  /** A bound of a branch. */
  static Separation of(Branch branch, Precedence precedence) {
    Gap gap = new Gap(precedence.earlier(), 0, 0, precedence.later());
    return new Separation(List.of(branch), List.of(List.of(gap)), List.of(), true);
  }

  /** Whether it depends on the period. */
  boolean recurs() {
    for (List<Gap> option : options) {
      for (Gap gap : option) {
        if (gap.after().turns() != gap.before().turns()) {
          return true;
        }
      }
    }
    return false;
  }

  /** The first of its options that some times leave, room or no room; itself if there is none. */
  Separation decidedBy(Timing timing) {
    for (List<Gap> option : options) {
      List<Gap> gaps = new ArrayList<>(option.size());
      for (Gap gap : option) {
        if (timing.at(gap.soonest()) <= timing.at(gap.before())) {
          gaps.add(gap.within(timing));
        }
      }
      if (gaps.size() == option.size()) {
        return new Separation(when, List.of(gaps), paced, binds);
      }
    }
    return this;
  }
}
