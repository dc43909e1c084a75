package lariat.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import lariat.mitl.Rational;
import lariat.model.Agent;
import org.jspecify.annotations.Nullable;

/** Keeps in order the arrivals that change the labels of one conjunct of the team's task. */
final class ArrivalOrder {
  private final Conjunct conjunct;
  private final List<Agent> agents;
  private final List<Event> events = new ArrayList<>();
  private final NavigableSet<Rational> arrivals = new TreeSet<>();
  private int movers;
  private @Nullable String race;

  /**
   * An action that waits for the arrivals before it.
   *
   * @param arrives whether others wait for it too
   * @param helps when it first changes a label for the better, if it does
   * @param harms whether it changes one for the worse, or is part of a span that must not shrink
   */
  private record Event(Action action, boolean arrives, @Nullable Rational helps, boolean harms) {}

  ArrivalOrder(Conjunct conjunct, List<Agent> agents, List<Itinerary> itineraries) {
    this.conjunct = conjunct;
    this.agents = agents;
    for (int agent = 0; agent < agents.size(); agent++) {
      List<Literal> literals = conjunct.literals().get(agents.get(agent).name());
      if (literals != null) {
        int known = events.size();
        itineraries.get(agent).actions().forEach(action -> add(action, literals));
        movers += events.size() > known ? 1 : 0;
      }
    }
  }

  private void add(Action move, List<Literal> literals) {
    boolean helps = false;
    boolean harms = false;
    boolean helpsAtOnce = false;
    boolean stopsStanding = false;
    for (Literal literal : literals) {
      helps |= literal.isHelpedBy(move);
      harms |= literal.isHarmedBy(move);
      if (literal.standing() && literal.isLostBy(move)) {
        stopsStanding = true;
        helpsAtOnce |= literal.sign() <= 0;
      }
    }
    if (helps || harms) {
      events.add(new Event(move, true, helpsAtOnce ? move.start : helps ? move.end : null, harms));
      arrivals.add(move.end);
    }
    if (race == null && helps && harms && stopsStanding && agents.size() > 1) {
      race =
          "it may depend on whether anybody arrives while %s moves from %s to %s at %s"
              .formatted(agents.get(move.agent).name(), move.from, move.to, move.start);
    }
  }

  NavigableSet<Rational> arrivals() {
    return arrivals;
  }

  /**
   * Makes an action in a span of {@link Stays} wait for the arrivals that the span may count from.
   */
  void addInSpan(Action action) {
    boolean isStay = !action.isMove() && action.stop == null;
    events.add(new Event(action, false, null, !isStay));
  }

  /**
   * Makes each action wait for the arrivals up to its start, less those that others of them wait
   * for.
   */
  void link() {
    events.sort(Comparator.comparing(event -> event.action.start));
    Queue<Event> underWay = new PriorityQueue<>(Comparator.comparing(event -> event.action.end));
    List<Action> latest = new ArrayList<>();
    for (Event event : events) {
      while (!underWay.isEmpty()
          && underWay.element().action.end.compareTo(event.action.start) <= 0) {
        Event over = underWay.remove();
        if (over.arrives) {
          latest.removeIf(earlier -> earlier.end.compareTo(over.action.start) <= 0);
          latest.add(over.action);
        }
      }
      latest.forEach(event.action::waitFor);
      for (Event other : underWay) {
        noteRace(event, other);
        noteRace(other, event);
      }
      underWay.add(event);
    }
  }

  /**
   * Of two actions under way at once, only help that may come too late for a harm can break a
   * conjunct.
   */
  private void noteRace(Event early, Event late) {
    if (race == null
        && early.action.agent != late.action.agent
        && early.helps != null
        && late.harms
        && early.helps.compareTo(late.action.end) <= 0) {
      race =
          "%s begins a step at %s, before %s arrives in %s at %s, and so cannot wait for that"
              .formatted(
                  agents.get(late.action.agent).name(),
                  late.action.start,
                  agents.get(early.action.agent).name(),
                  early.action.to,
                  early.action.end);
    }
  }

  /** After {@link #link}: why the order of arrivals is not enough, if it is not. */
  Optional<String> warning() {
    String why =
        race == null && movers > 1 && conjunct.limitsGaps()
            ? "it limits the time between arrivals, and only their order is kept"
            : race;
    return Optional.ofNullable(why)
        .map(words -> "team: a delay can break " + conjunct.formula + ": " + words);
  }
}
