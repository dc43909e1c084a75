package lariat.automata;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * Step 5: the search for an accepting lasso. It goes depth first, on a stack of its own, and merges
 * strongly connected components as cycles close, until one meets every acceptance set (Couvreur's
 * method). What it learns about a state serves later questions.
 */
final class LassoSearch {
  // A state's status is one of these; or, while it is open, its place in that list plus one; or,
  // below LIVE, the name of the accepting component that it is in.
  private static final int UNSEEN = 0;
  private static final int DEAD = -1;
  private static final int SETTLED = -2;
  private static final int LIVE = -3;

  private final BuchiWts wts;
  private final Runnable poll;
  private final Deque<Frame> path = new ArrayDeque<>();

  /** The first states of the components on the path. */
  private final Deque<Frame> roots = new ArrayDeque<>();

  /** The states of those components, in the order in which they were entered. */
  private final IntArrayList open = new IntArrayList();

  private int[] statuses = new int[16];
  private int components;

  /** A state on the path. */
  private static final class Frame {
    private final int place;
    private final int[] successors;
    private final BitSet neglected;
    private int tried;

    /** Of a root: the acceptance sets that its whole component misses. */
    private BitSet missed;

    Frame(int place, int[] successors, BitSet neglected, BitSet missed) {
      this.place = place;
      this.successors = successors;
      this.neglected = neglected;
      this.missed = missed;
    }
  }

  /**
   * An accepting run.
   *
   * @param states a path, which ends in a settled state or in the state at {@code loopStart}
   * @param loopStart an index of the path, or -1 if it ends in a settled state
   */
  record Lasso(IntArrayList states, int loopStart) {}

  LassoSearch(BuchiWts wts, Runnable poll) {
    this.wts = wts;
    this.poll = poll;
  }

  /** Whether an accepting run starts in a state. */
  boolean accepts(int state) {
    if (status(state) == UNSEEN) {
      explore(state);
    }
    return !hasRejected(state);
  }

  /** Whether it is known already that no accepting run starts in a state. */
  boolean hasRejected(int state) {
    return status(state) == DEAD;
  }

  /**
   * A run from a state that {@link #accepts}. It is made of shortest paths through the states known
   * to accept, since the path that the search took may wander.
   */
  Lasso lasso(int start) {
    IntArrayList states = IntArrayList.from(start);
    if (status(start) == LIVE) {
      extend(states, LIVE, -1);
    }
    int loopStart = states.size() - 1;
    int component = status(states.get(loopStart));
    if (component == SETTLED) {
      return new Lasso(states, -1);
    }
    BitSet missed = wts.putOff(states.get(loopStart));
    for (int seen = loopStart; !missed.isEmpty(); ) {
      extend(states, component, -1, missed);
      while (seen < states.size() - 1) {
        missed = common(missed, wts.putOff(states.get(++seen)));
      }
    }
    extend(states, component, states.get(loopStart));
    return new Lasso(states, loopStart);
  }

  private void explore(int start) {
    boolean found = enter(start, BuchiWts.NO_SETS);
    while (!found && !path.isEmpty()) {
      poll.run();
      Frame top = path.element();
      if (top.tried == top.successors.length) {
        leave(top);
      } else {
        int next = top.successors[top.tried++];
        int status = status(next);
        found =
            status == UNSEEN
                ? enter(next, top.neglected)
                : status > 0 ? closeCycle(status - 1) : status != DEAD;
      }
    }
    // Every open state reaches the top of the path.
    close(0, LIVE);
    path.clear();
    roots.clear();
  }

  /** Returns whether the state is settled. */
  private boolean enter(int state, BitSet neglectedSoFar) {
    if (state >= statuses.length) {
      statuses = Arrays.copyOf(statuses, state + state / 2);
    }
    if (wts.isSettled(state)) {
      statuses[state] = SETTLED;
      return true;
    }
    BitSet putOff = wts.putOff(state);
    BitSet neglected = neglectedSoFar.intersects(putOff) ? common(neglectedSoFar, putOff) : putOff;
    Frame frame = new Frame(open.size(), wts.successors(state, neglected), neglected, putOff);
    open.add(state);
    statuses[state] = open.size();
    path.push(frame);
    roots.push(frame);
    return false;
  }

  private void leave(Frame frame) {
    path.pop();
    if (roots.element().place == frame.place) {
      roots.pop();
      close(frame.place, DEAD);
    }
  }

  /** Follows an edge back to an open state; returns whether its component now accepts. */
  private boolean closeCycle(int place) {
    while (roots.element().place > place) {
      BitSet missed = roots.pop().missed;
      roots.element().missed = common(roots.element().missed, missed);
    }
    boolean accepting = roots.element().missed.isEmpty();
    if (accepting) {
      close(roots.element().place, LIVE - ++components);
    }
    return accepting;
  }

  private void close(int from, int status) {
    while (open.size() > from) {
      statuses[open.removeLast()] = status;
    }
  }

  private void extend(IntArrayList states, int within, int target) {
    extend(states, within, target, BuchiWts.NO_SETS);
  }

  /**
   * Extends a path by the fewest steps, at least one. Within {@code LIVE} it ends on leaving that
   * status; within a component, at the target or in one of the missed acceptance sets.
   */
  private void extend(IntArrayList states, int within, int target, BitSet missed) {
    IntArrayList queue = IntArrayList.from(states.get(states.size() - 1));
    IntArrayList parents = IntArrayList.from(-1);
    BitSet queued = new BitSet();
    for (int head = 0; ; head++) {
      poll.run();
      for (int next : wts.successors(queue.get(head), BuchiWts.NO_SETS)) {
        int status = status(next);
        boolean ends =
            within == LIVE
                ? status == SETTLED || status < LIVE
                : status == within
                    && (next == target || !common(missed, wts.putOff(next)).equals(missed));
        if (ends) {
          IntArrayList backwards = IntArrayList.from(next);
          for (int at = head; at > 0; at = parents.get(at)) {
            backwards.add(queue.get(at));
          }
          while (!backwards.isEmpty()) {
            states.add(backwards.removeLast());
          }
          return;
        }
        if (status == within && !queued.get(next)) {
          queued.set(next);
          queue.add(next);
          parents.add(head);
        }
      }
    }
  }

  private int status(int state) {
    return state < statuses.length ? statuses[state] : UNSEEN;
  }

  private static BitSet common(BitSet one, BitSet other) {
    if (one.isEmpty() || one.equals(other)) {
      return one;
    }
    BitSet both = (BitSet) one.clone();
    both.and(other);
    return both;
  }
}
