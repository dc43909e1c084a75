package lariat.planner.schedule;

import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Claim;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Exclusion;
import lariat.planner.demand.Instants;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Resource;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** The orders in which claims that cannot be met at once may come, and the gaps between them. */
public final class Separations {
  /** Any period is tried once one robot in so many is at the least pace. */
  private static final int ROBOTS_PER_HURRIED = 10;

  private final Reading reading;
  private final Instants instants;
  private final Function<Robot, Pace> paces;

  private final int depth;
  private final Queues queues;

  /** From one schedule to the next, most resources keep their orders. */
  private final Map<Resource, Kept> known = new HashMap<>();

  @SuppressWarnings("ArrayRecordComponent")
  private record Kept(List<Claim> claims, long[] times, List<Separation> separations) {}

  /** With each robot at its pace. Recurring demands get more orders with depth. */
  public Separations(Reading reading, Function<Robot, Pace> paces, int depth) {
    this.reading = reading;
    this.paces = paces;
    this.depth = depth;
    instants = reading.instants();
    queues = new Queues(reading.exclusions());
  }

  public Reading reading() {
    return reading;
  }

  Pace pace(Robot robot) {
    return paces.apply(robot);
  }

  /** The number of ticks that the period is a multiple of. */
  long stride() {
    List<Robot> robots = reading.instance().robots();
    long hurried = robots.stream().filter(robot -> pace(robot) == Pace.LEAST).count();
    return hurried * ROBOTS_PER_HURRIED >= robots.size() ? 1 : reading.atlas().commonStride(robots);
  }

  /**
   * The orders that two conflicting claims may come in.
   *
   * @param guess times near which a recurring claim's copies are looked for, if any are known
   */
  Separation between(Claim one, Claim other, @Nullable Timing guess) {
    Demand first = one.demand();
    Demand second = other.demand();
    List<List<Gap>> orders =
        orders(first, second, gapsIfPossible(one, other), gapsIfPossible(other, one), guess);
    if (one.resource().isRobot()) {
      return new Separation(
          List.of(first.branch(), second.branch()), orders, List.of(first.robot()), true);
    }
    List<Branch> when = new ArrayList<>(List.of(first.branch(), second.branch()));
    Exclusion rule = one.resource().rule();
    if (rule != null) {
      when.add(rule.branch());
      for (Demand stay : List.of(first, second)) {
        offer(orders, List.of(new Gap(rule.span().to(), 1, 0, stay.from())));
        if (!stay.span().recurs()) {
          offer(orders, List.of(new Gap(stay.to(), 1, 0, rule.span().from())));
        }
      }
    }
    return new Separation(when, orders, List.of(first.robot(), second.robot()), false);
  }

  /** Nothing comes before time 0, so the way to a start need not be measured. */
  private List<Gap> gapsIfPossible(Claim first, Claim second) {
    return second.demand().from().isSameAs(Moment.ZERO) && !second.recurs()
        ? List.of(new Gap(first.demand().to(), Window.NEVER, 0, Moment.ZERO))
        : gaps(first, second);
  }

  /** What lies between a claim and a conflicting one that comes after it. */
  List<Gap> gaps(Claim first, Claim second) {
    return first.resource().isRobot()
        ? trip(first.demand(), second.demand())
        : List.of(handover(first, second));
  }

  /**
   * The orders that a schedule has, between neighbours on each resource, with as much room as its
   * times leave. A pair that its times do not keep apart comes with all of its orders.
   */
  List<Separation> keptBy(Map<Resource, List<Claim>> claimsInOrder, Timing timing) {
    List<Separation> kept = new ArrayList<>();
    claimsInOrder.forEach(
        (resource, claims) -> {
          long[] times = times(claims, timing);
          Kept last = known.get(resource);
          if (last == null || !Arrays.equals(last.times, times) || !areSame(last.claims, claims)) {
            last = new Kept(claims, times, keptAmong(claims, timing));
            known.put(resource, last);
          }
          kept.addAll(last.separations);
        });
    return kept;
  }

