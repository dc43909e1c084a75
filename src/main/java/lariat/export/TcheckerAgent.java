package lariat.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;

/**
 * An agent as a process, with a location for each region and a clock for the time since it arrived.
 * A traveller counts as being in the region it left, so the process takes a move when the move
 * ends. If a task asks whether it stands, it also says at each arrival whether its next move
 * leaves.
 */
final class TcheckerAgent {
  private final Instance instance;
  private final Robot robot;
  private final List<Node> tests;
  private final TcheckerText out;
  private final boolean announces;

  /** The tests are the whereabouts of this robot, each of which gets a variable. */
  TcheckerAgent(Instance instance, Robot robot, List<Node> tests, TcheckerText out) {
    this.instance = instance;
    this.robot = robot;
    this.tests = tests;
    this.out = out;
    announces = tests.stream().anyMatch(test -> test.kind() != Node.Kind.IN);
  }

  static String name(Robot robot) {
    return "agent" + robot.index();
  }

  static String variable(Node test) {
    return "p" + test.id();
  }

  /** The variable that counts the agents in an exclusive list. */
  static String occupants(int list) {
    return "list" + list;
  }

  /** The places of the exclusive lists that have a region. */
  static List<Integer> lists(Instance instance, Robot robot, int region) {
    return Arrays.stream(instance.places(robot, region))
        .filter(place -> place != instance.place(robot, region))
        .boxed()
        .toList();
  }

  /** A term that is 1 if the robot of a whereabouts does not stand, and else 0. */
  static String travels(Node test) {
    String name = "agent" + test.robot();
    return name + "_leaves*(1-" + name + "_arrived)";
  }

  void declareVariables() {
    String name = name(robot);
    out.line("clock:1:", name, "_x");
    out.variable(name + "_arrived", 0, 1, 0);
    if (announces) {
      out.variable(name + "_leaves", 0, 1, 0);
    }
    for (Node test : tests) {
      out.comment(test.toString());
      out.variable(variable(test), 0, 1, 0);
    }
    if (instance.avoidsCollisions()) {
      int greatest = robot.terrain().usable().stream().map(this::place).max().orElse(0);
      out.variable(name + "_at", nowhere(), Math.max(0, greatest), nowhere());
      out.variable(name + "_from", nowhere(), Math.max(0, greatest), nowhere());
    }
  }

  void declareProcess() {
    String name = name(robot);
    int[] regions = robot.terrain().usable().stream().toArray();
    out.process(name, "Agent " + robot.name());
    out.location(name, "unplaced", "initial:");
    for (int region : regions) {
      out.comment(robot.graph().name(region));
      long longest = robot.terrain().ticks(robot.terrain().slowestMove(region));
      out.location(name, "r" + region, "invariant: " + name + "_x<=" + longest);
    }
    for (int start : robot.starts().stream().toArray()) {
      declareArrival(-1, start, List.of("last==" + robot.index()));
    }
    for (int region : regions) {
      movesByFlag(region).forEach((leaves, moves) -> declareMoves(region, leaves, moves));
    }
  }

  /**
   * The moves from a region, by the value that announces them; all under 0 if none is announced.
   */
  private Map<Integer, List<Integer>> movesByFlag(int region) {
    Map<Integer, List<Integer>> moves = new TreeMap<>();
    for (int move : robot.terrain().moves(region)) {
      int leaves = announces && robot.graph().target(move) != region ? 1 : 0;
      moves.computeIfAbsent(leaves, key -> new ArrayList<>()).add(move);
    }
    return moves;
  }

  private void declareMoves(int region, int leaves, List<Integer> moves) {
    String name = name(robot);
    List<String> announced = announces ? List.of(name + "_leaves==" + leaves) : List.of();
    long longest = 0;
    for (int move : moves) {
      long ticks = robot.terrain().ticks(move);
      longest = Math.max(longest, ticks);
      List<String> due = with(announced, name + "_x==" + ticks, "last<" + (robot.index() + 1));
      declareArrival(region, robot.graph().target(move), due);
    }
    List<String> forget = new ArrayList<>(List.of(name + "_arrived=0"));
    if (instance.avoidsCollisions()) {
      forget.add(name + "_from=" + nowhere());
    }
    // An agent that is due must arrive before the position is read.
    out.edge(
        name,
        "r" + region,
        "r" + region,
        "position",
        with(announced, name + "_x<" + longest),
        forget);
  }

  private void declareArrival(int from, int to, List<String> guard) {
    String name = name(robot);
    for (int leaves : movesByFlag(to).keySet()) {
      List<String> statements =
          announces ? with(arrival(from, to), name + "_leaves=" + leaves) : arrival(from, to);
      out.edge(name, from < 0 ? "unplaced" : "r" + from, "r" + to, "arrive", guard, statements);
    }
  }

  private static List<String> with(List<String> some, String... more) {
    return Stream.concat(some.stream(), Stream.of(more)).toList();
  }

  /** What an arrival records; the origin is -1 at the start. */
  private List<String> arrival(int from, int to) {
    String name = name(robot);
    List<String> statements =
        new ArrayList<>(List.of(name + "_x=0", name + "_arrived=1", "last=" + (robot.index() + 1)));
    for (Node test : tests) {
      if (test.holdsIn(to) != (from >= 0 && test.holdsIn(from))) {
        statements.add(variable(test) + (test.holdsIn(to) ? "=1" : "=0"));
      }
    }
    if (instance.avoidsCollisions() && from != to) {
      statements.add(name + "_from=" + name + "_at");
      statements.add(name + "_at=" + place(to));
    }
    List<Integer> left = from < 0 ? List.of() : lists(instance, robot, from);
    List<Integer> entered = lists(instance, robot, to);
    left.stream()
        .filter(list -> !entered.contains(list))
        .forEach(list -> statements.add(occupants(list) + "=" + occupants(list) + "-1"));
    entered.stream()
        .filter(list -> !left.contains(list))
        .forEach(list -> statements.add(occupants(list) + "=" + occupants(list) + "+1"));
    return statements;
  }

  private int place(int region) {
    int place = instance.place(robot, region);
    return place < 0 ? nowhere() : place;
  }

  /** A place that no other agent is ever in. */
  private int nowhere() {
    return -1 - robot.index();
  }
}
