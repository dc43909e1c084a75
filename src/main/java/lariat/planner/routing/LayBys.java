package lariat.planner.routing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.motion.Timepoint;
import lariat.motion.Tour;
import lariat.motion.ZoneConstraint;
import lariat.planner.demand.Reading;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Robots that pass their spare time at their stops wall each other in where those lie close. So
 * such a robot takes its breaks in a <em>lay-by</em> of its own that the others can get round, like
 * the endpoints of a well-formed map (Čáp and others, 2015).
 */
final class LayBys {
  private static final int NOBODY = -1;
  private static final int SEVERAL = -2;

  /** A region is crowded if others idle in it, or in a quarter of those within two moves. */
  private static final int CROWDED_SHARE = 4;

  /** Lay-bys lie further apart than this, since two that touch at a corner begin a wall. */
  private static final int NEAR = 2;

  /** The moves that a robot has in hand at each end of a break, besides half of its way. */
  private static final int MARGIN = 6;

  /** The regions that are searched for a lay-by, and for the way round one. */
  private static final int MOST_CANDIDATES = 2000;

  private static final int MOST_ROUND = 24;

  private final Instance instance;

  /** For each place, who would idle there. */
  private final IntIntHashMap idlers = new IntIntHashMap();

  /** The places of lay-bys and of robots that must park. */
  private final BitSet taken = new BitSet();

  /** The places that are found to be no lay-by, or are too near to one. */
  private final BitSet unfit = new BitSet();

  private LayBys(Instance instance) {
    this.instance = instance;
  }

  /** Gives breaks to the robots of a fleet that need them. */
  static void addBreaks(Instance instance, List<RobotAgenda> parts, Runnable poll) {
    if (Reading.isFleet(instance) && instance.avoidsCollisions()) {
      LayBys layBys = new LayBys(instance);
      parts.forEach(part -> layBys.noteIdling(part.tour));
      for (RobotAgenda part : parts) {
        poll.run();
        Map<Integer, ZoneConstraint> breaks = layBys.breaks(part);
        part.withBreaks = breaks.isEmpty() ? part.tour : part.tour.withBreaks(breaks);
      }
    }
  }

  /** Has a spare core work out the ways to the lay-bys of some tours. No route depends on it. */
  @SuppressWarnings("FutureReturnValueIgnored")
  static void prefetch(List<Tour> tours) {
    List<Zone> spots =
        tours.stream()
            .flatMap(tour -> tour.stops.stream())
            .filter(ZoneConstraint::isBreak)
            .map(ZoneConstraint::zone)
            .toList();
    if (!spots.isEmpty() && Runtime.getRuntime().availableProcessors() > 1) {
      // Whatever fails here fails in the router too, which reports it.
      ForkJoinPool.commonPool().submit(() -> spots.forEach(Zone::prefetch));
    }
  }

  /** The stops of its loop, or else the last. */
  private static List<ZoneConstraint> haunts(Tour tour) {
    int size = tour.stops.size();
    return tour.stops.subList(tour.anchor >= 0 ? tour.anchor : Math.max(0, size - 1), size);
  }

  private void noteIdling(Tour tour) {
    int robot = tour.robot.index();
    for (ZoneConstraint stop : haunts(tour)) {
      int place = stop.zone().isSmall() ? instance.place(tour.robot, stop.zone().first()) : -1;
      if (place >= 0) {
        idlers.put(place, idlers.getOrDefault(place, robot) == robot ? robot : SEVERAL);
        if (stop.isEndless() && stop.zone().size() == 1) {
          taken.set(place);
        }
      }
    }
  }

