package lariat.dispatch;

import java.util.ArrayList;
import java.util.List;
import lariat.mitl.Rational;
import lariat.model.Stop;
import org.jspecify.annotations.Nullable;

/** A vertex of the dependency graph: one agent's move, stop or stay, with its planned times. */
final class Action {
  /** The agent's index in the problem. */
  final int agent;

  final String from;
  final String to;
  final Stop.@Nullable Name stop;
  final Rational start;
  final Rational end;

  /** The actions of other agents that must end before it begins. */
  final List<Action> after = new ArrayList<>(0);

  /** Its place in the agent's list, from 0. */
  int index;

  Action(
      int agent, String from, String to, Stop.@Nullable Name stop, Rational start, Rational end) {
    this.agent = agent;
    this.from = from;
    this.to = to;
    this.stop = stop;
    this.start = start;
    this.end = end;
  }

  boolean isMove() {
    return !from.equals(to);
  }

  void waitFor(Action earlier) {
    if (earlier.agent != agent) {
      after.add(earlier);
    }
  }
}
