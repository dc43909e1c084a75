package lariat.motion;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import lariat.instance.Distances;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** All that one robot's route must do, in terms of that robot's own instants. */
public final class Tour {
  public final Robot robot;

  /** Where it must go, in order. */
  public final List<ZoneConstraint> stops;

  final List<ZoneConstraint> keepOuts;

  /** The regions that some keep-out closes. */
  final BitSet restricted = new BitSet();

  /** Where it may be for ever. */
  public final Zone rest;

  /** The stop as it leaves which its loop starts, or -1 if it parks; and about when that is. */
  public final int anchor;

  final int leavesBefore;
  final boolean waitsAtStart;
  final long loopStart;
  public final long period;
  private final List<ZoneConstraint> duties;
  private final IntObjectHashMap<List<ZoneConstraint>> closing = new IntObjectHashMap<>(0);
  private final int[] legs;
  private final int[] breaks;
  private final @Nullable Distances[] guides;

  /**
   * How it repeats.
   *
   * @param leavesBefore a stop before which it must have left the anchor to others, or -1
   */
  public record Loop(int anchor, int leavesBefore, long start, long period) {
    static final Loop NONE = new Loop(-1, -1, 0, 0);
  }

  /** The duties are the stops and keep-outs again, with each recurring one listed once. */
  public Tour(
      Robot robot,
      List<ZoneConstraint> stops,
      List<ZoneConstraint> keepOuts,
      List<ZoneConstraint> duties,
      Zone rest,
      Loop loop) {
    this.robot = robot;
    this.stops = stops;
    this.keepOuts = keepOuts;
    this.duties = duties;
    this.rest = rest;
    waitsAtStart = Atlas.usualWait(robot) > 0;
    anchor = loop.anchor;
    leavesBefore = loop.leavesBefore;
    loopStart = loop.start;
    period = loop.period;
    guides = new Distances[stops.size()];
    legs = new int[stops.size() + 2];
    for (int stage = 1; stage < legs.length; stage++) {
      boolean goesOn =
          stage < stops.size() && !stops.get(stage).zone().meets(stops.get(stage - 1).zone());
      legs[stage] = legs[stage - 1] + (goesOn ? 1 : 0);
    }
    breaks = new int[stops.size() + 1];
    for (int i = 0; i < stops.size(); i++) {
      breaks[i + 1] = breaks[i] + (stops.get(i).isBreak() ? 1 : 0);
    }
    keepOuts.forEach(keepOut -> keepOut.zone().outside().addTo(restricted));
  }

  /** The same with some breaks, by the indices of the stops that they come before. */
  public Tour withBreaks(Map<Integer, ZoneConstraint> added) {
    List<ZoneConstraint> all = new ArrayList<>();
    int newAnchor = -1;
    for (int i = 0; i <= stops.size(); i++) {
      if (added.containsKey(i)) {
        all.add(added.get(i));
      }
      newAnchor = i == anchor ? all.size() : newAnchor;
      all.addAll(stops.subList(i, Math.min(i + 1, stops.size())));
    }
    return new Tour(robot, all, keepOuts, duties, rest, new Loop(newAnchor, -1, loopStart, period));
  }

  /** How many of its first so many stops are no breaks. */
  int withoutBreaks(int stage) {
    return stage - breaks[stage];
  }

  /** Whether no keep-out ever closes a region. */
  public boolean isAlwaysOpen(int region) {
    return rest.contains(region) && !restricted.get(region);
  }

  /** The keep-outs of a region. A team's closures may give every robot hundreds of others. */
  List<ZoneConstraint> keepOutsOf(int region) {
    List<ZoneConstraint> found = restricted.get(region) ? closing.get(region) : List.of();
    if (found == null) {
      found = new ArrayList<>(1);
      for (ZoneConstraint keepOut : keepOuts) {
        if (!keepOut.zone().contains(region)) {
          found.add(keepOut);
        }
      }
      closing.put(region, found);
    }
    return found;
  }

