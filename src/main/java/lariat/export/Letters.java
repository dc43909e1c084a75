package lariat.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lariat.automata.Alphabet;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;

/** The letters that an automaton can meet. */
final class Letters {
  private static final int MOST_BITS = 12;

  private Letters() {}

  /** Those that the robots' regions give, if they are few; else every set of propositions. */
  static Set<BitSet> of(Alphabet alphabet, Node formula, Instance instance) {
    Map<Integer, List<Node>> tests = new TreeMap<>();
    for (Node node : formula.subnodes()) {
      if (node.kind() == Node.Kind.IN) {
        tests.computeIfAbsent(node.robot(), unused -> new ArrayList<>()).add(node);
      }
    }
    List<int[]> positions = List.of(new int[instance.robots().size()]);
    for (Map.Entry<Integer, List<Node>> robot : tests.entrySet()) {
      Collection<Integer> regions =
          oneOfEachKind(instance.robots().get(robot.getKey()), robot.getValue());
      if ((long) positions.size() * regions.size() > 1 << MOST_BITS) {
        return every(alphabet.propositions().size());
      }
      List<int[]> longer = new ArrayList<>();
      for (int[] position : positions) {
        for (int region : regions) {
          int[] copy = position.clone();
          copy[robot.getKey()] = region;
          longer.add(copy);
        }
      }
      positions = longer;
    }
    Set<BitSet> letters = new LinkedHashSet<>();
    positions.forEach(position -> letters.add(alphabet.letter(position)));
    return letters;
  }

  private static Collection<Integer> oneOfEachKind(Robot robot, List<Node> tests) {
    Map<BitSet, Integer> kinds = new LinkedHashMap<>();
    for (int region : robot.terrain().usable().stream().toArray()) {
      BitSet kind = new BitSet();
      for (int i = 0; i < tests.size(); i++) {
        kind.set(i, tests.get(i).holdsIn(region));
      }
      kinds.putIfAbsent(kind, region);
    }
    return kinds.values();
  }

  private static Set<BitSet> every(int propositions) {
    if (propositions > MOST_BITS) {
      throw Lines.tooLarge("a task's automaton has over " + (1 << MOST_BITS) + " letters");
    }
    Set<BitSet> letters = new LinkedHashSet<>();
    for (long bits = 0; bits < 1 << propositions; bits++) {
      letters.add(BitSet.valueOf(new long[] {bits}));
    }
    return letters;
  }
}
