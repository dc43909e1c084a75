package lariat.planner.schedule;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntIntHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Instance;
import lariat.instance.Request;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.mitl.Interval;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Exclusion;
import lariat.planner.demand.Moment;
import lariat.planner.demand.PositionDemand;
import lariat.planner.demand.Precedence;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Span;
import lariat.space.Atlas;

/**
 * What the router is to drive. Runs that meet every itinerary and exclusion, at any one solution of
 * the network, meet the tasks.
 */
public final class Agenda {
  /** Stand for the period that is wanted. */
  public static final long SHORTEST = -1;

  public static final long ROOMIEST = 0;

  private static final int SPARE_MOVES = 20;

  private final Instance instance;
  private final Atlas atlas;
  private final Selection selection;
  private final Timing targets;
  private final TemporalNetwork network;
  private final List<Itinerary> itineraries = new ArrayList<>();
  private final List<Exclusion> exclusions = new ArrayList<>();
  private final Map<Request.Call, Demand> stops = new LinkedHashMap<>();

  /** For each place, the one robot that comes back to it in every turn, or -1 for several. */
  private final IntIntHashMap regulars = new IntIntHashMap();

  private final DisjointSets ties;
  private final Map<Integer, BitSet> concerned = new HashMap<>();

  private Agenda(Instance instance, Atlas atlas, Selection selection, Timing targets) {
    this.instance = instance;
    this.atlas = atlas;
    this.selection = selection;
    this.targets = targets;
    network = new TemporalNetwork(targets.size(), targets.period());
    ties = new DisjointSets(targets.size());
    for (Precedence precedence : selection.precedences()) {
      network.order(precedence.earlier(), precedence.later());
      tie(precedence.earlier(), precedence.later());
    }
    for (Gap gap : selection.binding()) {
      network.order(gap.soonest(), gap.before());
    }
    List<List<Demand>> demands = new ArrayList<>();
    List<List<Itinerary.Stop>> arrivals = new ArrayList<>();
    for (int robot = 0; robot < instance.robots().size(); robot++) {
      demands.add(new ArrayList<>());
      arrivals.add(new ArrayList<>());
    }
    for (Demand demand : selection.demands()) {
      demands.get(demand.robot().index()).add(concern(demand));
      if (demand.span().recurs() && place(demand) >= 0) {
        int robot = demand.robot().index();
        regulars.put(
            place(demand), regulars.getOrDefault(place(demand), robot) == robot ? robot : -1);
      }
      if (demand.handling() != null) {
        stops.put(demand.handling().call(), demand);
      }
    }
    Map<Integer, List<Demand>> byInstant = byInstant(selection.demands());
    for (PositionDemand position : selection.positions()) {
      Robot owner = position.owner();
      List<Demand> candidates =
          owner == null
              ? byInstant.getOrDefault(position.point().from().instant(), List.of())
              : demands.get(owner.index());
      Demand arrival = concern(arrival(position, candidates, instance, atlas));
      Moment since = position.underWayFrom();
      // Where a wait takes one tick, a robot arrives for as long as it stands, so no tick is fixed.
      boolean stands = since == null && arrival.isStay() && arrival.zone().waitsOneTick();
      Demand demand =
          new Demand(arrival.robot(), arrival.zone(), stands, arrival.span(), arrival.branch());
      arrivals.get(arrival.robot().index()).add(new Itinerary.Stop(demand, !stands, since));
    }
    long[] latest = network.latest();
    selection.exclusions().forEach(rule -> fix(rule, latest));
    for (Robot robot : instance.robots()) {
      itineraries.add(
          new Itinerary(
              atlas.anywhere(robot),
              demands.get(robot.index()),
              arrivals.get(robot.index()),
              targets,
              latest,
              instance.keepsRobotsApart() && Reading.isFleet(instance)));
      if (Atlas.usualWait(robot) == 0) {
        keepOrder(itinerary(robot).stops());
      }
    }
  }

  /**
   * A schedule, with times that leave the router as much room as they can.
   *
   * @param period one to keep if it fits, or {@link #SHORTEST} or {@link #ROOMIEST}
   */
  static Agenda of(
      Schedule schedule, List<Separation> required, Separations separations, long period) {
    Selection selection = new Selection();
    schedule.taken().forEach(selection::add);
    for (Separation separation : required) {
      if (schedule.taken().containsAll(separation.when())) {
        selection.order(separation, schedule.timing());
      }
    }
    selection.binding().addAll(Loads.ties(selection.demands(), schedule.timing()));
    Instance instance = separations.reading().instance();
    Timing targets =
        Spacing.of(instance, selection, schedule.timing(), separations.stride(), period);
    return new Agenda(instance, separations.reading().atlas(), selection, targets);
  }

