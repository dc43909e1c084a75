package lariat.automata;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lariat.instance.Node;
import lariat.instance.Window;

/**
 * The right side of a pending until.
 *
 * @param node what must come to hold
 * @param timeLeft the ticks until its window closes, or {@link Window#NEVER}
 * @param urgency the lower, the sooner the search turns to it
 */
record Goal(Node node, long timeLeft, long urgency) implements Comparable<Goal> {
  /**
   * The goals of a configuration. Deadlines come first, and then the untils that have long been put
   * off, so that the search does not swing between two goals and reach neither.
   */
  static List<Goal> of(TimedBuchiAutomaton automaton, long[] configuration, BitSet neglected) {
    List<Goal> goals = new ArrayList<>();
    int clock = 0;
    for (Obligation obligation : automaton.location(configuration).obligations()) {
      long age = obligation.hasClock() ? configuration[++clock] : 0;
      Node node = obligation.node();
      if (obligation.isUntil()) {
        long timeLeft = node.window().isEndless() ? Window.NEVER : node.window().upper() - age;
        boolean canWait =
            obligation.stage() == Obligation.Stage.PUT_OFF
                && !neglected.get(automaton.acceptanceSet(node));
        long urgency =
            node.left().kind() == Node.Kind.FALSE ? 0 : canWait ? Window.NEVER + 1 : timeLeft;
        goals.add(new Goal(node.right(), timeLeft, urgency));
      }
    }
    return goals;
  }

  @Override
  public int compareTo(Goal other) {
    return Long.compare(urgency, other.urgency);
  }
}
