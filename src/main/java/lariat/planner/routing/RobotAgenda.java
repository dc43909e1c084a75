package lariat.planner.routing;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.motion.Reservation;
import lariat.motion.TimeBounds;
import lariat.motion.Timepoint;
import lariat.motion.Tour;
import lariat.motion.ZoneConstraint;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Moment;
import lariat.planner.schedule.Agenda;
import lariat.planner.schedule.Floors;
import lariat.planner.schedule.Itinerary;
import lariat.planner.schedule.Timing;
import lariat.space.Atlas;

/** One robot's part of an agenda, over its own instants alone, which keeps its search cheap. */
final class RobotAgenda {
  /** The moves by which it may idle beyond a target. */
  private static final int IDLE_MOVES = 10;

  final Robot robot;
  final Tour tour;

  /** The same with its breaks, if {@link LayBys} has found it any. */
  Tour withBreaks;

  private final Timing targets;
  private final Atlas atlas;
  private final IntArrayList instants = new IntArrayList();
  private final long[][] lags;

  /** With the latest ticks of all instants. */
  RobotAgenda(Robot robot, Agenda agenda, Floors latest) {
    this.robot = robot;
    targets = agenda.targets();
    atlas = agenda.atlas();
    Itinerary itinerary = agenda.itinerary(robot);
    Set<Integer> used = new TreeSet<>(List.of(0));
    for (Itinerary.Stop duty : itinerary.duties()) {
      used.add(duty.demand().from().instant());
      used.add(Math.max(0, duty.demand().to().instant()));
      used.add(duty.underWayFrom() == null ? 0 : duty.underWayFrom().instant());
    }
    used.forEach(instants::add);
    List<ZoneConstraint> duties = new ArrayList<>();
    List<ZoneConstraint> stops = new ArrayList<>();
    List<ZoneConstraint> keepOuts = new ArrayList<>();
    itinerary.duties().forEach(duty -> duties.add(constraint(duty)));
    itinerary.stops().forEach(stop -> stops.add(constraint(stop)));
    itinerary
        .keepOuts()
        .forEach(keepOut -> keepOuts.add(constraint(new Itinerary.Stop(keepOut, false, null))));
    int anchor = itinerary.anchor();
    long loopStart = anchor < 0 ? 0 : target(stops.get(anchor).from());
    boolean givesWay =
        anchor >= 0 && agenda.isSharedInLoops(itinerary.stops().get(anchor).demand());
    Tour.Loop loop =
        new Tour.Loop(
            anchor, givesWay ? afterLongestGap(stops, anchor) : -1, loopStart, targets.period());
    tour = new Tour(robot, stops, keepOuts, duties, itinerary.rest(), loop);
    withBreaks = tour;
    int[] own = instants.toArray();
    lags = new long[instants.size()][];
    for (int slot = 0; slot < lags.length; slot++) {
      lags[slot] = agenda.network().lagsFrom(own[slot], latest.at(own[slot]), own);
    }
  }

  /** Whether another has the same instants, and the same stops in the same order. */
  boolean isLike(RobotAgenda other) {
    boolean same = instants.equals(other.instants) && tour.stops.size() == other.tour.stops.size();
    for (int i = 0; same && i < tour.stops.size(); i++) {
      same = tour.stops.get(i).zone().equals(other.tour.stops.get(i).zone());
    }
    return same;
  }

  boolean hasBreaks() {
    return !withBreaks.equals(tour);
  }

  /** Its instants, slot by slot, with time 0 first. */
  int[] instants() {
    return instants.toArray();
  }

  int instant(int slot) {
    return instants.get(slot);
  }

  /** Its instants, but for time 0, whose targets lie in a stretch. */
  List<Timepoint> instantsIn(Conflicts.Stretch stretch) {
    List<Timepoint> found = new ArrayList<>();
    for (int slot = 1; slot < instants.size(); slot++) {
      long target = Math.max(0, targets.at(instants.get(slot)));
      if (stretch.meets(target, target + 1)) {
        found.add(new Timepoint(slot, 0));
      }
    }
    return found;
  }

  /** The number of its stops whose targets come before a tick. */
  int stopsBefore(long tick) {
    int count = 0;
    while (count < tour.stops.size() && Math.max(0, target(tour.stops.get(count).from())) < tick) {
      count++;
    }
    return count;
  }

  /** The tick that the schedule aims at. */
  long target(Timepoint point) {
    return targets.at(instants.get(point.slot())) + point.offset();
  }

