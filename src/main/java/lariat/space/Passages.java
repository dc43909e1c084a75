package lariat.space;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lariat.instance.Distances;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.instance.Window;

/**
 * Finds the places that several robots cannot avoid on the way from their starts to their goals.
 */
public final class Passages {
  /** More than this make more pairs than Z3 can order. */
  private static final int MOST = 300;

  /** Each goal costs a search of its robot's map. */
  private static final long MOST_WORK = 3_000_000;

  private Passages() {}

  /** A zone that a robot must get to. */
  public record Destination(Robot robot, Zone zone) {}

  /**
   * A region outside a goal that lies on every way to it.
   *
   * @param goal its index among the goals
   */
  public record Passage(int goal, Zone region) {}

  /** Those at places that another robot needs too; perhaps not all of them. */
  public static List<Passage> contested(Instance instance, List<Destination> goals, Runnable poll) {
    List<Passage> found = new ArrayList<>();
    IntIntHashMap users = new IntIntHashMap();
    BitSet contested = new BitSet();
    long work = 0;
    for (int i = 0; i < goals.size() && work < MOST_WORK && instance.keepsRobotsApart(); i++) {
      poll.run();
      Destination goal = goals.get(i);
      work += goal.robot().graph().size();
      IntArrayList needed = unavoidable(goal);
      for (int region : needed.toArray()) {
        found.add(new Passage(i, goal.zone().sibling(region)));
      }
      if (goal.zone().size() == 1) {
        needed.add(goal.zone().first());
      }
      for (int region : needed.toArray()) {
        int robot = goal.robot().index();
        for (int place : instance.places(goal.robot(), region)) {
          if (!users.putIfAbsent(place, robot) && users.get(place) != robot) {
            contested.set(place);
          }
        }
      }
    }
    found.removeIf(
        passage ->
            Arrays.stream(
                    instance.places(goals.get(passage.goal()).robot(), passage.region().first()))
                .noneMatch(contested::get));
    return found.subList(0, Math.min(MOST, found.size()));
  }

  /** A region of one path is unavoidable if nothing reached before it leads past it. */
  private static IntArrayList unavoidable(Destination goal) {
    Robot robot = goal.robot();
    Terrain terrain = robot.terrain();
    IntArrayList path = shortestPath(goal);
    IntIntHashMap steps = new IntIntHashMap();
    for (int step = 0; step < path.size(); step++) {
      steps.put(path.get(step), step);
    }
    IntArrayList unavoidable = new IntArrayList();
    BitSet seen = robot.starts();
    IntArrayList open = IntArrayList.from(seen.stream().toArray());
    int furthest = 0;
    for (int step = 0; step < path.size(); step++) {
      if (step > 0 && furthest == step) {
        unavoidable.add(path.get(step));
      }
      open.add(path.get(step));
      while (!open.isEmpty()) {
        int region = open.removeLast();
        furthest = Math.max(furthest, steps.getOrDefault(region, 0));
        for (int move : terrain.moves(region)) {
          int target = terrain.graph().target(move);
          if (goal.zone().contains(target)) {
            furthest = path.size();
          } else if (steps.containsKey(target)) {
            furthest = Math.max(furthest, steps.get(target));
          } else if (!seen.get(target)) {
            seen.set(target);
            open.add(target);
          }
        }
      }
    }
    return unavoidable;
  }

  /** From the nearest start up to the goal, without that; so no other start is on it. */
  private static IntArrayList shortestPath(Destination goal) {
    Terrain terrain = goal.robot().terrain();
    Distances distances = goal.zone().distances();
    int region = -1;
    for (int start : goal.robot().starts().stream().toArray()) {
      region = region < 0 || distances.at(start) < distances.at(region) ? start : region;
    }
    IntArrayList path = new IntArrayList();
    while (region >= 0 && distances.at(region) > 0 && distances.at(region) < Window.NEVER) {
      path.add(region);
      region = terrain.graph().target(Zone.nextMove(terrain, region, distances));
    }
    return path;
  }
}
