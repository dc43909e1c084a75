package lariat.instance;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.TimedRun;
import lariat.model.Visit;
import lariat.model.Visits;
import org.jspecify.annotations.Nullable;

/** An agent as the engines see it. */
public final class Robot {
  /** A table from its start costs about as much as so many searches round its keep-outs. */
  private static final int MANY_QUESTIONS = 32;

  private final int index;
  private final Agent agent;
  private final Terrain terrain;
  private final Node task;
  private final BitSet starts = new BitSet();
  private volatile @Nullable Distances earliest;

  /** How often {@link #earliestIn} was asked, roughly. No answer depends on it. */
  private int asked;

  Robot(int index, Agent agent, Terrain terrain, Node task) {
    this.index = index;
    this.agent = agent;
    this.terrain = terrain;
    this.task = task;
    for (String start : agent.wts().starts()) {
      int region = terrain.graph().find(start);
      starts.set(region, terrain.isUsable(region));
    }
  }

  /** Its place in the problem's list of agents. */
  public int index() {
    return index;
  }

  public String name() {
    return agent.name();
  }

  /** The most load that it carries at once. */
  public Rational capacity() {
    return agent.capacity();
  }

  Agent agent() {
    return agent;
  }

  /** The part of its graph that a plan can use. */
  public Terrain terrain() {
    return terrain;
  }

  public Graph graph() {
    return terrain.graph();
  }

  /** Its own tasks, less the invariants that its terrain already keeps. */
  public Node task() {
    return task;
  }

  /** A copy of its usable starts. If there is none, the problem has no plan. */
  public BitSet starts() {
    return (BitSet) starts.clone();
  }

  /** The first tick at which it can be in a region, or {@link Window#NEVER}. */
  public long earliestAt(int region) {
    Distances distances = earliest;
    if (distances == null) {
      distances = Distances.of(terrain.distancesFrom(starts));
      earliest = distances;
    }
    return distances.at(region);
  }

  /** The ticks from its nearest start to the nearest target, or {@link Window#NEVER}. */
  public long earliestIn(BitSet targets) {
    if (starts.intersects(targets)) {
      return 0;
    }
    long least = Window.NEVER;
    if (++asked > MANY_QUESTIONS
        && terrain.isNarrowed()
        && targets.cardinality() <= MANY_QUESTIONS) {
      return targets.stream().mapToLong(this::earliestAt).min().orElse(least);
    }
    for (BitSet goal : terrain.asGoals(targets)) {
      for (int start = starts.nextSetBit(0); start >= 0; start = starts.nextSetBit(start + 1)) {
        least = Math.min(least, terrain.distance(start, goal));
      }
    }
    return least;
  }

  /**
   * The run along a path whose last region is also that at {@code loopStart}, written as the
   * shortest lasso that describes it.
   */
  public TimedRun lasso(int[] path, int loopStart) {
    int length = path.length - 1 - loopStart;
    int period = 1;
    while (length % period != 0
        || !Arrays.equals(
            path, loopStart, path.length - period, path, loopStart + period, path.length)) {
      period++;
    }
    int start = loopStart;
    while (start > 0 && path[start - 1] == path[start - 1 + period]) {
      start--;
    }
    Visits.Builder prefix = new Visits.Builder();
    Visits.Builder loop = new Visits.Builder();
    Rational entry = follow(path, 0, start, Rational.ZERO, prefix);
    Rational end = follow(path, start, start + period, entry, loop);
    return new TimedRun(prefix.build(), loop.build(), end.minus(entry));
  }

  /** Adds the visits from one step of a path up to another, and returns the time of that one. */
  private Rational follow(int[] path, int from, int to, Rational start, Visits.Builder visits) {
    Rational time = start;
    for (int step = from; step < to; step++) {
      int region = path[step];
      int waits = 0;
      for (; step + 1 < to && path[step + 1] == region; step++) {
        waits++;
      }
      visits.add(new Visit(graph().name(region), time));
      if (waits > 0) {
        Rational wait = graph().duration(graph().move(region, region));
        visits.addWaits(wait, waits);
        time = time.plus(wait.times(Rational.of(waits)));
      }
      time = time.plus(graph().duration(graph().move(region, path[step + 1])));
    }
    return time;
  }

  /** The run along a path, which then waits or goes round a nearby cycle. */
  public TimedRun wanderOn(int[] path) {
    return wanderOn(path, terrain);
  }

  /**
   * Like {@link #wanderOn(int[])}, keeping to a terrain that the path's end is in or leads into.
   */
  public TimedRun wanderOn(int[] path, Terrain ground) {
    IntArrayList regions = IntArrayList.from(path);
    IntIntHashMap seenAt = new IntIntHashMap();
    int here = path[path.length - 1];
    while (!seenAt.containsKey(here) || !ground.isUsable(here)) {
      seenAt.put(here, regions.size() - 1);
      int next = -1;
      for (int move : ground.moves(here)) {
        int target = graph().target(move);
        if (next < 0 || seenAt.getOrDefault(target, -1) > seenAt.getOrDefault(next, -1)) {
          next = target;
        }
      }
      here = next;
      regions.add(here);
    }
    return lasso(regions.toArray(), seenAt.get(here));
  }
}
