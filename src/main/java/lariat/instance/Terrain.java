package lariat.instance;

import com.carrotsearch.hppc.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lariat.mitl.Rational;
import lariat.model.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The part of a graph that a robot can use, with durations in ticks. A region is usable if no
 * invariant forbids it and an infinite run leads on from it. Robots on one map share their terrain,
 * and so its distances. Safe from several threads; arrays that it returns must not be changed.
 */
public final class Terrain {
  /** Longer moves are cut down to this, so that no path's length overflows. */
  private static final long LONGEST_MOVE = 1L << 36;

  /** Cached distances are dropped once they take this many bytes. */
  private static final long CACHED_BYTES = 640_000_000;

  /** With no more than one region in so many lost, most shortest paths stay. */
  private static final int FEW_LOST = 256;

  private static final int FEW_GOALS = 4;

  private final Graph graph;
  private final Rational tick;
  private final long[] ticks;
  private final long longestMove;
  private final long shortestMove;
  private final Adjacency backward;
  private final Adjacency forward;
  private final BitSet usable;

  /** The terrain that this one was cut from, if any, and the regions that it lost. */
  private final @Nullable Terrain wider;

  private final BitSet lost;
  private final Map<BitSet, Distances> tables = new ConcurrentHashMap<>();
  private final Map<BitSet, long[]> unpacked = new ConcurrentHashMap<>();
  private final Map<BitSet, Terrain> narrowed = new ConcurrentHashMap<>();

  Terrain(Graph graph, Rational tick) {
    this.graph = graph;
    this.tick = tick;
    ticks = new long[graph.durations().size()];
    for (int i = 0; i < ticks.length; i++) {
      ticks[i] = exactTicksOfDuration(i).min(BigInteger.valueOf(LONGEST_MOVE)).longValue();
    }
    longestMove = Arrays.stream(ticks).max().orElse(1);
    shortestMove = Arrays.stream(ticks).min().orElse(1);
    forward = Adjacency.forward(graph, ticks);
    backward = forward.reversed();
    BitSet all = new BitSet();
    all.set(0, graph.size());
    usable = withoutDeadEnds(all, IntArrayList.from(all.stream().toArray()));
    wider = null;
    lost = new BitSet();
  }

  private Terrain(Terrain whole, BitSet allowed) {
    graph = whole.graph;
    tick = whole.tick;
    ticks = whole.ticks;
    longestMove = whole.longestMove;
    shortestMove = whole.shortestMove;
    forward = whole.forward;
    backward = whole.backward;
    BitSet closed = whole.usable();
    closed.andNot(allowed);
    IntArrayList suspects = new IntArrayList();
    closed.stream().forEach(region -> suspects.add(backward.neighbours(region)));
    usable = withoutDeadEnds(allowed, suspects);
    wider = whole.wider == null ? whole : whole.wider;
    lost = wider.usable();
    lost.andNot(usable);
  }

  public Graph graph() {
    return graph;
  }

  /** Whether a run may visit a region: it keeps the invariants, and has a way on for ever. */
  public boolean isUsable(int region) {
    return usable.get(region);
  }

  /** A copy of the usable regions. */
  public BitSet usable() {
    return (BitSet) usable.clone();
  }

  /** A move's duration: exact if {@link Instance#fitsInLong()}, and else a lower bound. */
  public long ticks(int move) {
    return ticks[graph.durationIndex(move)];
  }

  /** The exact ticks of the duration at an index of {@link Graph#durations()}. */
  public BigInteger exactTicksOfDuration(int index) {
    return graph.durations().get(index).dividedBy(tick).numerator();
  }

  /** No usable move takes more ticks than this. */
  public long longestMove() {
    return longestMove;
  }

  /** No usable move takes fewer ticks than this. */
  public long shortestMove() {
    return shortestMove;
  }

  /** The moves from a region into usable regions. */
  public int[] moves(int region) {
    int[] moves = new int[graph.firstMove(region + 1) - graph.firstMove(region)];
    int count = 0;
    for (int move = graph.firstMove(region); move < graph.firstMove(region + 1); move++) {
      if (usable.get(graph.target(move))) {
        moves[count++] = move;
      }
    }
    return count == moves.length ? moves : Arrays.copyOf(moves, count);
  }

  /** The usable move out of a usable region that takes longest. */
  public int slowestMove(int region) {
    int slowest = -1;
    for (int move : moves(region)) {
      if (slowest < 0 || graph().duration(move).compareTo(graph().duration(slowest)) > 0) {
        slowest = move;
      }
    }
    return slowest;
  }

  /** For each region, the ticks to the nearest of the targets, or {@link Window#NEVER}. Cached. */
  public long[] distancesTo(BitSet targets) {
    long[] distances = unpacked.get(targets);
    if (distances == null) {
      distances = tableTo(targets).toArray();
      cache(unpacked, targets, distances, (long) Long.BYTES * distances.length);
    }
    return distances;
  }

  /** The same in less memory. Cached. */
  public Distances tableTo(BitSet targets) {
    Distances table = tables.get(targets);
    if (table == null) {
      table = search(targets);
      cache(tables, targets, table, table.bytes());
    }
    return table;
  }

