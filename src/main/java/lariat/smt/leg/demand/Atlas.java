package lariat.smt.leg.demand;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.instance.Window;

/** Keeps the zones of one search, so that robots on one terrain share their distances. */
public final class Atlas {
  private final Map<Terrain, Zone> wholes = new HashMap<>();

  /** Everywhere that a robot may be. */
  public Zone anywhere(Robot robot) {
    return wholes.computeIfAbsent(robot.terrain(), Zone::whole);
  }

  /** The ticks that one wait takes in a region, or 0 if it has none. */
  public static long waitAt(Robot robot, int region) {
    int move = robot.graph().move(region, region);
    return move < 0 ? 0 : robot.terrain().ticks(move);
  }

  /** The wait at a robot's start, which is that of all regions on most maps. */
  public static long usualWait(Robot robot) {
    return waitAt(robot, robot.starts().nextSetBit(0));
  }

  /**
   * A number of ticks whose multiples every robot is likely to fill with a loop: by waiting, or
   * else by going round cycles.
   */
  public static long commonStride(List<Robot> robots) {
    BigInteger common = BigInteger.ONE;
    for (Robot robot : robots) {
      BigInteger own = BigInteger.valueOf(stride(robot));
      common = common.multiply(own.divide(common.gcd(own)));
    }
    return common.bitLength() < Integer.SIZE ? common.longValue() : 1;
  }

  /** Without a wait, the greatest common divisor of the cycles, from one tree of shortest paths. */
  private static long stride(Robot robot) {
    if (usualWait(robot) > 0) {
      return usualWait(robot);
    }
    BigInteger divisor = BigInteger.ZERO;
    Terrain terrain = robot.terrain();
    for (int region = 0; region < terrain.graph().size(); region++) {
      for (int move :
          robot.earliestAt(region) < Window.NEVER ? terrain.moves(region) : new int[0]) {
        long target = robot.earliestAt(terrain.graph().target(move));
        divisor =
            divisor.gcd(
                BigInteger.valueOf(robot.earliestAt(region) + terrain.ticks(move) - target));
      }
    }
    return Math.max(1, divisor.longValue());
  }
}
