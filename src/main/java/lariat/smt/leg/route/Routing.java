package lariat.smt.leg.route;

import java.util.BitSet;
import java.util.List;
import lariat.instance.Robot;

/**
 * What came of routing an agenda.
 *
 * @param routes one for each robot, all of which meet their demands; empty if some robot has none
 * @param colliding the robots whose routes are in conflict
 * @param snags where it went wrong; empty if the routes are a plan
 */
public record Routing(List<Route> routes, BitSet colliding, List<Snag> snags) {
  /** A robot did not get to a stop, or not without a conflict. */
  public record Snag(Robot robot, int stop) {}

  public boolean isPlan() {
    return snags.isEmpty();
  }
}