  /** All that the separations of some claims rest on. */
  private long[] times(List<Claim> claims, Timing timing) {
    LongArrayList times = LongArrayList.from(timing.period());
    for (Claim claim : claims) {
      Demand demand = claim.demand();
      times.add(timing.at(demand.from()), timing.at(demand.to()));
      times.add(pace(demand.robot()).compareTo(Pace.ROOMY));
    }
    return times.toArray();
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean areSame(List<Claim> some, List<Claim> others) {
    return IntStream.range(0, some.size()).allMatch(i -> some.get(i) == others.get(i));
  }

  private List<Separation> keptAmong(List<Claim> claims, Timing timing) {
    List<Separation> kept = new ArrayList<>();
    // Keep-outs never conflict with one another, and a robot may have hundreds.
    List<Claim> narrow = new ArrayList<>();
    for (int i = 0; i < claims.size(); i++) {
      Claim claim = claims.get(i);
      boolean isWide = claim.resource().isRobot() && !claim.demand().isStay();
      addKept(claim, isWide ? narrow : claims.subList(0, i), timing, kept);
      if (!isWide) {
        narrow.add(claim);
      }
    }
    return kept;
  }

  private void addKept(Claim claim, List<Claim> before, Timing timing, List<Separation> kept) {
    Barriers barriers = new Barriers();
    for (int i = before.size() - 1; i >= 0; i--) {
      Claim earlier = before.get(i);
      boolean recurs = claim.recurs() || earlier.recurs();
      if (recurs ? claim.conflictsWith(earlier) : barriers.needsGap(claim, earlier)) {
        kept.add(between(earlier, claim, timing).decidedBy(timing));
      }
    }
  }

  private List<Gap> trip(Demand first, Demand second) {
    Pace pace = paces.apply(first.robot());
    long travel = Math.max(first.isStay() && second.isStay() ? 0 : 1, pace.travel(first, second));
    long room =
        travel == 0
            ? 0
            : pace.room(reading.instance(), first, second, travel)
                + (pace == Pace.ROOMY ? queues.between(first, second) : 0);
    if (second.isStay() || first.stands() || first.span().isPoint() || pace == Pace.LEAST) {
      return List.of(new Gap(first.to(), travel, room, second.from()));
    }
    // A stay that ends where a keep-out begins has to last through the move out.
    return List.of(
        new Gap(first.from(), travel, room, second.from()),
        new Gap(first.to(), Pace.LEAST.travel(first, second), 0, second.from()));
  }

  /** One robot is out of its zone before the other enters its own, or reserves it. */
  private Gap handover(Claim leaving, Claim coming) {
    Demand first = leaving.demand();
    Demand second = coming.demand();
    Zone entered = coming.zone();
    boolean reserves = reading.instance().reservesRegions() && coming.resource().rule() == null;
    Pace pace = paces.apply(first.robot());
    long ticks = pace.clearing(first, leaving.zone());
    // A robot that starts in a zone with no way in takes no time to enter it.
    long entering =
        reserves
            ? entered.outside().distanceTo(second.zone())
            : entered.size() == 1 ? 1 : entered.outside().leastGapTo(second.zone());
    ticks += entering < Window.NEVER ? entering - (reserves ? 0 : 1) : 0;
    if (pace != Pace.LEAST && first.span().isPoint()) {
      ticks =
          reading
              .atlas()
              .betweenArrivals(first.robot(), first.zone(), second.robot(), second.zone(), ticks);
    }
    // The one that leaves often has to get past the one that comes.
    long room = pace == Pace.ROOMY ? Math.min(ticks, first.robot().terrain().longestMove()) : 0;
    return new Gap(first.to(), ticks, room, second.from());
  }

  /** Where one demand recurs, the other lies between two of its copies or before the first. */
  private List<List<Gap>> orders(
      Demand one, Demand other, List<Gap> forth, List<Gap> back, @Nullable Timing guess) {
    if (!one.span().recurs() && other.span().recurs()) {
      return orders(
          /* one= */ other, /* other= */ one, /* forth= */ back, /* back= */ forth, guess);
    }
    List<List<Gap>> orders = new ArrayList<>(2);
    if (!one.span().recurs()) {
      offer(orders, forth);
      offer(orders, back);
      return orders;
    }
    boolean bothRecur = other.span().recurs();
    int reach = one.isStay() && other.isStay() && depth <= 2 ? 1 : 2;
    int firstTurn = 1 - reach;
    int lastTurn = bothRecur ? reach : 2 * depth - 1;
    if (guess != null) {
      firstTurn = guess.turnsBetween(one.from(), other.from());
      lastTurn = firstTurn + 2;
    }
    if (!bothRecur) {
      offer(orders, back);
      firstTurn = Math.max(1, firstTurn);
    }
    for (int turn = firstTurn; turn <= lastTurn; turn++) {
      offer(orders, before(turn, forth, back));
    }
    if (guess == null
        && !bothRecur
        && !one.robot().equals(other.robot())
        && !other.span().isEndless()) {
      offer(orders, before(lastTurn + 1, forth, List.of()));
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
          || instants.isHopeless(gap.soonest(), gap.before())) {
        return;
      }
    }
    orders.add(gaps);
  }
}
