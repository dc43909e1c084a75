package lariat.planner.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import lariat.instance.Terrain;
import lariat.instance.Window;
import org.jspecify.annotations.Nullable;

/** Makes a lasso of a route that has reached all its stops: it closes its loop, or it parks. */
final class Endings {
  private final Tour tour;
  private final Obstacles obstacles;
  private final Terrain terrain;
  private final long[] waits;

  Endings(Tour tour, Obstacles obstacles, long[] waits) {
    this.tour = tour;
    this.obstacles = obstacles;
    this.waits = waits;
    terrain = tour.robot.terrain();
  }

  /** The whole route that ends with a label, or null if none does. */
  @Nullable Label complete(Label label) {
    TourState state = label.goal.state;
    boolean parks = state.loopRegion() < 0;
    long left = state.loopEnd() - label.time;
    long wait = waits[label.region];
    if (!parks && left != 0 && (wait == 0 || left % wait != 0)) {
      return null;
    }
    int[] regions = parks ? cycle(label.region) : new int[] {label.region};
    int conflicts = label.earlierConflicts;
    for (int region : regions) {
      long until = state.loopEnd();
      conflicts += obstacles.at(region, !parks).count(label.entered, until);
      state = region == label.region ? state : state.enter(region, label.time + 1, 1);
      state = state == null ? null : state.hold(region, label.entered, until, 0);
      if (state == null) {
        return null;
      }
    }
    if (regions.length == 0) {
      return null;
    }
    Goal goal = new Goal(state, obstacles, waits, Window.NEVER);
    Label whole = new Label(label, goal, label.region, label.entered, label.time, conflicts);
    whole.conflicts = conflicts;
    whole.stage++;
    return whole;
  }

  /** The route of a whole label, or null if it fails a demand after all. */
  @Nullable Commitment commitment(Label whole) {
    Deque<Label> visits = new ArrayDeque<>();
    for (Label label = whole; label != null; label = label.parent) {
      if (label.parent == null || label.parent.region != label.region) {
        visits.addFirst(label);
      }
    }
    TourState state = whole.goal.state;
    boolean parks = state.loopRegion() < 0;
    long loopStart = parks ? whole.entered : state.loopStart();
    IntArrayList regions = new IntArrayList();
    LongArrayList entered = new LongArrayList();
    int loop = -1;
    for (Label visit : visits) {
      if (loop < 0 && visit.entered > loopStart) {
        loop = regions.size();
        regions.add(state.loopRegion());
        entered.add(loopStart);
      }
      loop = visit.entered == loopStart ? regions.size() : loop;
      regions.add(visit.region);
      entered.add(visit.entered);
    }
    if (parks) {
      goRound(cycle(whole.region), regions, entered);
    } else if (whole.entered < state.loopEnd()) {
      regions.add(whole.region);
      entered.add(state.loopEnd());
    }
    return tour.commitment(
        new Route(tour.robot, regions.toArray(), entered.toArray(), loop), state.bounds());
  }

  private void goRound(int[] cycle, IntArrayList regions, LongArrayList entered) {
    for (int i = 0; i < cycle.length; i++) {
      int next = cycle[(i + 1) % cycle.length];
      regions.add(next);
      long ticks = terrain.ticks(terrain.graph().move(cycle[i], next));
      entered.add(entered.get(entered.size() - 1) + ticks);
    }
  }

  /** The regions of a cycle of fewest moves that the robot may rest in; empty if there is none. */
  private int[] cycle(int start) {
    if (waits[start] > 0) {
      return new int[] {start};
    }
    IntIntHashMap cameFrom = new IntIntHashMap();
    IntArrayList found = IntArrayList.from(start);
    for (int i = 0; i < found.size(); i++) {
      for (int move : terrain.moves(found.get(i))) {
        int target = terrain.graph().target(move);
        if (target == start) {
          return pathTo(found.get(i), start, cameFrom);
        }
        if (tour.rest.contains(target) && cameFrom.putIfAbsent(target, found.get(i))) {
          found.add(target);
        }
      }
    }
    return new int[0];
  }

  private static int[] pathTo(int end, int start, IntIntHashMap cameFrom) {
    IntArrayList path = IntArrayList.from(end);
    while (path.get(0) != start) {
      path.insert(0, cameFrom.get(path.get(0)));
    }
    return path.toArray();
  }
}
