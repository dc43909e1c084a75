package lariat.planner.routing;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Moment;
import lariat.planner.schedule.Agenda;
import lariat.planner.schedule.Itinerary;
import lariat.planner.schedule.TemporalNetwork;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** One robot's itinerary over its own instants alone, which keeps each step of a search cheap. */
final class Tour {
  final Robot robot;
  final long period;
  final Zone rest;
  final int anchor;
  final List<ZoneConstraint> stops = new ArrayList<>();
  final List<ZoneConstraint> keepOuts = new ArrayList<>();

  /** The regions that some keep-out closes. */
  final BitSet restricted = new BitSet();

  private final Agenda agenda;
  private final List<ZoneConstraint> duties = new ArrayList<>();
  private final IntArrayList instants = IntArrayList.from(0);
  private final long[][] lags;

  Tour(Robot robot, Agenda agenda) {
    this.robot = robot;
    this.agenda = agenda;
    period = agenda.targets().period();
    Itinerary itinerary = agenda.itinerary(robot);
    rest = itinerary.rest();
    anchor = itinerary.anchor();
    itinerary.duties().forEach(duty -> duties.add(constraint(duty.demand(), duty.arrives())));
    itinerary.stops().forEach(stop -> stops.add(constraint(stop.demand(), stop.arrives())));
    for (Demand keepOut : itinerary.keepOuts()) {
      keepOuts.add(constraint(keepOut, false));
      restricted.or(keepOut.zone().outside().regions());
    }
    lags = new long[instants.size()][];
    for (int slot = 0; slot < lags.length; slot++) {
      lags[slot] = own(agenda.network().lagsFrom(instants.get(slot)));
    }
  }

  /** The number of its instants, time 0 among them. */
  int slots() {
    return instants.size();
  }

  int instant(int slot) {
    return instants.get(slot);
  }

  /** The tick that the schedule aims at. */
  long target(Timepoint point) {
    return agenda.targets().at(instants.get(point.slot())) + point.offset();
  }

  /** The ticks in any range of which it can be at a stop, as far as its start shows. */
  long grain() {
    long wait = Atlas.usualWait(robot);
    if (wait == 0) {
      return 2 * robot.terrain().longestMove();
    }
    return stops.stream().anyMatch(ZoneConstraint::arrives) ? wait : 1;
  }

  /** Its share of some bounds on all instants. */
  TimeBounds bounds(long[] earliest, long[] latest) {
    return new TimeBounds(lags, own(earliest), own(latest));
  }

  /**
   * The bounds within which a route meets every duty, read off the route itself; null if it misses
   * one at the earliest ticks of a bounds.
   */
  @Nullable Commitment commitment(Route route, TimeBounds bounds) {
    long[] earliest = new long[slots()];
    long[] latest = new long[slots()];
    Arrays.fill(earliest, -TemporalNetwork.FAR);
    Arrays.fill(latest, TemporalNetwork.FAR);
    for (ZoneConstraint duty : duties) {
      for (long shift = 0; ; shift += period) {
        long from = bounds.earliest(duty.from()) + shift;
        long to = Math.min(Window.NEVER, bounds.earliest(duty.to()) + shift);
        Route.TickRange met =
            duty.stands() ? route.standing(duty.zone(), from) : route.within(duty.zone(), from);
        if (met == null || met.last() < to || (duty.arrives() && !route.arrivesAt(from))) {
          return null;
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
        if (met.first() > route.loopStart()) {
          if (period % route.period() != 0) {
            return null;
          }
          break;
        }
      }
    }
    return new Commitment(route, earliest, latest);
  }

  private ZoneConstraint constraint(Demand demand, boolean arrives) {
    return new ZoneConstraint(
        demand.zone(),
        mark(demand.from()),
        mark(demand.to()),
        arrives,
        demand.stands(),
        demand.span().recurs());
  }

  private Timepoint mark(Moment moment) {
    if (moment.isForever()) {
      return new Timepoint(0, Window.NEVER);
    }
    if (!instants.contains(moment.instant())) {
      instants.add(moment.instant());
    }
    return new Timepoint(instants.indexOf(moment.instant()), moment.offset(period));
  }

  private long[] own(long[] all) {
    long[] own = new long[instants.size()];
    for (int slot = 0; slot < own.length; slot++) {
      own[slot] = all[instants.get(slot)];
    }
    return own;
  }
}
