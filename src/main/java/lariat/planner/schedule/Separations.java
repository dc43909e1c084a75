package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Exclusion;
import lariat.planner.demand.Instants;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Seat;
import lariat.smt.GiveUpException;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** Finds the pairs of demands that cannot be met at once, and the orders that they may come in. */
final class Separations {
  /** More pairs than this take Z3 gigabytes. */
  private static final int MOST_PAIRS = 150_000;

  private final Instance instance;
  private final Atlas atlas;
  private final Instants instants;
  private final Function<Robot, Pace> paces;
  private final int depth;
  private final Consumer<Separation> sink;
  private final List<List<Demand>> demands = new ArrayList<>();
  private int pairs;
  private Queues queues = new Queues(List.of());

  Separations(
      Instance instance,
      Atlas atlas,
      Instants instants,
      Function<Robot, Pace> paces,
      int depth,
      Consumer<Separation> sink) {
    this.instance = instance;
    this.atlas = atlas;
    this.instants = instants;
    this.paces = paces;
    this.depth = depth;
    this.sink = sink;
    instance.robots().forEach(robot -> demands.add(new ArrayList<>()));
  }

  /** Hands each separation to the sink. */
  void find(List<Demand> all, List<Exclusion> exclusions, List<Seat> seats) {
    queues = new Queues(exclusions);
    Map<Integer, List<Demand>> atPlaces = new LinkedHashMap<>();
    for (Demand demand : all) {
      List<Demand> own = demands.get(demand.robot().index());
      own.forEach(known -> travel(known, demand));
      own.add(demand);
      int place =
          demand.zone().size() == 1 ? instance.place(demand.robot(), demand.zone().first()) : -1;
      if (place >= 0) {
        List<Demand> here = atPlaces.computeIfAbsent(place, key -> new ArrayList<>());
        here.forEach(known -> takeTurns(known, known.zone(), demand, demand.zone(), null));
        here.add(demand);
      }
    }
    seats.forEach(this::share);
  }

  private void travel(Demand one, Demand other) {
    if (!one.zone().meets(other.zone()) && !one.branch().excludes(other.branch())) {
      List<List<Gap>> orders = orders(one, other, trip(one, other), trip(other, one));
      add(
          new Separation(
              List.of(one.branch(), other.branch()), orders, List.of(one.robot()), true));
    }
  }

  private List<Gap> trip(Demand first, Demand second) {
    Pace pace = paces.apply(first.robot());
    long travel = pace.travel(first, second);
    long room =
        pace.room(instance, first.robot(), travel)
            + (pace == Pace.ROOMY ? queues.between(first, second) : 0);
    if (second.isStay() || first.stands() || first.span().isPoint() || pace == Pace.LEAST) {
      return List.of(new Gap(first.to(), travel, room, second.from()));
    }
    // A stay that ends where a keep-out begins has to last through the move out.
    return List.of(
        new Gap(first.from(), travel, room, second.from()),
        new Gap(first.to(), Pace.LEAST.travel(first, second), 0, second.from()));
  }

  private void share(Seat seat) {
    List<Seat.Sitter> sitters = seat.sitters();
    for (int i = 0; i < sitters.size(); i++) {
      Seat.Sitter one = sitters.get(i);
      for (Seat.Sitter other : sitters.subList(0, i)) {
        takeTurns(one.stay(), one.zone(), other.stay(), other.zone(), seat.rule());
      }
    }
  }

  /** One robot is out of its zone before the other enters its own, while a rule or always. */
  private void takeTurns(
      Demand one, Zone oneZone, Demand other, Zone otherZone, @Nullable Exclusion rule) {
    if (one.robot().equals(other.robot()) || one.branch().excludes(other.branch())) {
      return;
    }
    List<Gap> forth = List.of(handover(one, oneZone, other, otherZone));
    List<Gap> back = List.of(handover(other, otherZone, one, oneZone));
    List<List<Gap>> orders = orders(one, other, forth, back);
    List<Branch> when = new ArrayList<>(List.of(one.branch(), other.branch()));
    if (rule != null) {
      when.add(rule.branch());
      for (Demand stay : List.of(one, other)) {
        offer(orders, List.of(new Gap(rule.span().to(), 1, 0, stay.from())));
        if (!stay.span().recurs()) {
          offer(orders, List.of(new Gap(stay.to(), 1, 0, rule.span().from())));
        }
      }
    }
    add(new Separation(when, orders, List.of(one.robot(), other.robot()), false));
  }

  private Gap handover(Demand first, Zone left, Demand second, Zone entered) {
    Pace pace = paces.apply(first.robot());
    long ticks = pace.clearing(first, left);
    // A robot that starts in a zone with no way in takes no time to enter it.
    long entering = entered.size() == 1 ? 1 : entered.outside().leastGapTo(second.zone());
    ticks += entering < Window.NEVER ? entering - 1 : 0;
    if (pace != Pace.LEAST && first.span().isPoint()) {
      ticks =
          atlas.betweenArrivals(first.robot(), first.zone(), second.robot(), second.zone(), ticks);
    }
    return new Gap(first.to(), ticks, 0, second.from());
  }

  /** Where one demand recurs, the other lies between two of its copies or before the first. */
  private List<List<Gap>> orders(Demand one, Demand other, List<Gap> forth, List<Gap> back) {
    if (!one.span().recurs() && other.span().recurs()) {
      return orders(/* one= */ other, /* other= */ one, /* forth= */ back, /* back= */ forth);
    }
    List<List<Gap>> orders = new ArrayList<>();
    if (!one.span().recurs()) {
      offer(orders, forth);
      offer(orders, back);
    } else if (other.span().recurs()) {
      int reach = one.isStay() && other.isStay() && depth <= 2 ? 1 : 2;
      for (int turn = 1 - reach; turn <= reach; turn++) {
        offer(orders, before(turn, forth, back));
      }
    } else {
      offer(orders, back);
      int turns = 2 * depth - 1;
      for (int turn = 1; turn <= turns; turn++) {
        offer(orders, before(turn, forth, back));
      }
      if (!one.robot().equals(other.robot()) && !other.span().isEndless()) {
        offer(orders, before(turns + 1, forth, List.of()));
      }
    }
    return orders;
  }

  /** The gaps that put a demand just before one copy of a recurring one. */
  private static List<Gap> before(int turn, List<Gap> forth, List<Gap> back) {
    List<Gap> gaps = new ArrayList<>();
    forth.forEach(gap -> gaps.add(gap.inTurns(turn - 1, 0)));
    back.forEach(gap -> gaps.add(gap.inTurns(0, turn)));
    return gaps;
  }

  private void offer(List<List<Gap>> orders, List<Gap> gaps) {
    for (Gap gap : gaps) {
      if (gap.least() >= Window.NEVER
          || gap.before().isSameAs(Moment.ZERO)
          || instants.isHopeless(gap.over(), gap.before())) {
        return;
      }
    }
    orders.add(gaps);
  }

  private void add(Separation separation) {
    if (++pairs > MOST_PAIRS) {
      throw new GiveUpException("more than " + MOST_PAIRS + " pairs of demands must be kept apart");
    }
    sink.accept(separation);
  }
}
