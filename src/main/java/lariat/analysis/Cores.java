package lariat.analysis;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the relaxations that have no plan. A core is a set of concessions of which every
 * plan makes one, so the cheapest set that hits all cores is a lower bound.
 */
final class Cores {
  private final Relaxations relaxations;
  private final List<BitSet> cores = new CopyOnWriteArrayList<>();

  /** The concessions that every plan makes. */
  private final BitSet forced;

  Cores(Relaxations relaxations, BitSet forced) {
    this.relaxations = relaxations;
    this.forced = forced;
  }

  BitSet forced() {
    return forced;
  }

  Cores copy() {
    Cores copy = new Cores(relaxations, forced);
    copy.cores.addAll(cores);
    return copy;
  }

  /** Notes that a relaxation has no plan, and so none that lies within it. */
  void exclude(BitSet relaxation) {
    cores.add(relaxations.complement(relaxation));
  }

  /** The smallest core that a relaxation misses, or null if it hits them all. */
  @Nullable BitSet missedBy(BitSet relaxation) {
    return cores.stream()
        .filter(core -> !core.intersects(relaxation))
        .min(Comparator.comparingInt(BitSet::cardinality))
        .orElse(null);
  }

  /** The cheapest relaxation that hits every core, if it costs less than the bound. */
  @Nullable BitSet cheapestBelow(Relaxations.Cost bound, Runnable poll) {
    return cheapest(forced, new BitSet(), bound, poll);
  }

  /** Branch and bound. A concession that one branch makes is barred from the later ones. */
  private @Nullable BitSet cheapest(
      BitSet made, BitSet barred, Relaxations.Cost bound, Runnable poll) {
    poll.run();
    if (made.intersects(barred) || relaxations.cost(made).compareTo(bound) >= 0) {
      return null;
    }
    BitSet core = missedBy(made);
    if (core == null) {
      return made;
    }
    BitSet best = null;
    BitSet tried = (BitSet) barred.clone();
    // Dues stand last, and lifting one is cheaper than any drop.
    for (int next = core.length() - 1; next >= 0; next = core.previousSetBit(next - 1)) {
      BitSet found =
          cheapest(
              relaxations.with(made, List.of(next)),
              tried,
              best == null ? bound : relaxations.cost(best),
              poll);
      best = found == null ? best : found;
      tried.set(next);
    }
    return best;
  }
}