  /** By the indices of the stops that they come before. A robot that parks does so in its last. */
  private Map<Integer, ZoneConstraint> breaks(RobotAgenda part) {
    Tour tour = part.tour;
    long margin = MARGIN * tour.robot.terrain().longestMove();
    Map<Integer, ZoneConstraint> breaks = new HashMap<>();
    Zone layBy = null;
    long free = 0;
    for (int i = 1; i < tour.stops.size() + (tour.anchor < 0 ? 1 : 0); i++) {
      Zone last = tour.stops.get(i - 1).zone();
      free = Math.max(free, part.target(tour.stops.get(i - 1).to()));
      ZoneConstraint next = i < tour.stops.size() ? tour.stops.get(i) : null;
      Zone haunt = next == null ? last : next.zone();
      long spare = (next == null ? Window.NEVER : part.target(next.from())) - free - 2 * margin;
      if (spare <= last.distanceTo(haunt)
          || !haunt.isSmall()
          || haunts(tour).stream().noneMatch(stop -> stop.zone().equals(haunt))
          || !isCrowded(tour.robot, haunt.first())) {
        continue;
      }
      Zone spot = layBy != null && isWithin(spare, last, layBy, haunt) ? layBy : find(tour, haunt);
      if (spot != null && isWithin(spare, last, spot, haunt)) {
        layBy = spot;
        take(tour.robot, spot.first());
        long back = spot.distanceTo(haunt) * 3 / 2 + margin;
        Timepoint to =
            next == null
                ? new Timepoint(0, Window.NEVER)
                : new Timepoint(next.from().slot(), next.from().offset() - back);
        Timepoint from = new Timepoint(0, free + spot.distanceTo(last));
        breaks.put(i, ZoneConstraint.stay(spot, from, to, true));
      }
    }
    return breaks;
  }

  /** The way to the lay-by is taken for the way back, which needs no table of its own. */
  private static boolean isWithin(long ticks, Zone from, Zone layBy, Zone to) {
    long way = Math.min(Window.NEVER, layBy.distanceTo(from) + layBy.distanceTo(to));
    return way + way / 2 < ticks;
  }

  private void take(Robot robot, int region) {
    taken.set(instance.place(robot, region));
    for (int near : around(robot, region, NEAR).toArray()) {
      if (instance.place(robot, near) >= 0) {
        unfit.set(instance.place(robot, near));
      }
    }
  }

  /** The lay-by that is the fewest moves from a stop, or null. */
  private @Nullable Zone find(Tour tour, Zone stop) {
    Robot robot = tour.robot;
    IntArrayList found = IntArrayList.from(stop.first());
    BitSet seen = new BitSet();
    for (int i = 0; i < Math.min(found.size(), MOST_CANDIDATES); i++) {
      int region = found.get(i);
      int place = instance.place(robot, region);
      if (place >= 0 && !unfit.get(place) && tour.isAlwaysOpen(region)) {
        if (Atlas.waitAt(robot, region) > 0
            && !idlers.containsKey(place)
            && !isCrowded(robot, region)
            && canBePassed(robot, region)) {
          return stop.sibling(region);
        }
        unfit.set(place);
      }
      for (int move : robot.terrain().moves(region)) {
        int next = robot.graph().target(move);
        if (!seen.get(next) && tour.rest.contains(next)) {
          seen.set(next);
          found.add(next);
        }
      }
    }
    return null;
  }

  private boolean isCrowded(Robot robot, int region) {
    int[] near = around(robot, region, NEAR).toArray();
    int others = 0;
    for (int one : near) {
      int idler = idlers.getOrDefault(instance.place(robot, one), NOBODY);
      if (idler != NOBODY && idler != robot.index()) {
        others += one == region ? near.length : 1;
      }
    }
    return others >= Math.max(2, (near.length + 1) / CROWDED_SHARE);
  }

  /** Whether a short way leads from one of a region's neighbours to all others without it. */
  private boolean canBePassed(Robot robot, int region) {
    IntArrayList neighbours = around(robot, region, 1);
    IntArrayList found = IntArrayList.from(region, neighbours.get(neighbours.size() - 1));
    int missing = neighbours.size() - 2;
    for (int i = 1; i < Math.min(found.size(), MOST_ROUND) && missing > 0; i++) {
      for (int move : robot.terrain().moves(found.get(i))) {
        int next = robot.graph().target(move);
        int place = instance.place(robot, next);
        if ((place < 0 || !taken.get(place)) && !found.contains(next)) {
          found.add(next);
          missing -= neighbours.contains(next) ? 1 : 0;
        }
      }
    }
    return missing == 0;
  }

  /** A region, and then those within so many moves from it. */
  private static IntArrayList around(Robot robot, int region, int moves) {
    IntArrayList found = IntArrayList.from(region);
    for (int step = 0, i = 0; step < moves; step++) {
      for (int end = found.size(); i < end; i++) {
        for (int move : robot.terrain().moves(found.get(i))) {
          if (!found.contains(robot.graph().target(move))) {
            found.add(robot.graph().target(move));
          }
        }
      }
    }
    return found;
  }
}
