package lariat.check;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Merges agents' arrivals into the times of positions, without listing those of a long wait. */
final class ArrivalMerger {
  private static final int POLL_EVERY = 4096;

  /** A series of fewer waits is cheaper to list. */
  private static final int FEW = 8;

  /** A series of waits of one length begins, with a change of 1, or ends, with -1. */
  private record Change(BigInteger length, int change) {}

  // Keeping the order of arrival leaves long sorted stretches, which the sort only has to merge.
  private final Set<BigInteger> listed = new LinkedHashSet<>();
  private final Map<BigInteger, List<Change>> changes = new HashMap<>();

  /** How many series are going on, by their length and then by their phase. */
  private final Map<BigInteger, TreeMap<BigInteger, Integer>> waiting = new HashMap<>();

  private final Runnable poll;
  private int steps;

  ArrivalMerger(Runnable poll) {
    this.poll = poll;
  }

  void add(BigInteger time) {
    pollSometimes();
    listed.add(time);
  }

  /** Adds an arrival, and those a whole number of waits later that are not after a time. */
  void addWaits(BigInteger first, BigInteger wait, BigInteger until) {
    BigInteger waits = until.subtract(first).divide(wait);
    BigInteger last = first.add(waits.multiply(wait));
    add(first);
    if (waits.compareTo(BigInteger.valueOf(FEW)) < 0) {
      for (BigInteger time = last; time.compareTo(first) > 0; time = time.subtract(wait)) {
        add(time);
      }
    } else {
      add(last);
      changes.computeIfAbsent(first, unused -> new ArrayList<>()).add(new Change(wait, 1));
      changes.computeIfAbsent(last, unused -> new ArrayList<>()).add(new Change(wait, -1));
    }
  }

  Times merge() {
    BigInteger[] sorted = listed.toArray(new BigInteger[0]);
    Arrays.sort(sorted);
    Times.Builder times = new Times.Builder();
    for (int i = 0; i < sorted.length; i++) {
      times.add(sorted[i]);
      for (Change change : changes.getOrDefault(sorted[i], List.of())) {
        TreeMap<BigInteger, Integer> phases =
            waiting.computeIfAbsent(change.length, unused -> new TreeMap<>());
        phases.merge(sorted[i].mod(change.length), change.change, Integer::sum);
        phases.remove(sorted[i].mod(change.length), 0);
        if (phases.isEmpty()) {
          waiting.remove(change.length);
        }
      }
      if (!waiting.isEmpty()) {
        fill(sorted[i].add(ONE), sorted[i + 1], times);
      }
    }
    return times.build();
  }

  /** Between two listed arrivals, the ends of waits repeat with the waits' common multiple. */
  private void fill(BigInteger from, BigInteger end, Times.Builder times) {
    if (from.equals(end)) {
      return;
    }
    if (waiting.containsKey(ONE)) {
      times.repeat(List.of(from), ONE, end.subtract(from).intValueExact());
      return;
    }
    BigInteger period = waiting.keySet().stream().reduce(ONE, Clock::lcm);
    NavigableSet<BigInteger> turn = endsOfWaits(from, end.min(from.add(period)));
    BigInteger turns = end.subtract(from).divide(period);
    int rest = turn.headSet(end.subtract(turns.multiply(period))).size();
    int count = turns.multiply(BigInteger.valueOf(turn.size())).intValueExact() + rest;
    times.repeat(new ArrayList<>(turn), period, count);
  }

  private NavigableSet<BigInteger> endsOfWaits(BigInteger from, BigInteger end) {
    NavigableSet<BigInteger> times = new TreeSet<>();
    waiting.forEach(
        (wait, phases) -> {
          for (BigInteger base = from.subtract(from.mod(wait));
              base.compareTo(end) < 0;
              base = base.add(wait)) {
            pollSometimes();
            for (BigInteger phase :
                phases.subMap(from.subtract(base), end.subtract(base)).keySet()) {
              times.add(base.add(phase));
            }
          }
        });
    return times;
  }

  private void pollSometimes() {
    if (steps++ % POLL_EVERY == 0) {
      poll.run();
    }
  }
}
