package lariat.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.instance.Terrain;

/**
 * An agent as a process, with a location for each region and a clock for the time since it arrived.
 * A traveller counts as being in the region it left, so the process takes a move when the move
 * ends.
 */
final class TcheckerAgent {
  private final Instance instance;
  private final Robot robot;
  private final List<Node> tests;
  private final TcheckerText out;

  /** The tests are the {@code IN} nodes on this robot, each of which gets a variable. */
  TcheckerAgent(Instance instance, Robot robot, List<Node> tests, TcheckerText out) {
    this.instance = instance;
    this.robot = robot;
    this.tests = tests;
    this.out = out;
  }

  static String name(Robot robot) {
    return "agent" + robot.index();
  }

  static String variable(Node test) {
    return "p" + test.id();
  }

  void declareVariables() {
    String name = name(robot);
    out.line("clock:1:", name, "_x");
    out.variable(name + "_arrived", 0, 1, 0);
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
    String clock = name + "_x";
    int turn = robot.index() + 1;
    Terrain terrain = robot.terrain();
    int[] regions = terrain.usable().stream().toArray();
    out.process(name, "Agent " + robot.name());
    out.location(name, "unplaced", "initial:");
    for (int region : regions) {
      out.comment(robot.graph().name(region));
      out.location(name, "r" + region, "invariant: " + clock + "<=" + longestMove(region));
    }
    for (int start : robot.starts().stream().toArray()) {
      out.edge(
          name,
          "unplaced",
          "r" + start,
          "arrive",
          List.of("last==" + (turn - 1)),
          arrival(-1, start));
    }
    List<String> forget = new ArrayList<>(List.of(name + "_arrived=0"));
    if (instance.avoidsCollisions()) {
      forget.add(name + "_from=" + nowhere());
    }
    for (int region : regions) {
      for (int move : terrain.moves(region)) {
        int target = robot.graph().target(move);
        out.edge(
            name,
            "r" + region,
            "r" + target,
            "arrive",
            List.of(clock + "==" + terrain.ticks(move), "last<" + turn),
            arrival(region, target));
      }
      // An agent that is due must arrive before the position is read.
      out.edge(
          name,
          "r" + region,
          "r" + region,
          "position",
          List.of(clock + "<" + longestMove(region)),
          forget);
    }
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
    return statements;
  }

  private long longestMove(int region) {
    return Arrays.stream(robot.terrain().moves(region))
        .mapToLong(robot.terrain()::ticks)
        .max()
        .orElseThrow();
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
