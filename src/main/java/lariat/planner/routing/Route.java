package lariat.planner.routing;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.model.TimedRun;
import lariat.planner.schedule.TemporalNetwork;
import lariat.smt.GiveUpException;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * A robot's lasso, as visits: it enters a region, waits there as often as fits, and moves to the
 * next. The last visit repeats the first of the loop.
 */
public final class Route {
  /** A longer run could be neither printed nor checked. */
  private static final int MOST_STEPS = 2_000_000;

  private final Robot robot;
  private final int[] regions;
  private final long[] entered;
  private final int loop;
  private final int last;

  /** The ticks from one to another, both included. */
  record TickRange(long first, long last) {}

  Route(Robot robot, int[] regions, long[] entered, int loop) {
    this.robot = robot;
    this.regions = regions;
    this.entered = entered;
    this.loop = loop;
    last = regions.length - 1;
  }

  public long loopStart() {
    return entered[loop];
  }

  public long period() {
    return entered[last] - entered[loop];
  }

  /** The run, with every wait written out. */
  public TimedRun run() {
    IntArrayList path = new IntArrayList();
    int loopStart = 0;
    for (int visit = 0; visit < last; visit++) {
      loopStart = visit == loop ? path.size() : loopStart;
      long waited = departure(visit) - entered[visit];
      long waits = waited == 0 ? 0 : waited / Atlas.waitAt(robot, regions[visit]);
      if (path.size() + waits > MOST_STEPS) {
        throw new GiveUpException("a run would need more than " + MOST_STEPS + " steps");
      }
      for (long step = 0; step <= waits; step++) {
        path.add(regions[visit]);
      }
    }
    path.add(regions[last]);
    return robot.lasso(path.toArray(), loopStart);
  }

  /** The region in which it arrives at each tick up to a last one, or -1 where it does not. */
  public int[] arrivals(int lastTick) {
    int[] arrivals = new int[lastTick + 1];
    Arrays.setAll(arrivals, tick -> arrivesAt(tick) ? regions[visitAt(folded(tick))] : -1);
    return arrivals;
  }

  boolean arrivesAt(long tick) {
    long folded = folded(tick);
    int visit = visitAt(folded);
    long waited = folded - entered[visit];
    return waited == 0
        || (waited > 0
            && folded <= departure(visit)
            && waited % Atlas.waitAt(robot, regions[visit]) == 0);
  }

  /** All the time round a tick that it spends in a zone; null if it is not there at the tick. */
  @Nullable TickRange within(Zone zone, long tick) {
    boolean loopInside = true;
    for (int visit = loop; visit < last && loopInside; visit++) {
      loopInside = zone.contains(regions[visit]);
    }
    long folded = folded(tick);
    int length = last - loop;
    long first = visitAt(folded) + (loopInside ? 0 : (tick - folded) / period() * length);
    if (!zone.contains(region(first))) {
      return null;
    }
    long next = first;
    while (zone.contains(region(next)) && !(loopInside && next >= loop)) {
      next++;
    }
    while (first > 0 && zone.contains(region(first - 1))) {
      first--;
    }
    // Nothing happens before time 0, so whatever is asked of that time is met.
    return new TickRange(
        first == 0 ? -TemporalNetwork.FAR : start(first),
        zone.contains(region(next)) ? Window.NEVER : start(next) - 1);
  }

  /** Like {@link #within}, for the time from its arrival in one region until it sets out again. */
  @Nullable TickRange standing(Zone zone, long tick) {
    int region = regions[visitAt(folded(tick))];
    TickRange there = zone.contains(region) ? within(zone.sibling(region), tick) : null;
    if (there == null || there.last() == Window.NEVER) {
      return there;
    }
    long arrival = there.last() + 1;
    int move = robot.graph().move(region, regions[visitAt(folded(arrival))]);
    long departure = arrival - robot.terrain().ticks(move);
    return tick <= departure ? new TickRange(there.first(), departure) : null;
  }

  /** What it holds up to a tick. A robot that parks holds all regions of its loop for ever. */
  List<Booking> bookings(boolean parks, long horizon) {
    List<Booking> bookings = new ArrayList<>();
    boolean rests = parks || last - loop == 1;
    int origin = -1;
    for (long visit = 0; rests ? visit < last : start(visit) <= horizon; visit++) {
      int region = region(visit);
      long from = start(visit);
      if (region == origin) {
        Booking before = bookings.remove(bookings.size() - 1);
        from = before.from();
        origin = before.origin();
      }
      long until = rests && visit >= loop ? Window.NEVER : start(visit + 1);
      bookings.add(new Booking(region, from, until, origin));
      origin = region;
    }
    return bookings;
  }

  private int region(long visit) {
    return regions[visit < last ? (int) visit : loop + (int) ((visit - loop) % (last - loop))];
  }

  private long start(long visit) {
    long turns = visit < last ? 0 : (visit - loop) / (last - loop);
    return entered[(int) (visit - turns * (last - loop))] + turns * period();
  }

  private long folded(long tick) {
    return tick < entered[last] ? tick : loopStart() + (tick - loopStart()) % period();
  }

  private int visitAt(long folded) {
    int found = Arrays.binarySearch(entered, folded);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  private long departure(int visit) {
    int move = robot.graph().move(regions[visit], regions[visit + 1]);
    return entered[visit + 1] - robot.terrain().ticks(move);
  }
}
