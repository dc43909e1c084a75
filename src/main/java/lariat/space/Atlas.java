package lariat.space;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.instance.Window;
import lariat.model.Graph;

/** Keeps the zones of one search, so that robots on one terrain share their distances. */
public final class Atlas {
  private final Map<Terrain, Zone> wholes = new HashMap<>();
  private final Map<Robot, Zone> starts = new HashMap<>();
  private final Map<Graph, long[]> waits = new HashMap<>();
  private final Map<Robot, Rhythm> rhythms = new HashMap<>();
  private final Map<Graph, Rhythm> lastRhythms = new HashMap<>();

  /** Everywhere that a robot may be. */
  public Zone anywhere(Robot robot) {
    return whole(robot.terrain());
  }

  /** All of a terrain. Those of one atlas have one tick. */
  public Zone whole(Terrain terrain) {
    return wholes.computeIfAbsent(
        terrain,
        key ->
            Zone.whole(terrain, waits.computeIfAbsent(terrain.graph(), graph -> waits(terrain))));
  }

  private static long[] waits(Terrain terrain) {
    long[] all = new long[terrain.graph().size()];
    for (int region = 0; region < all.length; region++) {
      all[region] = waitAt(terrain, region);
    }
    return all;
  }

  /** Where a robot may start. */
  public Zone starts(Robot robot) {
    return starts.computeIfAbsent(robot, key -> anywhere(robot).sibling(robot.starts()));
  }

  /** The ticks that one wait takes in a region, or 0 if it has none. */
  public static long waitAt(Robot robot, int region) {
    return waitAt(robot.terrain(), region);
  }

  private static long waitAt(Terrain terrain, int region) {
    int move = terrain.graph().move(region, region);
    return move < 0 ? 0 : terrain.ticks(move);
  }

  /** The wait at a robot's start, which is that of all regions on most maps. */
  public static long usualWait(Robot robot) {
    return waitAt(robot, robot.starts().nextSetBit(0));
  }

  public static boolean canAllWait(List<Robot> robots) {
    return robots.stream().allMatch(robot -> usualWait(robot) > 0);
  }

  /**
   * A number of ticks whose multiples every robot is likely to fill with a loop: by waiting, or
   * else by going round cycles.
   */
  public long commonStride(List<Robot> robots) {
    long common = 1;
    for (Robot robot : robots) {
      long own = usualWait(robot) > 0 ? usualWait(robot) : Math.max(1, rhythm(robot).stride());
      common = lcm(common, own);
      if (common > Integer.MAX_VALUE) {
        return 1;
      }
    }
    return common;
  }

  /**
   * The fewest ticks, from a least number on, that can lie between an arrival of one robot in a
   * zone and one of another robot in its own.
   */
  public long betweenArrivals(Robot first, Zone from, Robot second, Zone to, long least) {
    if (from.size() != 1 || to.size() != 1 || least >= Window.NEVER) {
      return least;
    }
    long stride = gcd(rhythm(first).stride(), rhythm(second).stride());
    if (stride <= 1) {
      return least;
    }
    long offset = rhythm(second).phase(to.first()) - rhythm(first).phase(from.first());
    return least + Math.floorMod(offset - least, stride);
  }

  /** The ticks since the last one at which a robot could arrive in a region, as strides show. */
  public long sinceArrival(Robot robot, int region, long tick) {
    long stride = rhythm(robot).stride();
    return stride <= 1 ? 0 : Math.floorMod(tick - rhythm(robot).phase(region), stride);
  }

  private Rhythm rhythm(Robot robot) {
    Rhythm known = rhythms.get(robot);
    if (known == null) {
      known = Rhythm.of(robot, lastRhythms.get(robot.graph()));
      rhythms.put(robot, known);
      lastRhythms.put(robot.graph(), known);
    }
    return known;
  }

  /** The least common multiple of two positive numbers, or {@link Window#NEVER} if that is less. */
  public static long lcm(long one, long other) {
    long factor = other / gcd(one, other);
    return factor > Window.NEVER / one ? Window.NEVER : one * factor;
  }

  public static long gcd(long one, long other) {
    return other == 0 ? one : gcd(other, one % other);
  }
}
