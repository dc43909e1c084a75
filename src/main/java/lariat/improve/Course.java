package lariat.improve;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import lariat.instance.Robot;
import lariat.model.Graph;
import lariat.model.TimedRun;
import lariat.space.Atlas;
import org.jspecify.annotations.Nullable;

/**
 * A robot's lasso in ticks, as a line of points. Between two points it makes one move, or waits if
 * their regions are equal. The last point repeats the first of the loop, and points beyond it are
 * those of later turns. It is written as the shortest lasso with its period.
 */
final class Course {
  final Robot robot;

  /** The first point of the loop, and the one that closes it. */
  final int loop;

  final int last;

  private final int[] regions;
  private final long[] ticks;

  /** The travel up to each point. */
  private final long[] driven;

  Course(Robot robot, int[] regions, long[] ticks, int loop) {
    this.robot = robot;
    this.regions = regions;
    this.ticks = ticks;
    this.loop = loop;
    last = regions.length - 1;
    driven = new long[regions.length];
    for (int point = 0; point < last; point++) {
      driven[point + 1] = driven[point] + (waitsAt(point) ? 0 : ticks[point + 1] - ticks[point]);
    }
  }

  static Course of(Robot robot, TimedRun run) {
    Trail trail = new Trail(robot);
    Graph graph = robot.graph();
    int region = graph.find(run.visit(0).region());
    long tick = 0;
    int end = run.prefix().size() + run.loop().size();
    for (int position = 0; position <= end; position++) {
      trail.add(region, tick);
      int next = graph.find(run.visit(position + 1L).region());
      tick += robot.terrain().ticks(graph.move(region, next));
      region = next;
    }
    return trail.close(run.prefix().size());
  }

  /** The run, with every wait written out. */
  TimedRun run() {
    IntArrayList path = new IntArrayList();
    int loopStart = 0;
    for (int point = 0; point < last; point++) {
      loopStart = point == loop ? path.size() : loopStart;
      for (long step = waitsAt(point) ? waitsFrom(point) : 1; step > 0; step--) {
        path.add(regions[point]);
      }
    }
    path.add(regions[last]);
    return robot.lasso(path.toArray(), loopStart);
  }

  int region(int point) {
    return regions[listed(point)];
  }

  long tick(int point) {
    return point <= last ? ticks[point] : ticks[listed(point)] + turns(point) * period();
  }

  long period() {
    return ticks[last] - ticks[loop];
  }

  long travel() {
    return driven[last];
  }

  /** The travel between two listed points. */
  long travel(int from, int to) {
    return driven[to] - driven[from];
  }

  /** Whether its loop is one wait. */
  boolean rests() {
    return last == loop + 1;
  }

  /** Whether it waits from this point to the next. */
  boolean waitsAt(int point) {
    return region(point) == region(point + 1);
  }

  /** The number of waits from a point at which it waits to the next. */
  long waitsFrom(int point) {
    return (tick(point + 1) - tick(point)) / waitIn(point);
  }

  /** The ticks of one wait in a point's region, or 0 if that has none. */
  long waitIn(int point) {
    return Atlas.waitAt(robot, region(point));
  }

  /** A tick, less the turns that are over by then. */
  long folded(long tick) {
    return tick < ticks[last] ? tick : ticks[loop] + (tick - ticks[loop]) % period();
  }

  /** The last point up to a folded tick. */
  int pointAt(long folded) {
    int found = Arrays.binarySearch(ticks, folded);
    return found >= 0 ? found : -found - 2;
  }

  /** Its first arrival, by a move or a wait, from a tick on. */
  long nextArrival(long tick) {
    long folded = folded(tick);
    int point = pointAt(folded);
    long step = waitsAt(point) ? waitIn(point) : ticks[point + 1] - ticks[point];
    return tick + Math.floorMod(ticks[point] - folded, step);
  }

  /** The first point that is not also the other's. */
  int firstDifference(Course other) {
    int point = 0;
    while (point < Math.min(loop, other.loop)
        && regions[point] == other.regions[point]
        && ticks[point] == other.ticks[point]) {
      point++;
    }
    return point;
  }

  /** The points from one to another, both included. */
  Trail part(int from, int to) {
    return new Trail(robot).follow(this, from, to, 0);
  }

  /**
   * This course with a trail in place of the part between two points. What follows moves in time
   * with the trail's end. Null if no loop would be left.
   */
  @Nullable Course with(int from, int to, Trail trail) {
    int start = from < loop && to > loop ? to : loop;
    Trail whole = part(0, from).follow(trail);
    int newLoop = start <= from ? start : whole.size() - 1 + start - to;
    whole.follow(this, to + 1, start + last - loop, trail.endTick() - tick(to));
    return whole.endTick() == whole.tick(newLoop) ? null : whole.close(newLoop);
  }

  private int listed(int point) {
    return point <= last ? point : loop + (point - loop) % (last - loop);
  }

  private int turns(int point) {
    return (point - loop) / (last - loop);
  }
}
