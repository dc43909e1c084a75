package lariat.motion;

import java.util.ArrayList;
import java.util.List;
import lariat.instance.Window;
import org.jspecify.annotations.Nullable;

/**
 * How far a partial route has got with its tour. Each step returns null if the tour forbids it.
 *
 * @param stage the number of stops reached
 * @param staying the stops that it has reached and not yet left
 * @param loopRegion where its loop starts, or -1 before that
 */
record TourState(
    Tour tour,
    int stage,
    List<ZoneConstraint> staying,
    TimeBounds bounds,
    int loopRegion,
    long loopStart) {
  TourState(Tour tour, TimeBounds bounds) {
    this(tour, 0, List.of(), bounds, -1, 0);
  }

  boolean isThrough() {
    return stage == tour.stops.size();
  }

  ZoneConstraint next() {
    return tour.stops.get(stage);
  }

  /** Whether what it does now may be done again in every turn. */
  boolean isInLoop() {
    return tour.anchor >= 0 && stage > tour.anchor;
  }

  /** The tick at which its loop must close, or {@link Window#NEVER}. */
  long loopEnd() {
    return loopRegion < 0 ? Window.NEVER : loopStart + tour.period;
  }

  /** Begins the next stop, in whose zone the robot has been since a tick. */
  @Nullable TourState stay(long entered) {
    TimeBounds left = notBefore(entered);
    List<ZoneConstraint> more = new ArrayList<>(staying);
    more.add(next());
    return left == null ? null : new TourState(tour, stage + 1, more, left, loopRegion, loopStart);
  }

  private @Nullable TimeBounds notBefore(long tick) {
    return tick == 0 || next().isBreak() ? bounds : bounds.notBefore(next().from(), tick);
  }

  /** Meets the next stop by an arrival at a tick, from a move that began at another. */
  @Nullable TourState arrive(long tick, long setOut) {
    TimeBounds left = bounds.at(next().from(), tick);
    Timepoint underWay = next().underWayFrom();
    left = left == null || underWay == null ? left : left.notBefore(underWay, setOut + 1);
    return left == null
        ? null
        : new TourState(tour, stage + 1, staying, left, loopRegion, loopStart);
  }

  /**
   * The first tick at which a move of so many ticks may reach a region, for the stays that end with
   * that.
   */
  long released(int region, long ticks) {
    long tick = 0;
    for (int i = 0; i < staying.size(); i++) {
      ZoneConstraint stay = staying.get(i);
      if (stay.endsAt(region)) {
        tick = Math.max(tick, bounds.earliest(stay.to()) + stay.lead(ticks));
      }
    }
    return tick;
  }

  /** The first tick at which the robot may have left the region that it must stay in. */
  long heldUntil() {
    long tick = 0;
    for (int i = 0; i < staying.size(); i++) {
      if (staying.get(i).zone().size() == 1 || staying.get(i).stands()) {
        tick = Math.max(tick, bounds.earliest(staying.get(i).to()) + 1);
      }
    }
    return Math.min(tick, Window.NEVER);
  }

  /**
   * Ends the stays that a move of so many ticks leaves behind, if it enters a region at a tick.
   *
   * @param wait the ticks of one wait where it sets out
   */
  @Nullable TourState enter(int region, long tick, long ticks, long wait) {
    if (staying.isEmpty()) {
      return this;
    }
    TimeBounds left = bounds;
    List<ZoneConstraint> still = new ArrayList<>(0);
    for (ZoneConstraint stay : staying) {
      if (!stay.endsAt(region)) {
        still.add(stay);
      } else if (left != null && !stay.isBreak()) {
        left = left.notAfter(stay.to(), tick - stay.lead(ticks));
      }
    }
    for (int i = staying.size() - 1; i >= 0 && left != null; i--) {
      left =
          staying.get(i).arrives()
              ? atOneOfTheWaits(staying.get(i).from(), left, tick - ticks, wait)
              : left;
    }
    if (left == null) {
      return null;
    }
    return still.size() == staying.size()
        ? this
        : new TourState(tour, stage, still, left, loopRegion, loopStart);
  }

  /**
   * Fixes a point at the first arrival that will do, or the last if the next stop gains by that.
   */
  private @Nullable TimeBounds atOneOfTheWaits(
      Timepoint point, TimeBounds open, long setOut, long wait) {
    long first = open.earliest(point) + Math.floorMod(setOut - open.earliest(point), wait);
    long last = open.latest(point) - Math.floorMod(open.latest(point) - setOut, wait);
    TimeBounds early = open.at(point, first);
    // In the next turn of a loop, the stops of this visit must come in the same order.
    boolean returns =
        tour.anchor >= 0 && !isThrough() && next().zone().equals(tour.stops.get(stage - 1).zone());
    TimeBounds late =
        early == null || first == last || isThrough() || returns ? null : open.at(point, last);
    return late != null && early != null && late.latest(next().from()) > early.latest(next().from())
        ? late
        : early;
  }

  /** Starts the loop with a move that begins at a tick, if it is due and has not started. */
  TourState depart(int region, long tick) {
    return isInLoop() && loopRegion < 0
        ? new TourState(tour, stage, staying, bounds, region, tick)
        : this;
  }

  /**
   * Holds a region from a tick until just before another. A keep-out of it is over by then if it
   * can be, and else has not begun.
   *
   * @param nextStop the first tick at which the robot can be at its next stop
   */
  @Nullable TourState hold(int region, long from, long until, long nextStop) {
    if (!tour.restricted.get(region)) {
      return this;
    }
    if (isInLoop() && !tour.rest.contains(region)) {
      return null;
    }
    TimeBounds left = isThrough() ? bounds : notBefore(nextStop);
    for (ZoneConstraint keepOut : tour.keepOutsOf(region)) {
      if (left != null) {
        left =
            left.earliest(keepOut.to()) < from
                ? left.notAfter(keepOut.to(), from - 1)
                : left.notBefore(keepOut.from(), until);
      }
    }
    if (left == null) {
      return null;
    }
    return left.equals(bounds)
        ? this
        : new TourState(tour, stage, staying, left, loopRegion, loopStart);
  }

  /** The number of keep-outs of a region that can be over at a tick. */
  int keepOutsOver(int region, long tick) {
    int over = 0;
    List<ZoneConstraint> keepOuts = tour.keepOutsOf(region);
    for (int i = 0; i < keepOuts.size(); i++) {
      over += bounds.earliest(keepOuts.get(i).to()) < tick ? 1 : 0;
    }
    return over;
  }

  /** The last tick at which the next stop may begin, and each after it in the same zone. */
  long latestVisit() {
    long latest = Window.NEVER;
    for (int i = stage;
        i < tour.stops.size() && tour.stops.get(i).zone().equals(next().zone());
        i++) {
      ZoneConstraint stop = tour.stops.get(i);
      latest = Math.min(latest, bounds.latest(stop.isBreak() ? stop.to() : stop.from()));
    }
    return latest;
  }

  /** The fewest ticks that any arrival of its next visit may still fall on. */
  long narrowestArrival() {
    long width = Window.NEVER;
    for (int i = stage;
        i < tour.stops.size() && tour.stops.get(i).zone().meets(next().zone());
        i++) {
      ZoneConstraint stop = tour.stops.get(i);
      if (stop.arrives()) {
        width = Math.min(width, bounds.latest(stop.from()) - bounds.earliest(stop.from()) + 1);
      }
    }
    return width;
  }

  /** A tick after which the tour gives no reason to let more time pass. */
  long lastWait() {
    long last = loopRegion < 0 ? 0 : loopEnd();
    for (List<ZoneConstraint> constraints : List.of(tour.stops, tour.keepOuts)) {
      for (ZoneConstraint constraint : constraints) {
        last =
            Math.max(
                last,
                bounds.earliest(constraint.isEndless() ? constraint.from() : constraint.to()));
      }
    }
    return last;
  }
}
