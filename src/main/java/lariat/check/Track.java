package lariat.check;

import com.carrotsearch.hppc.IntArrayList;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import lariat.model.Agent;
import lariat.model.TimedRun;
import lariat.model.Visit;
import org.jspecify.annotations.Nullable;

/**
 * One agent's run, in ticks. Its listed visits are the prefix and the first turn of the loop, with
 * each series of equal waits as one step.
 */
final class Track {
  final Agent agent;
  final String[] regions;
  final BigInteger[] times;
  final int loopStart;
  final BigInteger period;

  /** The position in the run of each listed visit, and of the one that begins the second turn. */
  private final int[] positions;

  private final Map<String, IntArrayList> visitsTo = new HashMap<>();

  Track(Agent agent, TimedRun run, Clock clock) {
    this.agent = agent;
    IntArrayList listed = IntArrayList.from(0);
    for (int position = 0; position < run.prefix().size() + run.loop().size(); ) {
      position = (int) run.afterWaits(position);
      listed.add(position);
    }
    positions = listed.toArray();
    loopStart = listed.indexOf(run.prefix().size());
    period = clock.ticks(run.period());
    regions = new String[positions.length - 1];
    times = new BigInteger[regions.length];
    for (int i = 0; i < regions.length; i++) {
      Visit visit = run.visit(positions[i]);
      regions[i] = visit.region();
      times[i] = clock.ticks(visit.time());
      visitsTo.computeIfAbsent(regions[i], unused -> new IntArrayList()).add(i);
    }
  }

  int size() {
    return times.length;
  }

  /** The listed visit that a position of the infinite run repeats. */
  int listed(int position) {
    return position < size() ? position : loopStart + (position - loopStart) % (size() - loopStart);
  }

  BigInteger time(int position) {
    if (position < size()) {
      return times[position];
    }
    int turn = (position - loopStart) / (size() - loopStart);
    return times[listed(position)].add(period.multiply(BigInteger.valueOf(turn)));
  }

  /** How long each of the equal moves takes that lead to a visit, which is not the start. */
  BigInteger stepTo(int visit) {
    BigInteger all = time(visit).subtract(time(visit - 1));
    int moves = movesTo(visit);
    return moves == 1 ? all : all.divide(BigInteger.valueOf(moves));
  }

  private int movesTo(int visit) {
    int before = listed(visit - 1);
    return positions[before + 1] - positions[before];
  }

  /** Where a listed visit stands in the run, with every wait counted. */
  int positionOf(int visit) {
    return positions[visit];
  }

  /** How many arrivals the prefix and one turn have, with the end of every wait. */
  int arrivals() {
    return positions[size()];
  }

  /** How many arrivals of the infinite run come before a time. */
  BigInteger arrivalsBefore(BigInteger time) {
    BigInteger turns = time.subtract(times[loopStart]).max(BigInteger.ZERO).divide(period);
    BigInteger folded = time.subtract(turns.multiply(period));
    int next = Times.firstAtLeast(times, folded);
    BigInteger count = BigInteger.valueOf(positions[next]);
    if (next > 0) {
      count = count.subtract(time(next).subtract(folded).divide(stepTo(next)));
    }
    return count.add(turns.multiply(BigInteger.valueOf(arrivals() - positions[loopStart])));
  }

  /**
   * Adds the arrivals of the infinite run that come before a time, which is after 0.
   *
   * @param visits the listed visits whose arrivals and waits are wanted
   */
  void addArrivals(BigInteger end, BitSet visits, ArrivalMerger merger) {
    BigInteger last = end.subtract(BigInteger.ONE);
    for (int i = 0; time(i).compareTo(end) < 0; i = nextAmong(visits, i + 1)) {
      if (i == loopStart && size() == loopStart + 1) {
        merger.addWaits(times[i], period, last);
        return;
      } else if (movesTo(i + 1) > 1) {
        merger.addWaits(time(i), stepTo(i + 1), last.min(time(i + 1)));
      } else {
        merger.add(time(i));
      }
    }
  }

  /** The first position from one on that repeats one of some visits, or begins a turn. */
  private int nextAmong(BitSet visits, int position) {
    int visit = listed(position);
    int next = visits.nextSetBit(visit);
    int turn = visit <= loopStart ? loopStart : size();
    return position - visit + (next < 0 ? turn : Math.min(next, turn));
  }

  /** The listed visit to whose region it arrives at a time, by a move or a wait; or else -1. */
  int visitWithArrivalAt(BigInteger time) {
    if (time.signum() < 0) {
      return -1;
    }
    int visit = lastVisitUpTo(time);
    return folded(time).subtract(times[visit]).mod(stepTo(visit + 1)).signum() == 0 ? visit : -1;
  }

  /** How long after an arrival it sets out for another region; null if it never does. */
  @Nullable BigInteger standsFor(BigInteger arrival) {
    int visit = lastVisitUpTo(arrival);
    for (int i = visit; i < visit + size(); i++) {
      if (leaves(i)) {
        return time(i).subtract(folded(arrival));
      }
    }
    return null;
  }

  /** The region that it is in at a time, or has last left. */
  String regionAt(BigInteger time) {
    return regions[lastVisitUpTo(time)];
  }

  /** The region that its move at a time leads to. */
  String regionAfter(BigInteger time) {
    return regions[listed(lastVisitUpTo(time) + 1)];
  }

  private int lastVisitUpTo(BigInteger time) {
    return Times.firstAtLeast(times, folded(time).add(BigInteger.ONE)) - 1;
  }

  /** A time, less the turns of the loop that are over by then. */
  private BigInteger folded(BigInteger time) {
    BigInteger looped = time.subtract(times[loopStart]);
    return looped.signum() < 0 ? time : times[loopStart].add(looped.mod(period));
  }

  /** The listed visits at which a label holds. */
  BitSet carrying(String label) {
    Set<String> labelled = agent.wts().labels().getOrDefault(label, Set.of());
    BitSet visits = new BitSet();
    for (String region : labelled.size() < visitsTo.size() ? labelled : visitsTo.keySet()) {
      IntArrayList there = visitsTo.get(region);
      for (int i = 0; there != null && labelled.contains(region) && i < there.size(); i++) {
        visits.set(there.get(i));
      }
    }
    return visits;
  }

  /** Whether the move from a position leads to another region. */
  boolean leaves(int position) {
    return !regions[listed(position)].equals(regions[listed(position + 1)]);
  }

  /**
   * Whether the agent is at some listed visits, standing if need be, all through its loop or never
   * in it.
   */
  boolean isSteady(BitSet visits, boolean standing) {
    boolean always = visits.nextClearBit(loopStart) >= size();
    for (int i = loopStart; i < size() && always && standing; i++) {
      always = !leaves(i);
    }
    return always || visits.nextSetBit(loopStart) < 0;
  }
}
