package lariat.motion;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import lariat.instance.Distances;
import lariat.instance.Terrain;
import lariat.instance.Window;
import org.jspecify.annotations.Nullable;

/**
 * The labels that wait to be expanded, fewest conflicts first. To prove a delay or a conflict
 * unavoidable takes a flood of the map. So a search that stalls looks for a way round parked
 * robots, heads greedily for its stop, as weighted A* does, and then lets one more conflict pass.
 */
final class Frontier {
  /**
   * A search has stalled after so many labels without progress, or after one for so many regions.
   */
  private static final int LEAST_STALL = 256;

  private static final int REGIONS_PER_STALL = 32;

  /** Greed reaches regions late and then again and again, so it ends after so many stalls. */
  private static final int GREEDY_STALLS = 4;

  private static final int GREED = 2;

  /** Of two labels that are let pass, one with a conflict more counts as so many moves later. */
  private static final int MOVES_PER_CONFLICT = 16;

  /** A search goes back further than this many legs only if all else fails. */
  private static final int LOOKBACK = 1;

  private static final int LAST_RESORT = 1 << 20;

  private final int patience;
  private final int limit;
  private final int stall;
  private final Function<Label, @Nullable Distances> detours;
  private final long longestMove;

  /** A small map is flooded sooner than greed would pay. */
  private final boolean isLarge;

  private final PriorityQueue<Label> queue = new PriorityQueue<>(256);
  private LongObjectHashMap<Label> states = new LongObjectHashMap<>(256);
  private int tolerated;
  private int taken;
  private int progress;
  private int furthestLeg;
  private int sinceProgress;
  private int concessions;

  /** The halves of its remaining way by which a label counts as later than it is. */
  private int greed;

  private @Nullable Label newest;

  /** The first label that got as far as any. */
  private @Nullable Label leader;

  /** For labels that head where the direct distances lead, those round lasting obstacles. */
  private @Nullable Distances wayRound;

  private @Nullable Distances direct;

  /**
   * Counts in labels that are taken without progress.
   *
   * @param patience those before the first conflict is let pass
   * @param limit those before it gives up
   * @param detours the distances round what blocks a label's way for good; null if nothing does
   */
  Frontier(int patience, int limit, Terrain terrain, Function<Label, @Nullable Distances> detours) {
    this.detours = detours;
    this.patience = patience;
    this.limit = limit;
    longestMove = terrain.longestMove();
    stall = Math.max(LEAST_STALL, terrain.graph().size() / REGIONS_PER_STALL);
    isLarge = terrain.graph().size() > GREEDY_STALLS * stall;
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
    Label last = label;
    for (Label rival = states.put(state, label); rival != null; rival = rival.sibling) {
      rival.dominated =
          label.covers(rival.time, rival.goal.deadline, rival.conflicts, rival.travel);
      if (!rival.dominated) {
        last.sibling = rival;
        last = rival;
      }
    }
    last.sibling = null;
    add(label);
  }

  /** Adds a label that competes with none. */
  void add(Label label) {
    label.rank = Math.max(tolerated, label.conflicts);
    long way = label.remaining;
    if (wayRound != null && label.goal.distances.equals(direct)) {
      way = wayRound.at(label.region);
    }
    way = Math.min(way, Window.NEVER >> 8);
    label.priority =
        label.travel > 0
            ? label.estimate
            : Math.max(label.estimate, label.time + way + way * greed / 2)
                + (concessions > 1 ? 0 : label.conflicts * longestMove * MOVES_PER_CONFLICT);
    if (concessions > 0 && label.progress() > progress) {
      // It is what the concession was made for.
      label.priority -= Window.NEVER;
    }
    queue.add(label);
    newest = label;
  }

  /** Forgets all labels but the newest, if that one goes on from a given label. */
  boolean commitToChildOf(Label parent) {
    Label child = newest;
    if (child == null || !parent.equals(child.parent)) {
      return false;
    }
    if (queue.size() > 1) {
      queue.clear();
      queue.add(child);
      states = new LongObjectHashMap<>();
    }
    return true;
  }

  /** The best label, or null if there is none or the search has gone on too long. */
  @Nullable Label take() {
    taken++;
    if (++sinceProgress >= limit) {
      return null;
    }
    if (sinceProgress == stall || sinceProgress == GREEDY_STALLS * stall) {
      greed = sinceProgress == stall && isLarge ? GREED : 0;
      if (sinceProgress == stall
          && leader != null
          && tolerated <= leader.conflicts
          && isWalledIn(leader)) {
        concede();
      }
      reorder();
    }
    if (sinceProgress == (long) patience << concessions) {
      concede();
      reorder();
    }
    for (Label best = queue.poll(); best != null; best = queue.poll()) {
      int leg = best.goal.state.tour().legs(best.stage);
      if (best.dominated) {
        continue;
      }
      if (best.isWhole()) {
        // It is no progress that others must beat, since it may yet fail a demand.
        return best;
      }
      if (leader == null || best.stage > leader.stage) {
        leader = best;
      }
      progress = Math.max(progress, best.progress());
      if (leg > furthestLeg) {
        furthestLeg = leg;
        sinceProgress = 0;
        tolerated = best.conflicts;
        concessions = 0;
        greed = 0;
        wayRound = null;
      }
      if (leg >= furthestLeg - LOOKBACK || best.rank >= LAST_RESORT) {
        return best;
      }
      best.rank += LAST_RESORT;
      queue.add(best);
    }
    return null;
  }

  /** Lets so many conflicts of a label's last visit pass at once, if its earlier ones do. */
  void tolerate(Label label, int own) {
    if (label.earlierConflicts <= tolerated && label.earlierConflicts + own > tolerated) {
      tolerated = label.earlierConflicts + own;
      reorder();
    }
  }

  /** Looks for the way round, and returns whether that is too long. */
  private boolean isWalledIn(Label label) {
    wayRound = detours.apply(label);
    direct = label.goal.distances;
    return wayRound != null
        && wayRound.at(label.region)
            >= Math.min(Window.NEVER, label.goal.deadline - label.time + 1);
  }

  private void concede() {
    wayRound = null;
    concessions++;
    tolerated = queue.isEmpty() ? tolerated : concession();
  }

  /** The conflicts of the best way that is known to lead further; else a few more than now. */
  private int concession() {
    int fewest = Integer.MAX_VALUE;
    for (Label label : queue) {
      if (label.progress() > progress && !label.dominated) {
        fewest = Math.min(fewest, label.conflicts);
      }
    }
    return fewest < Integer.MAX_VALUE
        ? Math.max(tolerated, fewest)
        : Math.max(tolerated, queue.element().conflicts) + concessions;
  }

  private void reorder() {
    List<Label> waiting = new ArrayList<>(queue);
    queue.clear();
    for (Label label : waiting) {
      if (!label.dominated) {
        add(label);
      }
    }
  }

  /** The number of labels taken. */
  int taken() {
    return taken;
  }

  /** Builds the key of a state. Two states with one key only cost the search a label. */
  static long mix(long key, long more) {
    return BitMixer.mix64(key * 0x9E3779B97F4A7C15L + more);
  }
}
