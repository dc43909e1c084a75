package lariat.motion;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.model.Graph;

/**
 * Gives each region the number of a timetable, and says which timetables a visit to it belongs in:
 * those of all regions that share an exclusive list with it. So a query remains a single look-up.
 *
 * <p>A region under the collision rule has the number of its place. Others in lists are numbered
 * from -2 downwards, alike if their lists are. The rest have -1.
 */
final class Overlaps {
  private final Instance instance;
  private final Map<Graph, int[]> numbers = new HashMap<>();
  private final Map<IntArrayList, Integer> byLists = new HashMap<>();
  private final IntObjectHashMap<int[]> known = new IntObjectHashMap<>();
  private final Map<Graph, Robot> oneOnEachGraph = new LinkedHashMap<>();

  Overlaps(Instance instance) {
    this.instance = instance;
    for (Robot robot : instance.robots()) {
      oneOnEachGraph.putIfAbsent(robot.graph(), robot);
    }
  }

  /** The number of each of a robot's regions. Must not be changed. */
  int[] numbers(Robot robot) {
    int[] own = numbers.get(robot.graph());
    if (own == null) {
      own = new int[robot.graph().size()];
      Arrays.setAll(own, region -> number(robot, region));
      numbers.put(robot.graph(), own);
    }
    return own;
  }

  int number(Robot robot, int region) {
    int place = instance.place(robot, region);
    if (place >= 0 || !instance.hasExclusiveRegions()) {
      return place;
    }
    IntArrayList lists = IntArrayList.from(instance.places(robot, region));
    return lists.isEmpty() ? -1 : byLists.computeIfAbsent(lists, unused -> -2 - byLists.size());
  }

  /** The numbers that share a list with a region, without its place. Must not be changed. */
  int[] sharingAList(Robot robot, int region) {
    int number = numbers(robot)[region];
    if (!known.containsKey(number)) {
      IntHashSet found = new IntHashSet();
      for (int place : instance.places(robot, region)) {
        for (Robot other : oneOnEachGraph.values()) {
          for (int rival : instance.regionsOfList(other, place)) {
            found.add(numbers(other)[rival]);
          }
        }
      }
      found.remove(instance.place(robot, region));
      known.put(number, found.toArray());
    }
    return known.get(number);
  }
}