  /** The same stops and targets, where orders may slide past their dues. It uses this one up. */
  public Agenda withoutDues() {
    BitSet starts = new BitSet();
    stops.values().forEach(stop -> starts.set(stop.from().instant()));
    List<Precedence> precedences = selection.precedences();
    precedences.removeIf(one -> one.later().instant() == 0 && starts.get(one.earlier().instant()));
    // A due may have implied these, which are hard.
    stops.forEach(
        (call, stop) -> {
          Interval.Bound closes = call.stop().window().upper();
          if (closes != null) {
            BigInteger tick = closes.value().dividedBy(instance.tick()).floor();
            long last = Math.min(new Window(tick, null).lower(), TemporalNetwork.FAR / 2);
            precedences.add(new Precedence(stop.from(), Moment.ZERO.plus(last)));
          }
          for (Request.Lag lag : call.lags()) {
            if (lag.ticks().upper() < TemporalNetwork.FAR / 2) {
              Moment last = stop(lag.earlier()).from().plus(lag.ticks().upper());
              precedences.add(new Precedence(stop.from(), last));
            }
          }
        });
    return new Agenda(instance, atlas, selection, targets);
  }

  /** One solution of the network, in which every trip has its share of the slack. */
  public Timing targets() {
    return targets;
  }

  public Atlas atlas() {
    return atlas;
  }

  /** How far the instants may slide. */
  public TemporalNetwork network() {
    return network;
  }

  public Itinerary itinerary(Robot robot) {
    return itineraries.get(robot.index());
  }

  /** Whether several robots come back to the place of a stay in every turn. */
  public boolean isSharedInLoops(Demand stay) {
    return regulars.get(place(stay)) < 0;
  }

  private int place(Demand stay) {
    return stay.zone().size() == 1 ? instance.place(stay.robot(), stay.zone().first()) : -1;
  }

  /** The stay by which a call is made. */
  public Demand stop(Request.Call call) {
    return requireNonNull(stops.get(call));
  }

  /** The exclusions, whose spans do not slide: they are read at the targets. */
  public List<Exclusion> exclusions() {
    return exclusions;
  }

  /** The robots with a demand at an instant that a task ties to this one. Must not be changed. */
  public BitSet concernedBy(int instant) {
    return concerned.computeIfAbsent(ties.root(instant), key -> new BitSet());
  }

  /**
   * One visit of a robot that cannot wait does not last, so even stops in one place keep their
   * order.
   */
  private void keepOrder(List<Itinerary.Stop> stops) {
    for (int i = 1; i < stops.size(); i++) {
      Moment earlier = stops.get(i - 1).demand().from();
      Moment later = stops.get(i).demand().from();
      if (targets.at(earlier) <= targets.at(later)) {
        network.order(earlier, later);
      }
    }
  }

  private void fix(Exclusion rule, long[] latest) {
    Span span = rule.span();
    Moment start = span.from();
    if (span.isEndless() && start.instant() > 0 && concernedBy(start.instant()).isEmpty()) {
      // Nothing waits for this start, so the robots get time to spread out before it.
      long spare = SPARE_MOVES * rule.members().get(0).robot().terrain().longestMove();
      long tick = Math.min(latest[start.instant()], targets.last() + spare);
      Moment late = Moment.ZERO.plus(tick + start.offset(targets.period()));
      start = network.order(late, start) ? late : start;
    }
    network.order(Moment.ZERO.plus(targets.at(start)), span.from());
    Moment end = span.to();
    if (!span.isEndless()) {
      // The end is often a position, which falls on whole waits only.
      end = end.plus(end.instant() == 0 ? 0 : Atlas.usualWait(rule.members().get(0).robot()));
      network.order(span.to(), Moment.ZERO.plus(targets.at(end)));
    }
    Span longer = new Span(start, end, span.recurs());
    exclusions.add(new Exclusion(rule.members(), rule.capacity(), longer, rule.branch()));
  }

  private static Map<Integer, List<Demand>> byInstant(List<Demand> demands) {
    Map<Integer, List<Demand>> found = new HashMap<>();
    for (Demand demand : demands) {
      found.computeIfAbsent(demand.from().instant(), key -> new ArrayList<>()).add(demand);
      if (demand.to().instant() != demand.from().instant()) {
        found.computeIfAbsent(demand.to().instant(), key -> new ArrayList<>()).add(demand);
      }
    }
    return found;
  }

  /** A position falls to a robot that has to be somewhere then, if there is one. */
  private static Demand arrival(
      PositionDemand position, List<Demand> demands, Instance instance, Atlas atlas) {
    Robot owner = position.owner();
    Moment moment = position.point().from();
    Robot robot = owner == null ? instance.robots().get(0) : owner;
    for (Demand demand : demands) {
      if (demand.from().isSameAs(moment) || demand.to().isSameAs(moment)) {
        if (demand.isStay()) {
          return new Demand(
              demand.robot(), demand.zone(), false, position.point(), position.branch());
        }
        robot = demand.robot();
      }
    }
    return new Demand(robot, atlas.anywhere(robot), false, position.point(), position.branch());
  }

  private Demand concern(Demand demand) {
    for (Moment moment : List.of(demand.from(), demand.to())) {
      if (moment.instant() > 0) {
        concernedBy(moment.instant()).set(demand.robot().index());
      }
    }
    return demand;
  }

  private void tie(Moment one, Moment other) {
    if (one.instant() > 0 && other.instant() > 0) {
      ties.join(one.instant(), other.instant());
    }
  }
}
