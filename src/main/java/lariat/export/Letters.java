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
import java.util.stream.Stream;
import lariat.automata.Alphabet;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;

/** The letters that an automaton can meet. */
final class Letters {
  private static final int MOST_BITS = 12;

  /** Where a robot is, and whether it is between arrivals on its way elsewhere. */
  private record Pose(int robot, int region, boolean travels) {}

  private Letters() {}

  /** Those that the robots' regions give, if they are few; else every set of propositions. */
  static Set<BitSet> of(Alphabet alphabet, Node formula, Instance instance) {
    Map<Integer, List<Node>> tests = new TreeMap<>();
    for (Node node : formula.subnodes()) {
      if (node.isWhereabouts()) {
        tests.computeIfAbsent(node.robot(), unused -> new ArrayList<>()).add(node);
      }
    }
    List<List<Pose>> positions = List.of(List.of());
    for (Map.Entry<Integer, List<Node>> robot : tests.entrySet()) {
      Collection<Pose> poses =
          oneOfEachKind(instance.robots().get(robot.getKey()), robot.getValue());
      if ((long) positions.size() * poses.size() > 1 << MOST_BITS) {
        return every(alphabet.propositions().size());
      }
      List<List<Pose>> longer = new ArrayList<>();
      for (List<Pose> position : positions) {
        poses.forEach(
            pose -> longer.add(Stream.concat(position.stream(), Stream.of(pose)).toList()));
      }
      positions = longer;
    }
    Set<BitSet> letters = new LinkedHashSet<>();
    for (List<Pose> position : positions) {
      int[] regions = new int[instance.robots().size()];
      BitSet travelling = new BitSet();
      for (Pose pose : position) {
        regions[pose.robot()] = pose.region();
        travelling.set(pose.robot(), pose.travels());
      }
      letters.add(alphabet.letter(regions, travelling));
    }
    return letters;
  }

  private static Collection<Pose> oneOfEachKind(Robot robot, List<Node> tests) {
    Map<BitSet, Pose> kinds = new LinkedHashMap<>();
    for (int region : robot.terrain().usable().stream().toArray()) {
      for (boolean travels : List.of(false, true)) {
        BitSet kind = new BitSet();
        for (int i = 0; i < tests.size(); i++) {
          kind.set(i, travels ? tests.get(i).holdsLeaving(region) : tests.get(i).holdsIn(region));
        }
        kinds.putIfAbsent(kind, new Pose(robot.index(), region, travels));
      }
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
