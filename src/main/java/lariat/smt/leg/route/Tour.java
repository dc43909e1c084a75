package lariat.smt.leg.route;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.smt.leg.demand.Atlas;
import lariat.smt.leg.demand.Demand;
import lariat.smt.leg.demand.Moment;
import lariat.smt.leg.demand.Zone;
import lariat.smt.leg.schedule.Agenda;
import lariat.smt.leg.schedule.Itinerary;
import lariat.smt.leg.schedule.TemporalNetwork;
import org.jspecify.annotations.Nullable;

/** One robot's itinerary over its own instants alone, which keeps each step of a search cheap. */
final class Tour {
  final Robot robot;
  final long period;
  final Zone rest;
  final int anchor;
  final List<Claim> stops = new ArrayList<>();
  final List<Claim> keepOuts = new ArrayList<>();

  /** The regions that some keep-out closes. */
  final BitSet restricted = new BitSet();

  private final Agenda agenda;
  private final List<Claim> duties = new ArrayList<>();
  private final IntArrayList instants = IntArrayList.from(0);
  private final long[][] lags;

  Tour(Robot robot, Agenda agenda) {
    this.robot = robot;
    this.agenda = agenda;
    period = agenda.targets().period();
    Itinerary itinerary = agenda.itinerary(robot);
    rest = itinerary.rest();
    anchor = itinerary.anchor();
    itinerary.duties().forEach(duty -> duties.add(claim(duty.demand(), duty.arrives())));
    itinerary.stops().forEach(stop -> stops.add(claim(stop.demand(), stop.arrives())));
    for (Demand keepOut : itinerary.keepOuts()) {
      keepOuts.add(claim(keepOut, false));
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
  long target(Mark mark) {
    return agenda.targets().at(instants.get(mark.slot())) + mark.offset();
  }

  /** The ticks in any range of which it can be at a stop, as far as its start shows. */
  long grain() {
    long wait = Atlas.usualWait(robot);
    if (wait == 0) {
      return 2 * robot.terrain().longestMove();
    }
    return stops.stream().anyMatch(Claim::arrives) ? wait : 1;
  }

  /** Its share of some bounds on all instants. */
  Leeway leeway(long[] earliest, long[] latest) {
    return new Leeway(lags, own(earliest), own(latest));
  }

  /**
   * The bounds within which a route meets every duty, read off the route itself; null if it misses
   * one at the earliest ticks of a leeway.
   */
  @Nullable Commitment commitment(Route route, Leeway leeway) {
    long[] earliest = new long[slots()];
    long[] latest = new long[slots()];
    Arrays.fill(earliest, -TemporalNetwork.FAR);
    Arrays.fill(latest, TemporalNetwork.FAR);
    for (Claim duty : duties) {
      for (long shift = 0; ; shift += period) {
        long from = leeway.earliest(duty.from()) + shift;
        long to = Math.min(Window.NEVER, leeway.earliest(duty.to()) + shift);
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

  private Claim claim(Demand demand, boolean arrives) {
    return new Claim(
        demand.zone(),
        mark(demand.from()),
        mark(demand.to()),
        arrives,
        demand.stands(),
        demand.span().recurs());
  }

  private Mark mark(Moment moment) {
    if (moment.isForever()) {
      return new Mark(0, Window.NEVER);
    }
    if (!instants.contains(moment.instant())) {
      instants.add(moment.instant());
    }
    return new Mark(instants.indexOf(moment.instant()), moment.offset(period));
  }

  private long[] own(long[] all) {
    long[] own = new long[instants.size()];
    for (int slot = 0; slot < own.length; slot++) {
      own[slot] = all[instants.get(slot)];
    }
    return own;
  }
}
