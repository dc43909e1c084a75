package lariat.smt.leg.route;

import org.jspecify.annotations.Nullable;

/** A partial route, by its last visit. The better label compares as less. */
final class Label implements Comparable<Label> {
  final @Nullable Label parent;
  final Aim aim;
  final int region;

  /** When it came into the region. */
  final long entered;

  /** Its last arrival, which is later if it has waited on purpose. */
  final long time;

  /** The conflicts before this visit. */
  final int earlierConflicts;

  /** Those, and the ones that this visit is already bound to have. */
  int conflicts;

  /** The conflicts by which it is ranked. */
  int rank;

  /** The stops reached, and one more if the route is whole. */
  int stage;

  /** Breaks the ties that are left. */
  long order;

  boolean dominated;

  /** The next label of the same state. */
  @Nullable Label sibling;

  private final long remaining;
  private final long estimate;

  Label(
      @Nullable Label parent, Aim aim, int region, long entered, long time, int earlierConflicts) {
    this.parent = parent;
    this.aim = aim;
    this.region = region;
    this.entered = entered;
    this.time = time;
    this.earlierConflicts = earlierConflicts;
    stage = aim.headway.stage();
    remaining = aim.distances[region];
    estimate = Math.max(time + remaining, aim.ready);
  }

  boolean isWhole() {
    return stage > aim.headway.stage();
  }

  @Override
  public int compareTo(Label other) {
    if (rank != other.rank) {
      return rank - other.rank;
    }
    if (stage != other.stage) {
      return other.stage - stage;
    }
    if (estimate != other.estimate) {
      return Long.compare(estimate, other.estimate);
    }
    return remaining != other.remaining
        ? Long.compare(remaining, other.remaining)
        : Long.compare(order, other.order);
  }
}
