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

/** One agent's run, in ticks. Its listed visits are the prefix and the first turn of the loop. */
final class Track {
  final Agent agent;
  final String[] regions;
  final BigInteger[] times;
  final int loopStart;
  final BigInteger period;
  private final Map<String, IntArrayList> visitsTo = new HashMap<>();

  Track(Agent agent, TimedRun run, Clock clock) {
    this.agent = agent;
    loopStart = run.prefix().size();
    period = clock.ticks(run.period());
    regions = new String[loopStart + run.loop().size()];
    times = new BigInteger[regions.length];
    for (int i = 0; i < regions.length; i++) {
      Visit visit = run.visit(i);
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

  /** How many visits of the infinite run come before a time. */
  BigInteger visitsBefore(BigInteger time) {
    BigInteger turns = time.subtract(times[loopStart]).max(BigInteger.ZERO).divide(period);
    int listed = Word.firstAtLeast(times, time.subtract(turns.multiply(period)));
    return turns.multiply(BigInteger.valueOf(size() - loopStart)).add(BigInteger.valueOf(listed));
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
