package lariat.motion;

import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The labels that wait to be expanded, fewest conflicts first. To prove a conflict unavoidable can
 * take very long, so after a while one more is let pass.
 */
final class Frontier {
  private static final int MOST_ROUNDS = 8;

  private final int patience;
  private final PriorityQueue<Label> queue = new PriorityQueue<>(256);
  private final LongObjectHashMap<Label> states = new LongObjectHashMap<>(256);
  private int tolerated;
  private int taken;

  /** The patience is the number of labels taken between two such concessions. */
  Frontier(int patience) {
    this.patience = patience;
  }

  /** Whether a label of a state is there that {@link Label#covers covers} such a one. */
  boolean covers(long state, long time, long deadline, int conflicts, long travel) {
    for (Label rival = states.get(state); rival != null; rival = rival.sibling) {
      if (rival.covers(time, deadline, conflicts, travel)) {
        return true;
      }
    }
    return false;
  }

  /** Adds a label that is not covered. */
  void add(long state, Label label) {
    label.sibling = states.put(state, label);
    for (Label rival = label.sibling; rival != null; rival = rival.sibling) {
      rival.dominated |=
          label.covers(rival.time, rival.goal.deadline, rival.conflicts, rival.travel);
    }
    add(label);
  }

  /** Adds a label that competes with none. */
  void add(Label label) {
    label.rank = Math.max(tolerated, label.conflicts);
    queue.add(label);
  }

  /** The best label, or null if there is none or the search has gone on too long. */
  @Nullable Label take() {
    if (++taken % patience == 0 && !queue.isEmpty()) {
      if (taken / patience >= MOST_ROUNDS) {
        return null;
      }
      tolerated = queue.element().rank + taken / patience * (taken / patience);
      List<Label> waiting = new ArrayList<>(queue);
      queue.clear();
      waiting.forEach(this::add);
    }
    Label best = queue.poll();
    while (best != null && best.dominated) {
      best = queue.poll();
    }
    return best;
  }

  /** The number of labels taken. */
  int taken() {
    return taken;
  }
}
