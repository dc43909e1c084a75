package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import lariat.instance.Window;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Span;
import lariat.smt.GiveUpException;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * One robot's demands in order of time, with the copies of recurring ones written out. A robot with
 * a recurring stay starts its loop as it leaves one stop, the <em>anchor</em>. Any other parks.
 */
public final class Itinerary {
  /** More copies than this would make a prefix that nobody could read or check. */
  private static final int MOST_TURNS = 500;

  /** So few stops that are made once may be made by the loop, which shortens the prefix. */
  private static final int MOST_IN_FIRST_TURN = 8;

  private final Timing targets;
  private final List<Stop> duties = new ArrayList<>();
  private final List<Stop> stops = new ArrayList<>();
  private final List<Demand> keepOuts = new ArrayList<>();
  private Zone rest;
  private int anchor = -1;

  /**
   * A demand to meet.
   *
   * @param arrives whether the robot must arrive, by a move or a wait, at just that moment
   * @param underWayFrom if not null, the move by which it arrives has begun before this
   */
  public record Stop(Demand demand, boolean arrives, @Nullable Moment underWayFrom) {

    private Stop inTurn(int turn) {
      Moment since = underWayFrom == null ? null : underWayFrom.plusTurns(turn);
      return new Stop(demand.inTurn(turn), arrives, since);
    }
  }

  /** If the map {@code isCrowded}, the loop makes no stop that the schedule has only once. */
  Itinerary(
      Zone anywhere,
      List<Demand> demands,
      List<Stop> arrivals,
      Timing targets,
      long[] latest,
      boolean isCrowded) {
    this.targets = targets;
    rest = anywhere;
    demands.forEach(demand -> duties.add(new Stop(demand, false, null)));
    duties.addAll(arrivals);
    List<Demand> avoidable = Bypasses.of(duties, targets);
    Stop first = firstOfLoop(avoidable, isCrowded);
    long end = first == null ? lastOneOff() : start(first) + 2 * targets.period();
    for (Stop duty : duties) {
      writeOut(duty, end, first == null);
    }
    stops.sort(
        Comparator.comparingLong(
            stop -> first == null ? turnOfParker(stop, end, latest) : start(stop)));
    if (first != null) {
      keepOneTurn(first);
      BitSet open = rest.regions();
      for (Demand keepOut : avoidable) {
        if (targets.at(keepOut.to()) - targets.period() > start(first)) {
          keepOut.zone().keepIn(open);
        }
      }
      rest = rest.sibling(open);
    }
  }

  /** All that it must meet, with a recurring demand listed once. */
  public List<Stop> duties() {
    return duties;
  }

  /** Where it must go, in order. */
  public List<Stop> stops() {
    return stops;
  }

  public List<Demand> keepOuts() {
    return keepOuts;
  }

  /** Where it may be for ever. */
  public Zone rest() {
    return rest;
  }

  /** The index of the anchor among the stops, or -1 if the robot parks. */
  public int anchor() {
    return anchor;
  }

  private void writeOut(Stop duty, long end, boolean parks) {
    Demand demand = duty.demand();
    int turns = demand.span().recurs() ? turnsUntil(demand.from(), end) : 0;
    for (int turn = 0; turn <= turns; turn++) {
      Demand copy = demand.inTurn(turn);
      if (parks && turn == turns && demand.span().recurs()) {
        copy = copy.over(new Span(copy.from(), Moment.FOREVER, false));
      }
      if (copy.span().isEndless()) {
        rest = rest.intersection(copy.zone());
      }
      if (isStop(duty)) {
        stops.add(new Stop(copy, duty.arrives(), duty.inTurn(turn).underWayFrom()));
      } else {
        keepOuts.add(copy);
      }
    }
  }

  /** The first copy of a recurring stop from which on one turn holds all that is left to do. */
  private @Nullable Stop firstOfLoop(List<Demand> avoidable, boolean isCrowded) {
    Set<Demand> ignored = Collections.newSetFromMap(new IdentityHashMap<>());
    ignored.addAll(avoidable);
    long oneOffs =
        duties.stream().filter(duty -> isStop(duty) && !duty.demand().span().recurs()).count();
    long earliest = 0;
    for (Stop duty : duties) {
      Demand demand = duty.demand();
      if (ignored.contains(demand)) {
        continue;
      }
      // A loop that did an errand would go there for ever, where the schedule has put others.
      boolean isOnce =
          demand.handling() != null
              || oneOffs > MOST_IN_FIRST_TURN
              || (isCrowded && isStop(duty) && !demand.span().recurs());
      long turn = isOnce ? 0 : targets.period();
      earliest =
          Math.max(
              earliest, demand.span().isEndless() ? start(duty) : targets.at(demand.to()) - turn);
    }
    Stop best = null;
    for (Stop duty : duties) {
      if (isStop(duty) && duty.demand().span().recurs()) {
        Stop copy = duty.inTurn(turnsUntil(duty.demand().from(), earliest));
        if (best == null
            || (canWait(copy) == canWait(best) ? start(copy) < start(best) : canWait(copy))) {
          best = copy;
        }
      }
    }
    return best;
  }

  /** Anchors the loop at the last stop of a visit, and drops those after the robot is back. */
  private void keepOneTurn(Stop first) {
    Zone zone = first.demand().zone();
    anchor = 0;
    while (start(stops.get(anchor)) < start(first)
        || !stops.get(anchor).demand().zone().equals(zone)) {
      anchor++;
    }
    while (start(stops.get(anchor + 1)) < start(first) + targets.period()
        && stops.get(anchor + 1).demand().zone().equals(zone)) {
      anchor++;
    }
    int end = anchor;
    long back = start(stops.get(anchor)) + targets.period();
    while (end < stops.size() && start(stops.get(end)) <= back) {
      end++;
    }
    stops.subList(end, stops.size()).clear();
  }

  /**
   * A robot that parks last can still step aside after its other stops there. Of several reasons to
   * park, the most urgent leads.
   */
  private long turnOfParker(Stop stop, long end, long[] latest) {
    Demand demand = stop.demand();
    long deadline = latest[demand.from().instant()] + demand.from().offset(targets.period());
    return demand.span().isEndless() && demand.zone().size() == 1 && deadline > end
        ? Window.NEVER + deadline
        : start(stop);
  }

  private long lastOneOff() {
    long last = 0;
    for (Stop duty : duties) {
      Demand demand = duty.demand();
      if (isStop(duty)) {
        last = Math.max(last, demand.span().isEndless() ? start(duty) : targets.at(demand.to()));
      }
    }
    return last;
  }

  /** The turns after which a moment has reached a tick. */
  private int turnsUntil(Moment moment, long tick) {
    long turns = Math.max(0, -Math.floorDiv(targets.at(moment) - tick, targets.period()));
    if (turns > MOST_TURNS) {
      throw new GiveUpException("a loop would turn over " + MOST_TURNS + " times in the prefix");
    }
    return (int) turns;
  }

  private long start(Stop stop) {
    return targets.at(stop.demand().from());
  }

  static boolean isStop(Stop duty) {
    return duty.arrives() || duty.demand().isStay();
  }

  private static boolean canWait(Stop stop) {
    Demand demand = stop.demand();
    return demand.zone().size() == 1 && Atlas.waitAt(demand.robot(), demand.zone().first()) > 0;
  }
}
