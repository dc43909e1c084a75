package lariat.instance;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Grid;
import lariat.model.Problem;

/**
 * Numbers what holds one robot at a time: first the names of regions under the collision rule, and
 * then the exclusive lists that two robots can be in.
 */
final class Places {
  private static final int[] NONE = {};

  /** The number of each region's name, or its complement if the region is shared. */
  private final Map<Graph, int[]> ofNames = new HashMap<>();

  private final Map<Graph, int[][]> ofLists = new HashMap<>();
  private final List<Set<String>> contested = new ArrayList<>();
  private int names;

  Places(Problem problem) {
    if (problem.agents().size() > 1 && problem.avoidsCollisions()) {
      numberNames(problem);
    }
    if (problem.agents().size() > 1 && !problem.exclusive().isEmpty()) {
      numberLists(problem.agents(), problem.exclusive());
    }
  }

  boolean hasLists() {
    return !ofLists.isEmpty();
  }

  int ofName(Graph graph, int region) {
    int[] numbers = ofNames.get(graph);
    return numbers == null ? -1 : Math.max(-1, numbers[region]);
  }

  int idOf(Graph graph, int region) {
    int[] numbers = ofNames.get(graph);
    return numbers == null ? -1 : Math.max(numbers[region], ~numbers[region]);
  }

  int[] of(Graph graph, int region) {
    int[][] known = ofLists.get(graph);
    int[] lists = known == null ? NONE : known[region];
    int name = ofName(graph, region);
    int[] all = new int[lists.length + (name < 0 ? 0 : 1)];
    Arrays.fill(all, name);
    System.arraycopy(lists, 0, all, all.length - lists.length, lists.length);
    return all;
  }

  /** Empty for the place of a name. */
  int[] regionsOfList(Graph graph, int place) {
    return place < names ? NONE : regions(graph, contested.get(place - names));
  }

  private void numberNames(Problem problem) {
    Graph first = problem.agents().get(0).wts().graph();
    Map<String, Integer> others = new HashMap<>();
    int cells = first.grid().map(Grid::freeCells).orElse(0);
    for (Agent agent : problem.agents()) {
      Graph graph = agent.wts().graph();
      if (!ofNames.containsKey(graph)) {
        int[] numbers = new int[graph.size()];
        for (int region = 0; region < numbers.length; region++) {
          if (graph.equals(first) && region < cells) {
            numbers[region] = region;
            continue;
          }
          String name = realName(graph.name(region));
          int known = first.find(name);
          numbers[region] =
              known >= 0
                  ? known
                  : others.computeIfAbsent(name, unused -> first.size() + others.size());
        }
        for (String shared : problem.shared()) {
          if (graph.find(shared) >= 0) {
            numbers[graph.find(shared)] = ~numbers[graph.find(shared)];
          }
        }
        ofNames.put(graph, numbers);
      }
    }
    names = first.size() + others.size();
  }

  /** A search from a state has stand-ins, each named after the region that it counts as. */
  private static String realName(String region) {
    int mark = region.indexOf('\uD800');
    return mark < 0 ? region : region.substring(0, mark);
  }

  private void numberLists(List<Agent> agents, List<Set<String>> lists) {
    Map<Graph, Integer> users = new HashMap<>();
    agents.forEach(agent -> users.merge(agent.wts().graph(), 1, Integer::sum));
    int[] rivals = new int[lists.size()];
    users.forEach(
        (graph, robots) -> {
          for (int list = 0; list < rivals.length; list++) {
            rivals[list] += regions(graph, lists.get(list)).length > 0 ? robots : 0;
          }
        });
    for (int list = 0; list < rivals.length; list++) {
      if (rivals[list] > 1) {
        contested.add(lists.get(list));
      }
    }
    for (Graph graph : contested.isEmpty() ? Set.<Graph>of() : users.keySet()) {
      IntArrayList[] found = new IntArrayList[graph.size()];
      for (int i = 0; i < contested.size(); i++) {
        for (int region : regions(graph, contested.get(i))) {
          found[region] = found[region] == null ? new IntArrayList() : found[region];
          found[region].add(names + i);
        }
      }
      int[][] numbers = new int[found.length][];
      Arrays.setAll(numbers, region -> found[region] == null ? NONE : found[region].toArray());
      ofLists.put(graph, numbers);
    }
  }

  private static int[] regions(Graph graph, Set<String> list) {
    return list.stream().mapToInt(graph::find).filter(region -> region >= 0).toArray();
  }
}
