package lariat.space;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntLongHashMap;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import org.jspecify.annotations.Nullable;

/**
 * The ticks at which a robot can arrive in a region: its <em>phase</em> there, plus multiples of a
 * <em>stride</em>. On a grid without waits the stride is two moves.
 */
final class Rhythm {
  private static final Rhythm ANY_TICK = new Rhythm(1, new IntLongHashMap(), 0);

  private final long stride;
  private final IntLongHashMap arrivals;
  private final long origin;

  private Rhythm(long stride, IntLongHashMap arrivals, long origin) {
    this.stride = stride;
    this.arrivals = arrivals;
    this.origin = origin;
  }

  /** A robot that starts where a neighbour on its graph can go keeps in step with that one. */
  static Rhythm of(Robot robot, @Nullable Rhythm neighbour) {
    if (Atlas.usualWait(robot) == 1) {
      return ANY_TICK;
    }
    int[] starts = robot.starts().stream().toArray();
    return neighbour != null && starts.length == 1 && neighbour.arrivals.containsKey(starts[0])
        ? new Rhythm(neighbour.stride, neighbour.arrivals, neighbour.arrivals.get(starts[0]))
        : search(robot.terrain(), starts);
  }

  /** Any tree of ways gives the same, and on most maps a few moves show that the stride is 1. */
  private static Rhythm search(Terrain terrain, int[] starts) {
    IntArrayList found = IntArrayList.from(starts);
    IntLongHashMap arrivals = new IntLongHashMap();
    for (int start : starts) {
      arrivals.put(start, 0);
    }
    long stride = 0;
    for (int i = 0; i < found.size() && stride != 1; i++) {
      for (int move : terrain.moves(found.get(i))) {
        int target = terrain.graph().target(move);
        long arrival = arrivals.get(found.get(i)) + terrain.ticks(move);
        if (arrivals.putIfAbsent(target, arrival)) {
          found.add(target);
        }
        stride = Atlas.gcd(stride, Math.abs(arrival - arrivals.get(target)));
      }
    }
    return stride == 1 ? ANY_TICK : new Rhythm(stride, arrivals, 0);
  }

  long stride() {
    return stride;
  }

  long phase(int region) {
    return arrivals.get(region) - origin;
  }
}
