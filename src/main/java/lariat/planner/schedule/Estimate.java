package lariat.planner.schedule;

import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.planner.demand.Candidates;
import lariat.planner.demand.Claim;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Handling;
import lariat.planner.demand.Instants;
import lariat.space.Zone;

/**
 * What it would cost a robot to serve an order, from its own line alone. It takes one pass and
 * changes nothing, so a whole fleet can be ranked and only the best few tried in earnest.
 */
final class Estimate {
  private final Line line;
  private final Timing timing;
  private final Instants instants;
  private final int haste;

  /**
   * For each stay, the latest start that the later ones leave it, and the time spent waiting for
   * them.
   */
  private final long[] latest;

  private final long[] idle;

  /** For each stay, the way to it from the one before. */
  private final long[] ways;

  /** A stop of the order. */
  private record Visit(Zone zone, long opens, long closes, long takes) {}

  Estimate(Line line, Timing timing, Instants instants, int haste) {
    this.line = line;
    this.timing = timing;
    this.instants = instants;
    this.haste = haste;
    latest = new long[line.size()];
    idle = new long[line.size()];
    ways = new long[line.size()];
    for (int i = line.size() - 1; i >= 0; i--) {
      Claim stay = line.at(i);
      Demand demand = stay.demand();
      latest[i] = instants.latest(demand.from());
      if (i + 1 < line.size() && stay.conflictsWith(line.at(i + 1))) {
        ways[i + 1] = Line.way(stay.zone(), line.at(i + 1).zone());
        long next = timing.at(line.at(i + 1).demand().from());
        idle[i] = idle[i + 1] + Math.max(0, next - timing.at(demand.to()) - ways[i + 1]);
        latest[i] = Math.min(latest[i], latest[i + 1] - ways[i + 1] - leastLength(demand));
      }
    }
  }

  /**
   * About the cost of the cheapest insertion; {@link Window#NEVER} if windows or loads leave none.
   */
  long of(Candidates order, Robot robot, long capacity) {
    Handling first = order.stops().get(0);
    Visit from = visit(order, first, robot);
    Visit to = visit(order, order.stops().get(order.stops().size() - 1), robot);
    long trip = Line.way(from.zone, to.zone);
    long handled = order.stops().size() > 1 ? from.takes : 0;
    long least = Window.NEVER;
    long earlierPickUp = Window.NEVER;
    long aboard = first.load();
    for (int slot = 1; slot <= line.size(); slot++) {
      Handling passed = line.at(slot - 1).demand().handling();
      aboard += passed == null ? 0 : passed.change();
      if (aboard > capacity) {
        earlierPickUp = Window.NEVER;
        continue;
      }
      if (earlierPickUp < Window.NEVER) {
        long way = Line.way(line.at(slot - 1).zone(), to.zone);
        least = Math.min(least, cost(slot, to, arrival(slot, to, way), earlierPickUp + way));
      }
      long way = Line.way(line.at(slot - 1).zone(), from.zone);
      long start = arrival(slot, from, way);
      if (start <= from.closes) {
        least =
            Math.min(least, cost(slot, to, Math.max(to.opens, start + handled + trip), way + trip));
        if (slot < line.size() && delay(slot, from, start) < Window.NEVER) {
          earlierPickUp = Math.min(earlierPickUp, way + onward(slot, from) - ways[slot]);
        }
      }
    }
    return least;
  }

  private Visit visit(Candidates order, Handling stop, Robot robot) {
    return new Visit(
        order.roughZone(stop, robot),
        Math.max(instants.earliest(stop.start()), timing.at(stop.start())),
        instants.latest(stop.start()),
        stop.call().takes().longValue());
  }

  private long arrival(int slot, Visit visit, long way) {
    Demand before = line.at(slot - 1).demand();
    return Math.max(
        visit.opens, timing.at(mayOverlap(before, way) ? before.from() : before.to()) + way);
  }

  /** With the last stop in a slot, after so much added travel. */
  private long cost(int slot, Visit last, long start, long travel) {
    if (start > last.closes) {
      return Window.NEVER;
    }
    if (slot == line.size()) {
      return travel + haste * start;
    }
    long delay = delay(slot, last, start);
    if (delay == Window.NEVER) {
      return Window.NEVER;
    }
    Demand pushed = line.at(delay > idle[slot] ? line.size() - 1 : slot).demand();
    long end = delay > 0 ? timing.at(pushed.from()) + Math.max(0, delay - idle[slot]) : start;
    return travel + onward(slot, last) - ways[slot] + haste * end;
  }

  /** By how much a visit puts off the stay after it; {@link Window#NEVER} if that is too much. */
  private long delay(int slot, Visit visit, long start) {
    Demand next = line.at(slot).demand();
    long way = onward(slot, visit);
    long arrival = start + visit.takes + way;
    return mayOverlap(next, way)
        ? 0
        : arrival > latest[slot] ? Window.NEVER : arrival - timing.at(next.from());
  }

  private long onward(int slot, Visit visit) {
    return Line.way(visit.zone, line.at(slot).zone());
  }

  private static boolean mayOverlap(Demand stay, long way) {
    return way == 0 && stay.handling() == null;
  }

  private static long leastLength(Demand stay) {
    return stay.from().instant() == stay.to().instant()
        ? stay.to().ticks() - stay.from().ticks()
        : 0;
  }
}
