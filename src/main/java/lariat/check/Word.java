package lariat.check;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run as a lasso of slots. A slot is a position, or a gap: a stretch of time in which the run has
 * any number of positions that this word does not list. A word with no gaps is the run itself.
 */
final class Word {
  /** Many tasks ask for the same labels, which are kept as long as they fit in this. */
  private static final long MOST_BITS_KEPT = 1L << 28;

  private final Map<List<Object>, Truth> labels = new HashMap<>();
  private final BigInteger[] earliest;
  private final BigInteger[] latest;
  private final BitSet positions = new BitSet();
  private final int loopStart;
  private final BigInteger period;
  private final BigInteger end;
  private final boolean cutShort;

  /**
   * Makes a word from the sorted times of its positions, all before {@code end}.
   *
   * @param loopTime the position at which the loop starts, to come again at {@code end}; or null if
   *     nothing is known from {@code end} on, which is then a loop of one gap
   * @param gaps whether unlisted positions may lie between the listed ones
   */
  Word(BigInteger[] times, @Nullable BigInteger loopTime, BigInteger end, boolean gaps) {
    List<BigInteger> from = new ArrayList<>();
    List<BigInteger> to = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      positions.set(from.size());
      from.add(times[i]);
      to.add(times[i]);
      BigInteger next = i + 1 < times.length ? times[i + 1] : end;
      if (gaps && !next.equals(times[i].add(ONE))) {
        from.add(times[i].add(ONE));
        to.add(next.subtract(ONE));
      }
    }
    cutShort = loopTime == null;
    if (cutShort) {
      from.add(end);
      to.add(end);
    }
    this.end = end;
    earliest = from.toArray(new BigInteger[0]);
    latest = to.toArray(new BigInteger[0]);
    loopStart = firstAtLeast(latest, loopTime == null ? end : loopTime);
    period = loopTime == null ? ONE : end.subtract(loopTime);
  }

  static int firstAtLeast(BigInteger[] sorted, BigInteger value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : -found - 1;
  }

  int size() {
    return earliest.length;
  }

  BigInteger earliest(int slot) {
    return earliest[slot];
  }

  BigInteger latest(int slot) {
    return latest[slot];
  }

  int successor(int slot) {
    return slot + 1 < size() ? slot + 1 : loopStart;
  }

  boolean isPosition(int slot) {
    return positions.get(slot);
  }

  /** Those of the given slots that are positions and not gaps. */
  BitSet positionsAmong(BitSet slots) {
    BitSet both = (BitSet) slots.clone();
    both.and(positions);
    return both;
  }

  BitSet complement(BitSet slots) {
    BitSet others = (BitSet) slots.clone();
    others.flip(0, size());
    return others;
  }

  /** The slot of a position, given its time in any turn of the loop. */
  int slotAt(BigInteger time) {
    return firstAtLeast(latest, time.subtract(wholeTurns(time)));
  }

  /** The number of listed slots that are over before a time. */
  int slotsBefore(BigInteger time) {
    return firstAtLeast(latest, time);
  }

  private BigInteger wholeTurns(BigInteger time) {
    return time.compareTo(end) < 0
        ? BigInteger.ZERO
        : time.subtract(earliest[loopStart]).divide(period).multiply(period);
  }

  /**
   * Where an agent has a label. It stays in a region from one arrival to the next; if it must
   * stand, a move elsewhere takes the label away after its first instant.
   */
  Truth label(Track track, String label, boolean standing) {
    List<Object> key = List.of(track, label, standing);
    Truth truth = labels.get(key);
    if (truth == null) {
      truth = find(track, label, standing);
      if ((long) labels.size() * size() < MOST_BITS_KEPT) {
        labels.put(key, truth);
      }
    }
    return truth;
  }

  private Truth find(Track track, String label, boolean standing) {
    BitSet visits = track.carrying(label);
    boolean steady = track.isSteady(visits, standing);
    BitSet slots = new BitSet();
    boolean holds = false;
    int since = 0;
    // Nothing happens before the first visit with the label, nor after the last if the loop has
    // none.
    int last =
        visits.length() <= track.loopStart
            ? visits.length()
            : steady ? track.loopStart : Integer.MAX_VALUE;
    for (int i = Math.max(0, visits.nextSetBit(0));
        i <= last && track.time(i).compareTo(end) < 0;
        i++) {
      if (visits.get(track.listed(i)) != holds) {
        int slot = firstAtLeast(latest, track.time(i));
        slots.set(since, slot, holds);
        since = slot;
        holds = !holds;
      }
      if (holds && standing && track.leaves(i)) {
        int underWay = firstAtLeast(latest, track.time(i)) + 1;
        slots.set(since, underWay);
        since = underWay;
        holds = false;
      }
    }
    slots.set(since, size(), holds);
    if (!cutShort) {
      return new Truth(slots, slots);
    }
    BitSet possible = (BitSet) slots.clone();
    slots.clear(loopStart);
    possible.set(loopStart);
    return new Truth(slots, possible);
  }

  boolean hasGaps() {
    return positions.nextClearBit(0) < size();
  }

  Occurrences occurrences(BitSet slots) {
    return new Occurrences(slots);
  }

  /** A set of slots, through all turns of the loop. */
  final class Occurrences {
    private final BitSet slots;

    private Occurrences(BitSet slots) {
      this.slots = slots;
    }

    /**
     * The first time, not before the given one, that lies in a slot of the set; null if none does.
     */
    @Nullable BigInteger firstFrom(BigInteger time) {
      BigInteger shift = wholeTurns(time);
      int slot = slots.nextSetBit(slotsBefore(time.subtract(shift)));
      if (slots.length() <= loopStart && (slot < 0 || shift.signum() > 0)) {
        return null;
      }
      return slot >= 0
          ? earliest[slot].add(shift).max(time)
          : earliest[slots.nextSetBit(loopStart)].add(shift).add(period);
    }
  }
}
