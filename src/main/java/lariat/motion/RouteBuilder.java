package lariat.motion;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import lariat.instance.Robot;
import lariat.space.Atlas;

/** Points of a {@link Route} in the making. */
public final class RouteBuilder {
  private final Robot robot;
  private final IntArrayList regions = new IntArrayList();
  private final LongArrayList ticks = new LongArrayList();

  public RouteBuilder(Robot robot) {
    this.robot = robot;
  }

  public int size() {
    return regions.size();
  }

  public int region(int point) {
    return regions.get(point);
  }

  public long tick(int point) {
    return ticks.get(point);
  }

  public long endTick() {
    return ticks.get(size() - 1);
  }

  public RouteBuilder add(int region, long tick) {
    regions.add(region);
    ticks.add(tick);
    return this;
  }

  /** Goes on along some points of a route, so many ticks later. */
  public RouteBuilder follow(Route route, int from, int to, long shift) {
    for (int point = from; point <= to; point++) {
      add(route.region(point), route.tick(point) + shift);
    }
    return this;
  }

  /** Goes on along other points, which start where these end. */
  public RouteBuilder follow(RouteBuilder rest) {
    for (int point = 1; point < rest.size(); point++) {
      add(rest.region(point), rest.tick(point));
    }
    return this;
  }

  /** A copy that spends as much of some ticks at one point as whole waits fill. */
  public RouteBuilder waiting(int at, long slack) {
    long wait = Atlas.waitAt(robot, region(at));
    long waited = wait == 0 ? 0 : slack - slack % wait;
    RouteBuilder longer = new RouteBuilder(robot);
    for (int point = 0; point < size(); point++) {
      longer.add(region(point), tick(point) + (point > at ? waited : 0));
      if (point == at && waited > 0) {
        longer.add(region(point), tick(point) + waited);
      }
    }
    return longer;
  }

  /** The route whose loop goes from one point to the last, which is in the same region. */
  public Route close(int loop) {
    long period = endTick() - tick(loop);
    long start = earliestStart(loop, period);
    boolean rests = true;
    for (int point = loop; point < size(); point++) {
      rests &= region(point) == region(loop);
    }
    long end = start + (rests ? Atlas.waitAt(robot, region(loop)) : period);
    RouteBuilder whole = new RouteBuilder(robot).add(region(0), 0);
    int first = 0;
    for (int point = 1; whole.endTick() < end; point++) {
      if (whole.endTick() < start && start <= tick(point)) {
        whole.extend(region(point), start, 0);
        first = whole.size() - 1;
      }
      whole.extend(region(point), Math.min(tick(point), end), first);
    }
    return new Route(robot, whole.regions.toArray(), whole.ticks.toArray(), first);
  }

  /** The loop may start sooner by as much as the prefix ends as the loop does. */
  private long earliestStart(int loop, long period) {
    long start = tick(loop);
    int inPrefix = loop;
    int inLoop = size() - 1;
    while (inPrefix > 0 && region(inPrefix - 1) == region(inLoop - 1)) {
      start = Math.max(tick(inPrefix - 1), tick(inLoop - 1) - period);
      inPrefix -= start == tick(inPrefix - 1) ? 1 : 0;
      inLoop -= start == tick(inLoop - 1) - period ? 1 : 0;
    }
    return start;
  }

  /** Adds a point, or lengthens a wait that does not end at the point to be kept. */
  private void extend(int region, long tick, int kept) {
    int end = size() - 1;
    if (end > kept && region(end) == region && region(end - 1) == region) {
      ticks.set(end, tick);
    } else if (tick > endTick()) {
      add(region, tick);
    }
  }
}
