package lariat.planner.routing;

import org.jspecify.annotations.Nullable;

/** A partial route, by its last visit. The better label compares as less. */
final class Label implements Comparable<Label> {
  final @Nullable Label parent;
  final Goal goal;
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
      @Nullable Label parent,
      Goal goal,
      int region,
      long entered,
      long time,
      int earlierConflicts) {
    this.parent = parent;
    this.goal = goal;
    this.region = region;
    this.entered = entered;
    this.time = time;
    this.earlierConflicts = earlierConflicts;
    stage = goal.state.stage();
    remaining = goal.distances[region];
    estimate = Math.max(time + remaining, goal.ready);
  }

  boolean isWhole() {
    return stage > goal.state.stage();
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