  /** What guides a search to a zone, once so many stops are reached. */
  Distances distancesTo(Zone zone, int stage) {
    if (stage == stops.size()) {
      return zone.distancesSeenFrom(zone);
    }
    Distances known = guides[stage];
    if (known == null) {
      Timepoint from = stops.get(stage).from();
      // Nobody travels to a start, so zeros will do and spare a table for each robot.
      known =
          stage == 0
                  && from.slot() == 0
                  && from.offset() == 0
                  && robot.starts().equals(zone.regions())
              ? zone.sibling(robot.terrain().usable()).distances()
              : zone.distancesSeenFrom(stage == 0 ? zone : stops.get(stage - 1).zone());
      guides[stage] = known;
    }
    return known;
  }

  /** The trips from one zone to another that have begun once so many stops are reached. */
  public int legs(int stage) {
    return legs[stage];
  }

  /**
   * A route that was found for a tour with the same instants, if it also meets this one at the same
   * ticks, and those are within some bounds.
   */
  public @Nullable Commitment adopt(Commitment old, TimeBounds bounds) {
    Guide guide = old.guide().within(bounds);
    return guide == null ? null : commitment(old.route(), old.parkedFrom(), guide);
  }

  /**
   * The bounds within which a route meets every duty, read off the route itself; null if it misses
   * one at the earliest ticks of its guide.
   */
  @Nullable Commitment commitment(Route route, long parkedFrom, Guide guide) {
    TimeBounds bounds = guide.times();
    long[] earliest = new long[bounds.slots()];
    long[] latest = new long[bounds.slots()];
    Arrays.fill(earliest, -TimeBounds.FAR);
    Arrays.fill(latest, TimeBounds.FAR);
    IntArrayList sensitive = new IntArrayList();
    for (int point = 0; point <= route.last; point++) {
      if (restricted.get(route.region(point))) {
        sensitive.add(route.region(point));
      }
    }
    for (ZoneConstraint duty : duties) {
      if (isNeverBroken(duty, sensitive)) {
        continue;
      }
      for (long shift = 0; ; shift += period) {
        long from = bounds.earliest(duty.from()) + shift;
        long to = Math.min(Window.NEVER, bounds.earliest(duty.to()) + shift);
        Route.TickRange met =
            duty.stands() ? route.standing(duty.zone(), from) : route.within(duty.zone(), from);
        if (met == null
            || met.last() < to
            || (duty.arrives() && (from < 0 || route.nextArrival(from) > from))) {
          return null;
        }
        Timepoint underWay = duty.underWayFrom();
        if (underWay != null) {
          // Fixing it at its earliest tick costs little, since a position comes just before it.
          long since = bounds.earliest(underWay) + shift;
          if (route.nextArrival(since) != from) {
            return null;
          }
          earliest[underWay.slot()] =
              Math.max(earliest[underWay.slot()], since - underWay.offset() - shift);
        }
        met = duty.arrives() ? new Route.TickRange(from, from) : met;
        int start = duty.from().slot();
        int end = duty.to().slot();
        earliest[start] = Math.max(earliest[start], met.first() - duty.from().offset() - shift);
        if (met.last() < Window.NEVER) {
          latest[end] = Math.min(latest[end], met.last() - duty.to().offset() - shift);
        }
        if (!duty.recurs() || met.last() == Window.NEVER) {
          break;
        }
        if (met.first() > route.tick(route.loop)) {
          if (period % route.period() != 0) {
            return null;
          }
          break;
        }
      }
    }
    return new Commitment(route, parkedFrom, earliest, latest, guide);
  }

  /** Whether it is a keep-out of none of some regions. */
  private static boolean isNeverBroken(ZoneConstraint duty, IntArrayList regions) {
    boolean holds = !duty.zone().isSmall() && !duty.arrives() && !duty.stands();
    for (int i = 0; holds && i < regions.size(); i++) {
      holds = duty.zone().contains(regions.get(i));
    }
    return holds;
  }
}
