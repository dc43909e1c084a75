package lariat.check;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.mitl.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The arrivals of a collective run that a {@link Word} lists: all of them, or only enough to know
 * some labels at every time.
 */
final class View {

  private final List<Track> looping;

  /** Agents that are followed only as far as their loop, on which the labels no longer change. */
  private final List<Track> resting;

  private final boolean gaps;
  private final BigInteger periodicFrom;
  private final BigInteger period;
  private final @Nullable BigInteger reach;

  /** For each agent, the only visits that are listed; empty if all are. */
  private Map<Track, BitSet> marked = Map.of();

  private long lassoArrivals = -1;

  private View(View view, BigInteger lag, @Nullable BigInteger reach) {
    looping = view.looping;
    resting = view.resting;
    gaps = view.gaps;
    marked = view.marked;
    periodicFrom = view.periodicFrom.add(lag);
    period = view.period;
    this.reach = reach;
  }

  private View(List<Track> looping, List<Track> resting, boolean gaps) {
    this.looping = looping;
    this.resting = resting;
    this.gaps = gaps;
    BigInteger start = BigInteger.ZERO;
    BigInteger common = ONE;
    for (Track track : looping) {
      start = start.max(track.times[track.loopStart]);
      common = Clock.lcm(common, track.period);
    }
    for (Track track : resting) {
      start = start.max(track.times[track.loopStart].add(ONE));
    }
    periodicFrom = start;
    period = common;
    reach = null;
  }

  static View whole(List<Track> team) {
    return new View(team, List.of(), false);
  }

  /** The view that knows the given propositions of the given agents. */
  static View of(Map<Track, List<Formula.Proposition>> propositions, List<Track> team) {
    List<Track> looping = new ArrayList<>();
    List<Track> resting = new ArrayList<>();
    for (Map.Entry<Track, List<Formula.Proposition>> named : propositions.entrySet()) {
      Track track = named.getKey();
      boolean steady = true;
      for (Formula.Proposition part : named.getValue()) {
        steady = steady && track.isSteady(track.carrying(part.atom().label()), part.standing());
      }
      (steady ? resting : looping).add(track);
    }
    if (looping.isEmpty()) {
      // Somebody has to go on making positions.
      looping.add(resting.isEmpty() ? team.get(0) : resting.remove(0));
    }
    return new View(looping, resting, looping.size() < team.size());
  }

  /**
   * The same, with no arrivals but those at which one of the propositions begins, holds or ends.
   */
  static View sparse(Map<Track, List<Formula.Proposition>> propositions, List<Track> team) {
    View full = of(propositions, team);
    View view = new View(full.looping, full.resting, true);
    view.marked = new HashMap<>();
    propositions.forEach(
        (track, parts) -> {
          BitSet visits = new BitSet();
          for (Formula.Proposition part : parts) {
            track.carrying(part.atom().label()).stream()
                .forEach(visit -> visits.set(visit, visit + 2));
          }
          view.marked.put(track, visits);
        });
    return view;
  }

  /**
   * This view, with a loop that starts once a formula's past operators repeat too. If that takes
   * more than so many arrivals, windows that reach back further than a lasso are not waited for.
   */
  View steadyFor(Formula formula, Clock clock, long arrivals) {
    if (!formula.hasPast()) {
      return this;
    }
    View exact = new View(this, lag(formula, clock, null), null);
    BigInteger lasso = periodicFrom.add(period);
    return exact.lassoArrivals() <= arrivals
        ? exact
        : new View(this, lag(formula, clock, lasso), lasso);
  }

  /** How much later than the labels a formula's truth repeats. */
  private BigInteger lag(Formula formula, Clock clock, @Nullable BigInteger far) {
    BigInteger lag = BigInteger.ZERO;
    for (Formula operand : formula.operands()) {
      lag = lag.max(lag(operand, clock, far));
    }
    if (!(formula instanceof Formula.Temporal temporal) || !temporal.modality().isPast()) {
      return lag;
    }
    if (temporal.modality() == Formula.Modality.PREVIOUS) {
      return lag.add(looping.stream().map(track -> track.period).reduce(period, BigInteger::min));
    }
    Clock.Delays window = clock.window(temporal.interval());
    BigInteger endless = window.least().add(period);
    BigInteger most = window.most();
    return lag.add(
        most == null ? endless : far != null && most.compareTo(far) > 0 ? endless.max(far) : most);
  }

  /** The time from which every agent is in its loop, or that of {@link #steadyFor}. */
  BigInteger periodicFrom() {
    return periodicFrom;
  }

  /** What two views have in common exactly if they list the same arrivals. */
  List<Object> members() {
    return Arrays.asList(looping, resting, periodicFrom, reach);
  }

  boolean isWhole() {
    return !gaps;
  }

  /** How many visits the plan lists for these agents. */
  long listedVisits() {
    long count = 0;
    for (List<Track> tracks : List.of(looping, resting)) {
      for (Track track : tracks) {
        count += track.arrivals();
      }
    }
    return count;
  }

  /** How many arrivals the lasso has, or {@link Long#MAX_VALUE} if more. */
  long lassoArrivals() {
    if (lassoArrivals < 0) {
      lassoArrivals = arrivalsBefore(periodicFrom.add(period));
    }
    return lassoArrivals;
  }

  private long arrivalsBefore(BigInteger time) {
    BigInteger count = BigInteger.ZERO;
    for (Track track : looping) {
      count = count.add(track.arrivalsBefore(time));
    }
    for (Track track : resting) {
      count = count.add(track.arrivalsBefore(untilRest(track, time)));
    }
    return count.min(BigInteger.valueOf(Long.MAX_VALUE)).longValueExact();
  }

  private static BigInteger untilRest(Track track, BigInteger time) {
    return time.min(track.times[track.loopStart].add(ONE));
  }

  /** The whole of this view, through one common period. */
  Word lasso(Runnable poll) {
    Times times = timesBefore(periodicFrom.add(period), poll);
    BigInteger loopTime = times.get(times.before(periodicFrom));
    return new Word(times, loopTime, loopTime.add(period), gaps, reach);
  }

  /** A beginning of this view, with at most so many arrivals after time 0. */
  Word prefix(long arrivals, Runnable poll) {
    BigInteger end = ONE;
    while (arrivalsBefore(end.shiftLeft(1)) <= arrivals) {
      poll.run();
      end = end.shiftLeft(1);
    }
    return new Word(timesBefore(end, poll), null, end, gaps, null);
  }

  private Times timesBefore(BigInteger end, Runnable poll) {
    ArrivalMerger merger = new ArrivalMerger(poll);
    for (Track track : looping) {
      track.addArrivals(end, visits(track), merger);
    }
    for (Track track : resting) {
      track.addArrivals(untilRest(track, end), visits(track), merger);
    }
    return merger.merge();
  }

  private BitSet visits(Track track) {
    BitSet visits = marked.get(track);
    if (visits == null) {
      visits = new BitSet();
      visits.set(0, track.size());
    }
    return visits;
  }
}
