package lariat.smt.leg.route;

import lariat.instance.Window;
import lariat.smt.leg.demand.Zone;

/**
 * A demand as its robot sees it.
 *
 * @param arrives whether the robot must arrive at just its start
 */
record Claim(Zone zone, Mark from, Mark to, boolean arrives, boolean recurs) {
  boolean isEndless() {
    return to.offset() == Window.NEVER;
  }
}
