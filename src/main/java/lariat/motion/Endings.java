package lariat.motion;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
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
    for (int i = 0; i < regions.length; i++) {
      int region = regions[i];
      long until = state.loopEnd();
      conflicts +=
          obstacles
              .oncoming(region, regions[(i + 1) % regions.length], false)
              .count(label.entered, until);
      conflicts += obstacles.at(region, !parks).count(label.entered, until);
      state = region == label.region ? state : state.enter(region, label.time + 1, 1, 0);
      state = state == null ? null : state.hold(region, label.entered, until, 0);
      if (state == null) {
        return null;
      }
    }
    if (regions.length == 0) {
      return null;
    }
    Goal goal = new Goal(state, obstacles, waits, Window.NEVER, null);
    Label whole = new Label(label, goal, label.region, label.entered, label.time, conflicts);
    whole.conflicts = conflicts;
    whole.stage++;
    return whole;
  }

  /** The route of a whole label, or null if it fails a demand after all. */
  @Nullable Commitment commitment(Label whole) {
    RouteBuilder points = whole.points();
    TourState state = whole.goal.state;
    int loop = points.size() - 1;
    if (state.loopRegion() < 0) {
      int[] cycle = cycle(whole.region);
      for (int i = 0; i < cycle.length; i++) {
        int next = cycle[(i + 1) % cycle.length];
        points.add(next, points.endTick() + terrain.ticks(terrain.graph().move(cycle[i], next)));
      }
      return tour.commitment(points.close(loop), whole.entered, Guide.to(whole));
    }
    while (points.tick(loop) > state.loopStart()) {
      loop--;
    }
    if (whole.entered < state.loopEnd()) {
      points.add(whole.region, state.loopEnd());
    }
    return tour.commitment(points.close(loop), Window.NEVER, Guide.to(whole));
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
