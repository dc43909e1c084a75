package lariat.dispatch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;

/**
 * Keeps the waits that a task needs. {@code F G[0,5] p} needs 5 between some position and the move
 * out of p, and {@code G (a -> G[0,5] !b)} before the move into b. If every wait in the 5 before
 * such a move is a step, no delay can shrink that gap.
 */
final class Stays {
  private final Agent agent;
  private final Map<Conjunct, ArrivalOrder> team;
  private final Map<Conjunct, List<Literal>> literals = new LinkedHashMap<>();

  /** Going backwards in time: the conjuncts that need the present waits, and from when on. */
  private final Map<Conjunct, Rational> neededFrom = new LinkedHashMap<>();

  Stays(Agent agent, List<Conjunct> conjuncts, Map<Conjunct, ArrivalOrder> team) {
    this.agent = agent;
    this.team = team;
    for (Conjunct conjunct : conjuncts) {
      List<Literal> own =
          conjunct.literals().getOrDefault(agent.name(), List.of()).stream()
              .filter(Literal::hasSpan)
              .toList();
      if (!own.isEmpty()) {
        literals.put(conjunct, own);
      }
    }
  }

  /** The actions with stays between them, none of which starts before {@code now}. */
  List<Action> addTo(List<Action> actions, Rational now) {
    List<Action> reversed = new ArrayList<>();
    for (int i = actions.size() - 1; i >= 0; i--) {
      Action action = actions.get(i);
      keep(action, reversed);
      for (Map.Entry<Conjunct, List<Literal>> entry : literals.entrySet()) {
        for (Literal literal : entry.getValue()) {
          if (literal.isHarmedBy(action)) {
            neededFrom.merge(entry.getKey(), spanStart(literal, actions, i), Times::min);
          }
        }
      }
      Rational end = action.start;
      for (Rational start : starts(i == 0 ? now : actions.get(i - 1).end, end).descendingSet()) {
        keep(new Action(action.agent, action.from, action.from, null, start, end), reversed);
        end = start;
      }
    }
    Collections.reverse(reversed);
    return reversed;
  }

  private void keep(Action action, List<Action> reversed) {
    reversed.add(action);
    neededFrom.values().removeIf(from -> from.compareTo(action.end) >= 0);
    for (Conjunct conjunct : neededFrom.keySet()) {
      ArrivalOrder order = team.get(conjunct);
      if (order != null) {
        order.addInSpan(action);
      }
    }
  }

  /** Where the span begins that ends with a harmful move. */
  private Rational spanStart(Literal literal, List<Action> actions, int move) {
    Graph graph = agent.wts().graph();
    int region = graph.find(actions.get(move).from);
    int wait = graph.move(region, region);
    Rational waits =
        wait < 0 ? Rational.ZERO : graph.duration(wait).times(Rational.of(literal.nexts()));
    Rational start = actions.get(move).start.minus(literal.span()).minus(waits);
    for (int i = move - 1;
        literal.throughout() && i >= 0 && actions.get(i).end.compareTo(start) > 0;
        i--) {
      if (literal.isHelpedBy(actions.get(i))) {
        return actions.get(i).end;
      }
    }
    return start;
  }

  /**
   * The starts of the stays in a wait. A new one starts at each arrival of another agent that it
   * should count from.
   */
  private NavigableSet<Rational> starts(Rational from, Rational until) {
    NavigableSet<Rational> starts = new TreeSet<>();
    Rational first = until;
    for (Map.Entry<Conjunct, Rational> needed : neededFrom.entrySet()) {
      Rational start = Times.min(Times.max(from, needed.getValue()), until);
      ArrivalOrder order = team.get(needed.getKey());
      if (order != null) {
        starts.add(start);
        starts.addAll(order.arrivals().subSet(start, false, until, false));
      }
      first = Times.min(first, start);
    }
    starts.add(first);
    return starts.headSet(until, false);
  }
}
