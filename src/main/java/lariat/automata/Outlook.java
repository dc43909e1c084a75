package lariat.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.instance.Window;
import org.jspecify.annotations.Nullable;

/**
 * What shortest paths say about goals, from where the robots have been put: which are out of reach,
 * and which moves to try first.
 */
final class Outlook {
  private final List<Robot> robots;
  private final int[] region;
  private final int[] destination;
  private final long[] travel;

  // By the id of a node.
  private final long[][] distances;
  private final @Nullable BitSet[] mentioned;
  private final long[] measured;
  private final long[] measuredInRound;
  private long round;

  Outlook(Instance instance) {
    robots = instance.robots();
    region = new int[robots.size()];
    destination = new int[robots.size()];
    travel = new long[robots.size()];
    int nodes = 0;
    for (Node task : instance.tasks()) {
      nodes = Math.max(nodes, task.id() + 1);
    }
    distances = new long[nodes][];
    mentioned = new BitSet[nodes];
    measured = new long[nodes];
    measuredInRound = new long[nodes];
  }

  /** Puts a robot on its way from one region to another, with some ticks still to go. */
  void put(int robot, int from, int to, long ticks) {
    region[robot] = from;
    destination[robot] = to;
    travel[robot] = ticks;
  }

  /** The letter that an automaton reads with the robots where they are. */
  BitSet letter(TimedBuchiAutomaton automaton) {
    return automaton.alphabet().letter(region);
  }

  /** False only if no later position can meet one of the goals in time. */
  boolean canMeet(List<Goal> goals) {
    round++;
    for (Goal goal : goals) {
      long soonest = Math.max(1, measure(goal.node(), false));
      if (soonest == Window.NEVER || soonest > goal.timeLeft()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Sorts the successors of a local state by how near they bring the most urgent goal, then the
   * next, and so on. Ties keep their order.
   */
  int[] bestFirst(LocalBuchiWts local, int state, List<Goal> goals) {
    int[] choices = local.successors(state).clone();
    int robot = local.robot().index();
    List<Goal> own = new ArrayList<>();
    for (Goal goal : goals) {
      if (robotsIn(goal.node()).get(robot)) {
        own.add(goal);
      }
    }
    Collections.sort(own);
    long[][] efforts = new long[choices.length][];
    for (int i = 0; i < choices.length && !own.isEmpty(); i++) {
      int choice = choices[i];
      put(robot, local.region(state), local.region(choice), local.duration(state, choice));
      round++;
      long[] effort = new long[own.size()];
      for (int goal = 0; goal < effort.length; goal++) {
        effort[goal] = measure(own.get(goal).node(), true);
      }
      int place = i;
      for (; place > 0 && Arrays.compare(efforts[place - 1], effort) > 0; place--) {
        efforts[place] = efforts[place - 1];
        choices[place] = choices[place - 1];
      }
      efforts[place] = effort;
      choices[place] = choice;
    }
    return choices;
  }

  /**
   * A lower bound on the ticks until a node holds; or, as an effort, a guess at the travel of all
   * robots together.
   */
  private long measure(Node node, boolean effort) {
    if (node.kind() == Node.Kind.IN) {
      return distance(node, effort);
    }
    if (measuredInRound[node.id()] == round) {
      return measured[node.id()];
    }
    long ticks = 0;
    if (node.kind() == Node.Kind.AND) {
      for (Node operand : node.operands()) {
        long own = measure(operand, effort);
        ticks = effort ? Math.min(Window.NEVER, ticks + own) : Math.max(ticks, own);
      }
    } else if (node.kind() == Node.Kind.OR || node.kind() == Node.Kind.FALSE) {
      ticks = Window.NEVER;
      for (Node operand : node.operands()) {
        ticks = Math.min(ticks, measure(operand, effort));
      }
    } else if (node.kind() == Node.Kind.RELEASE && node.window().lower() == 0) {
      ticks = measure(node.right(), effort);
    }
    measuredInRound[node.id()] = round;
    measured[node.id()] = ticks;
    return ticks;
  }

  private long distance(Node in, boolean effort) {
    int robot = in.robot();
    if (in.holdsIn(region[robot]) && (!effort || in.holdsIn(destination[robot]))) {
      return 0;
    }
    if (distances[in.id()] == null) {
      distances[in.id()] = robots.get(robot).terrain().distancesTo(in.regions());
    }
    return Math.min(Window.NEVER, travel[robot] + distances[in.id()][destination[robot]]);
  }

  private BitSet robotsIn(Node node) {
    BitSet found = mentioned[node.id()];
    if (found == null) {
      found = new BitSet();
      if (node.kind() == Node.Kind.IN) {
        found.set(node.robot());
      }
      for (Node operand : node.operands()) {
        found.or(robotsIn(operand));
      }
      mentioned[node.id()] = found;
    }
    return found;
  }
}