  /** The ticks in any range of which it can be at a stop, as far as its start shows. */
  long grain() {
    long wait = Atlas.usualWait(robot);
    if (wait == 0) {
      return 2 * robot.terrain().longestMove();
    }
    return tour.stops.stream().anyMatch(ZoneConstraint::arrives) ? wait : 1;
  }

  /** What it holds if it is at its stops at their targets, up to a tick. */
  List<Reservation> stopsHeld(long last, boolean reserves) {
    List<Reservation> held = new ArrayList<>();
    for (int i = 0; i < withBreaks.stops.size(); i++) {
      ZoneConstraint stop = withBreaks.stops.get(i);
      long from = target(stop.from());
      if (stop.zone().size() == 1 && !stop.arrives() && from <= last) {
        long early = atlas.sinceArrival(robot, stop.zone().first(), from);
        long until = Math.min(last, target(stop.to())) + stop.zone().quickestExit() - early;
        from -= early;
        long approach = reserves ? Math.max(0, Math.min(from, stop.zone().quickestEntry())) : 0;
        boolean recurs = tour.anchor >= 0 && i > withBreaks.anchor && until - from < tour.period;
        held.add(
            new Reservation(
                robot.index(),
                stop.zone().first(),
                from - approach,
                Math.min(Window.NEVER, until),
                recurs ? tour.period : 0,
                -1,
                approach));
      }
    }
    return held;
  }

  /** Its share of some bounds on all instants. */
  TimeBounds bounds(Floors earliest, Floors latest) {
    return new TimeBounds(lags, own(earliest), own(latest));
  }

  /** The least time that some bounds leave it to spare at any stop, or on any trip. */
  long slack(TimeBounds bounds) {
    List<ZoneConstraint> stops = tour.stops;
    long slack = Window.NEVER;
    for (int i = 1; i < stops.size(); i++) {
      ZoneConstraint stop = stops.get(i);
      ZoneConstraint previous = stops.get(i - 1);
      if (stop.from().slot() > 0 || stop.from().offset() > 0) {
        slack = Math.min(slack, bounds.latest(stop.from()) - bounds.earliest(stop.from()));
      }
      long way = previous.zone().distanceTo(stop.zone());
      if (way > 0 && !previous.isEndless()) {
        slack = Math.min(slack, bounds.longestLag(previous.to(), stop.from()) - way);
      }
    }
    return slack;
  }

  /** The same bounds, with an instant put off by a random time, more often a short one. */
  TimeBounds idling(Timepoint instant, TimeBounds bounds, SplittableRandom random) {
    long soonest = bounds.earliest(instant);
    long most = Math.max(target(instant) - soonest, 0) + IDLE_MOVES * robot.terrain().longestMove();
    most = Math.min(most, bounds.latest(instant) - soonest);
    return bounds.delayed(instant, soonest + random.nextLong(random.nextLong(most + 1) + 1));
  }

  /** The stop after the longest gap, in a loop whose stops are all in one zone; else -1. */
  private int afterLongestGap(List<ZoneConstraint> stops, int anchor) {
    int found = -1;
    long longest = 0;
    long free = 0;
    for (int i = 0; i < stops.size(); i++) {
      ZoneConstraint stop = stops.get(i);
      if (i > anchor && !stop.zone().equals(stops.get(anchor).zone())) {
        return -1;
      } else if (i > anchor && target(stop.from()) - free > longest) {
        found = i;
        longest = target(stop.from()) - free;
      }
      free = Math.max(free, target(stop.to()));
    }
    return found;
  }

  private ZoneConstraint constraint(Itinerary.Stop stop) {
    Demand demand = stop.demand();
    Moment since = stop.underWayFrom();
    return new ZoneConstraint(
        demand.zone(),
        timepoint(demand.from()),
        timepoint(demand.to()),
        stop.arrives(),
        since == null ? null : timepoint(since),
        demand.stands(),
        demand.span().recurs(),
        false);
  }

  private Timepoint timepoint(Moment moment) {
    if (moment.isForever()) {
      return new Timepoint(0, Window.NEVER);
    }

    return new Timepoint(instants.indexOf(moment.instant()), moment.offset(targets.period()));
  }

  private long[] own(Floors all) {
    long[] own = new long[instants.size()];
    for (int slot = 0; slot < own.length; slot++) {
      own[slot] = all.at(instants.get(slot));
    }
    return own;
  }
}
