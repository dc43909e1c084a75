package lariat.planner.schedule;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lariat.planner.demand.Moment;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of a large proposal that Z3 has not been given. The proposed times meet them, so
 * each is needed only once one of its instants may move.
 */
final class Backlog {
  /** An instant that has to move pushes its neighbours, so up to so many are released with it. */
  private static final int RELEASED_AT_ONCE = 6;

  private final List<Separation> constraints = new ArrayList<>();
  private final BitSet taken = new BitSet();
  private final @Nullable IntArrayList[] byInstant;

  Backlog(int instants) {
    byInstant = new IntArrayList[instants];
  }

  /** Adds a constraint with one option. */
  void add(Separation constraint) {
    for (Gap gap : constraint.options().get(0)) {
      note(gap.after());
      note(gap.before());
    }
    constraints.add(constraint);
  }

  private void note(Moment moment) {
    if (moment.instant() > 0) {
      IntArrayList own = byInstant[moment.instant()];
      own = own == null ? new IntArrayList() : own;
      own.add(constraints.size());
      byInstant[moment.instant()] = own;
    }
  }

  /** Whether an instant must keep its proposed tick. */
  boolean holds(int instant) {
    return byInstant[instant] != null;
  }

  /** Lets an instant and some near it move, and returns the constraints that Z3 needs for that. */
  List<Separation> release(int instant) {
    List<Separation> due = new ArrayList<>();
    IntArrayList near = IntArrayList.from(instant);
    IntHashSet seen = IntHashSet.from(instant);
    for (int i = 0; i < Math.min(near.size(), RELEASED_AT_ONCE); i++) {
      IntArrayList own = byInstant[near.get(i)];
      byInstant[near.get(i)] = null;
      for (int index : own == null ? new int[0] : own.toArray()) {
        if (!taken.get(index)) {
          taken.set(index);
          due.add(constraints.get(index));
          addNeighbours(constraints.get(index), near, seen);
        }
      }
    }
    return due;
  }

  private void addNeighbours(Separation constraint, IntArrayList near, IntHashSet seen) {
    for (Gap gap : constraint.options().get(0)) {
      for (int other : new int[] {gap.before().instant(), gap.after().instant()}) {
        if (other > 0 && holds(other) && seen.add(other)) {
          near.add(other);
        }
      }
    }
  }
}
