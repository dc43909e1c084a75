package lariat.smt.tick.sketch;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.HashSet;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.model.Graph;
import org.jspecify.annotations.Nullable;

/** Who is where at each tick of a sketch, so that routes can keep out of each other's way. */
final class Traffic {
  private final Instance instance;
  private final int placeCount;

  /** For each place that somebody uses, the robots in it at each tick. */
  private final short[] @Nullable [] crowd;

  private final LongIntHashMap lanes = new LongIntHashMap();
  private final int ticks;

  Traffic(Instance instance, int depth) {
    this.instance = instance;
    ticks = depth + 1;
    int places = 0;
    Set<Graph> seen = new HashSet<>();
    for (Robot robot : instance.robots()) {
      for (int region = seen.add(robot.graph()) ? 0 : robot.graph().size();
          region < robot.graph().size();
          region++) {
        places = Math.max(places, instance.place(robot, region) + 1);
      }
    }
    placeCount = places;
    crowd = new short[places][];
  }

  /** Adds a route, or with a count of -1 takes it out again. */
  void add(Robot robot, int[] route, int count) {
    int place = -1;
    for (int tick = 0; tick < ticks; tick++) {
      int before = place;
      place = route[tick] < 0 ? place : instance.place(robot, route[tick]);
      if (place >= 0) {
        if (crowd[place] == null) {
          crowd[place] = new short[ticks];
        }
        crowd[place][tick] += (short) count;
        if (before >= 0 && before != place) {
          lanes.addTo(lane(before, place, tick), count);
        }
      }
    }
  }

  /** The collisions of a robot that is in a region at a tick. */
  int crowd(Robot robot, int region, long tick) {
    return crowdAt(instance.place(robot, region), tick);
  }

  /** The collisions during a move, and at its end. */
  int collisions(Robot robot, int from, int to, int leaves, long arrives) {
    int origin = instance.place(robot, from);
    int place = instance.place(robot, to);
    int count = crowdAt(place, arrives);
    for (long tick = leaves + 1L; origin >= 0 && tick < Math.min(arrives, ticks); tick++) {
      count += crowdAt(origin, tick);
    }
    // Only somebody who was in the target a tick ago can be coming the other way.
    if (origin >= 0 && origin != place && arrives < ticks && crowdAt(place, arrives - 1) > 0) {
      count += lanes.get(lane(place, origin, (int) arrives));
    }
    return count;
  }

  /** The collisions of a route that is not in the traffic. */
  int collisions(Robot robot, int[] route) {
    int count = crowd(robot, route[0], 0);
    int last = 0;
    for (int tick = 1; tick <= ticks; tick++) {
      if (tick == ticks || route[tick] >= 0) {
        count += collisions(robot, route[last], route[tick == ticks ? last : tick], last, tick);
        last = tick;
      }
    }
    return count;
  }

  private int crowdAt(int place, long tick) {
    short[] counts = place < 0 || tick >= ticks ? null : crowd[place];
    return counts == null ? 0 : counts[(int) tick];
  }

  private long lane(int from, int to, int tick) {
    return ((long) from * placeCount + to) * ticks + tick;
  }
}