  private Distances search(BitSet targets) {
    if (2 * targets.cardinality() > graph.size()) {
      return Distances.of(searchOutside(targets));
    }
    Distances mended =
        wider != null && hasLostFew()
            ? backward.distancesWithout(wider.tableTo(targets), lost, usable, forward)
            : null;
    return mended == null ? backward.distances(targets, usable, usable) : mended;
  }

  /** Searches only the few regions that are no targets. */
  private long[] searchOutside(BitSet targets) {
    BitSet outside = usable();
    outside.andNot(targets);
    BitSet near = withinOneMove(outside);
    BitSet border = (BitSet) near.clone();
    border.andNot(outside);
    long[] distances = backward.distances(border, near, near).toArray();
    BitSet inside = usable();
    inside.and(targets);
    for (int from = inside.nextSetBit(0); from >= 0; ) {
      int end = inside.nextClearBit(from);
      Arrays.fill(distances, from, end, 0);
      from = inside.nextSetBit(end);
    }
    return distances;
  }

  /** No more than {@link #tableTo}, and from a table that robots with few keep-outs share. */
  public Distances lowerBoundsTo(BitSet targets) {
    return wider != null && hasLostFew() ? wider.tableTo(targets) : tableTo(targets);
  }

  private static <T> void cache(Map<BitSet, T> cache, BitSet targets, T table, long bytes) {
    if (cache.size() * bytes > CACHED_BYTES) {
      cache.clear();
    }
    cache.put((BitSet) targets.clone(), table);
  }

  boolean isNarrowed() {
    return wider != null;
  }

  private boolean hasLostFew() {
    return lost.cardinality() <= graph.size() / FEW_LOST;
  }

  /**
   * A few regions of which none borders another, one by one; any other set as it is. A search
   * chooses among such regions, and needs the table of each rather than that of all.
   */
  List<BitSet> asGoals(BitSet regions) {
    int count = regions.cardinality();
    if (count < 2
        || count > FEW_GOALS
        || regions.stream().anyMatch(region -> forward.borders(region, regions))) {
      return List.of(regions);
    }
    List<BitSet> goals = new ArrayList<>();
    for (int region : regions.stream().toArray()) {
      goals.add(new BitSet());
      goals.get(goals.size() - 1).set(region);
    }
    return goals;
  }

  /** One of the {@link #distancesTo}, which a robot with few keep-outs mostly gets without them. */
  public long distance(int from, BitSet targets) {
    long found =
        wider != null && usable.get(from) && !tables.containsKey(targets)
            ? forward.distance(from, wider.tableTo(targets), usable)
            : -1;
    return found >= 0 ? found : tableTo(targets).at(from);
  }

  /**
   * The ticks from the nearest source to the nearest target, or {@link Window#NEVER}. It searches
   * from the fewer of them and needs no table, so it is quick if they are near.
   */
  public long distanceBetween(BitSet sources, BitSet targets) {
    return sources.cardinality() <= targets.cardinality()
        ? forward.distance(sources, targets, usable)
        : backward.distance(targets, sources, usable);
  }

  /** Like {@link #distancesTo}, along paths that pass through open regions only. Not cached. */
  public long[] distancesThrough(BitSet open, BitSet targets) {
    return backward.distances(targets, usable, open).toArray();
  }

  /** For each region, the ticks from the nearest of the sources, or {@link Window#NEVER}. */
  public long[] distancesFrom(BitSet sources) {
    return forward.distances(sources, usable, usable).toArray();
  }

  /** The usable regions that are in the given set or one move from it. */
  public BitSet withinOneMove(BitSet regions) {
    BitSet near = (BitSet) regions.clone();
    if (2 * regions.cardinality() > graph.size()) {
      for (int i = regions.nextClearBit(0); i < graph.size(); i = regions.nextClearBit(i + 1)) {
        near.set(i, backward.borders(i, regions));
      }
    } else {
      for (int i = regions.nextSetBit(0); i >= 0; i = regions.nextSetBit(i + 1)) {
        for (int next : forward.neighbours(i)) {
          near.set(next);
        }
      }
    }
    near.and(usable);
    return near;
  }

  /** The terrain that is left if only these regions are allowed. */
  public Terrain confinedTo(BitSet allowed) {
    BitSet kept = usable();
    kept.and(allowed);
    return kept.equals(usable)
        ? this
        : narrowed.computeIfAbsent(kept, key -> new Terrain(this, key));
  }

  boolean fitsInLong() {
    return longestMove() < LONGEST_MOVE;
  }

  /** Every allowed region but the suspects has a move to an allowed one. */
  private BitSet withoutDeadEnds(BitSet allowed, IntArrayList suspects) {
    BitSet live = (BitSet) allowed.clone();
    while (!suspects.isEmpty()) {
      int region = suspects.removeLast();
      if (live.get(region) && !forward.borders(region, live) && graph.move(region, region) < 0) {
        live.clear(region);
        suspects.add(backward.neighbours(region));
      }
    }
    return live;
  }
}
