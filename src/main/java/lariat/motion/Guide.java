package lariat.motion;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lariat.instance.Window;
import org.jspecify.annotations.Nullable;

/**
 * The moves of an earlier route. A search that is to mend some time only makes the other moves
 * again, so that its cost does not grow with the length of the tour.
 */
public final class Guide {
  public static final Guide NONE = new Guide(List.of(), null, 0, Window.NEVER);

  private final List<Move> moves;
  private final @Nullable TimeBounds times;
  private final long from;
  private final long until;

  /** A move out of a region that was entered at a tick, after so many stops besides breaks. */
  record Move(int stage, int region, long entered, int target, long arrival) {}

  private Guide(List<Move> moves, @Nullable TimeBounds times, long from, long until) {
    this.times = times;
    this.moves = moves;
    this.from = from;
    this.until = until;
  }

  /** Some moves, in order, whose instants are yet to be found. */
  static Guide of(List<Move> moves) {
    return new Guide(moves, null, 0, Window.NEVER);
  }

  /** The moves that lead to a label. */
  static Guide to(Label last) {
    List<Move> moves = new ArrayList<>();
    for (Label label = last; label.parent != null; label = label.parent) {
      Label before = label.parent;
      if (before.region != label.region) {
        moves.add(
            new Move(
                before.goal.state.tour().withoutBreaks(before.stage),
                before.region,
                before.entered,
                label.region,
                label.entered));
      }
    }
    Collections.reverse(moves);
    return new Guide(moves, last.goal.state.bounds(), 0, Window.NEVER);
  }

  /** The same moves, of which those that end from one tick until another are to be found anew. */
  public Guide except(long first, long end) {
    return new Guide(moves, times, first, end);
  }

  /**
   * The number of stops reached when the robot next sets out after a tick; all, if it never does.
   */
  public int stageAfter(long tick) {
    for (Move move : moves) {
      if (move.arrival() > tick) {
        return move.stage();
      }
    }
    return Integer.MAX_VALUE;
  }

  /** The ticks at which its moves met their tour. Not for {@link #NONE}. */
  TimeBounds times() {
    return requireNonNull(times);
  }

  /** The same moves, with their instants fixed within other bounds; null if those forbid it. */
  @Nullable Guide within(TimeBounds bounds) {
    TimeBounds left = bounds;
    for (int slot = 1; left != null && slot < bounds.slots(); slot++) {
      Timepoint instant = new Timepoint(slot, 0);
      left = left.at(instant, times().earliest(instant));
    }
    return left == null ? null : new Guide(moves, left, 0, Window.NEVER);
  }

  /** The same moves meet a tour only if the instants before the first new one are as they were. */
  TimeBounds narrow(TimeBounds bounds) {
    TimeBounds narrowed = bounds;
    for (int slot = 1; times != null && slot < bounds.slots(); slot++) {
      Timepoint instant = new Timepoint(slot, 0);
      if (times.earliest(instant) < from) {
        narrowed = narrowed.delayed(instant, times.earliest(instant));
      }
    }
    return narrowed;
  }

  /** The move to make again from a label, if there is one. */
  @Nullable Move from(Label label) {
    int low = 0;
    for (int high = moves.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      Move move = moves.get(middle);
      if (move.stage() < label.stage
          || (move.stage() == label.stage && move.arrival() <= label.time)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int i = low; i < moves.size() && moves.get(i).stage() == label.stage; i++) {
      Move move = moves.get(i);
      if (move.region() == label.region) {
        return move.arrival() < from || move.arrival() >= until ? move : null;
      }
    }
    return null;
  }
}
