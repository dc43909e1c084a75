package lariat.space;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.ObjectLongHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Distances;
import lariat.instance.Terrain;
import lariat.instance.Window;
import org.jspecify.annotations.Nullable;

/** Some usable regions of a terrain, with their distances. Equal zones are one object. */
public final class Zone {
  /** A zone gets a table of distances once more regions than this have asked the way to it. */
  private static final int FEW_SOURCES = 16;

  /** In moves. A search whose guide misses a longer one floods the map. */
  private static final int SMALL_DETOUR = 2;

  private final Terrain terrain;
  private final Map<BitSet, Zone> siblings;
  private final IntObjectHashMap<Zone> singles;
  private final long[] waits;
  private final BitSet regions;
  private final int size;
  private final int first;
  private final boolean small;
  private final ObjectLongHashMap<Zone> distances = new ObjectLongHashMap<>(0);
  private @Nullable Distances distancesHere;
  private int asked;
  private @Nullable Zone surroundings;
  private @Nullable Zone outside;
  private @Nullable List<Zone> parts;

  private Zone(Terrain terrain, long[] waits, @Nullable Zone sibling, BitSet regions) {
    this.waits = waits;
    this.terrain = terrain;
    siblings = sibling == null ? new HashMap<>() : sibling.siblings;
    singles = sibling == null ? new IntObjectHashMap<>() : sibling.singles;
    this.regions = regions;
    size = regions.cardinality();
    first = regions.nextSetBit(0);
    small = size == 1 || 2 * size <= terrain.usable().cardinality();
  }

  /** All of a terrain, from which its other zones are made. */
  static Zone whole(Terrain terrain, long[] waits) {
    Zone whole = new Zone(terrain, waits, null, terrain.usable());
    whole.siblings.put(whole.regions, whole);
    return whole;
  }

  /** The zone of the same terrain that has the usable ones of these regions. */
  public Zone sibling(BitSet wanted) {
    Zone known = siblings.get(wanted);
    if (known != null) {
      return known;
    }
    BitSet usable = terrain.usable();
    usable.and(wanted);
    return siblings.computeIfAbsent(usable, key -> new Zone(terrain, waits, this, key));
  }

  /** The zone of one region of the same terrain. */
  public Zone sibling(int region) {
    Zone single = singles.get(region);
    if (single == null) {
      BitSet one = new BitSet();
      one.set(region);
      single = sibling(one);
      singles.put(region, single);
    }
    return single;
  }

  public boolean contains(int region) {
    return regions.get(region);
  }

  public int size() {
    return size;
  }

  /** Whether it is a place to go to, rather than what is left by a place to avoid. */
  public boolean isSmall() {
    return small;
  }

  /** Its region with the lowest number. */
  public int first() {
    return first;
  }

  /** A copy of its regions. */
  public BitSet regions() {
    return (BitSet) regions.clone();
  }

  /** Adds its regions to some others. */
  public void addTo(BitSet others) {
    others.or(regions);
  }

  /** Takes from some regions all but its own. */
  public void keepIn(BitSet others) {
    others.and(regions);
  }

  public boolean meets(BitSet others) {
    return regions.intersects(others);
  }

  public boolean meets(Zone other) {
    if (!small && !other.small) {
      return true;
    }
    return size == 1
        ? other.contains(first)
        : other.size == 1
            ? contains(other.first)
            : (size > 0 && other.contains(first))
                || (other.size > 0 && contains(other.first))
                || regions.intersects(other.regions);
  }

  public Zone intersection(Zone other) {
    BitSet common = regions();
    common.and(other.regions);
    return sibling(common);
  }

  /** The rest of the terrain. */
  public Zone outside() {
    if (outside == null) {
      BitSet rest = terrain.usable();
      rest.andNot(regions);
      outside = sibling(rest);
    }
    return outside;
  }

  /** For each region, the ticks from it to this zone. */
  public Distances distances() {
    if (distancesHere == null) {
      distancesHere = terrain.tableTo(regions);
    }
    return distancesHere;
  }

  /** Works out the table that will guide searches here. Safe from any thread. */
  public void prefetch() {
    terrain.lowerBoundsTo(regions);
  }

  /** Lower bounds on its {@link #distances} that are about right on the way from another zone. */
  public Distances distancesSeenFrom(Zone origin) {
    if (distancesHere == null && small && origin.small) {
      Distances bounds = terrain.lowerBoundsTo(regions);
      if (origin.distanceTo(this)
          <= origin.nearest(bounds) + SMALL_DETOUR * terrain.longestMove()) {
        return bounds;
      }
    }
    return distances();
  }

  /** The ticks of a shortest path from here to there, or {@link Window#NEVER}. */
  public long distanceTo(Zone other) {
    if (size == 1 && other.distancesHere != null) {
      return other.distancesHere.at(first);
    }
    long known = distances.getOrDefault(other, -1);
    if (known < 0) {
      known = meets(other) ? 0 : measure(other);
      distances.put(other, known);
    }
    return known;
  }

  private long measure(Zone other) {
    if (!small || !other.small) {
      return terrain.distanceBetween(regions, other.regions);
    }
    if (size > FEW_SOURCES || other.distancesHere != null || other.asked++ >= FEW_SOURCES) {
      return nearest(other.distances());
    }
    long least = Window.NEVER;
    for (int region = first; region >= 0; region = regions.nextSetBit(region + 1)) {
      least = Math.min(least, terrain.distance(region, other.regions));
    }
    return least;
  }

  /**
   * The fewest ticks from a tick here to one in a disjoint zone. A robot counts as here until it
   * arrives elsewhere, so all but the last tick of its first move are free.
   */
  public long leastGapTo(Zone other) {
    if (surroundings == null) {
      surroundings = sibling(terrain.withinOneMove(regions)).intersection(outside());
    }
    return Math.min(Window.NEVER, 1 + surroundings.distanceTo(other));
  }

  /** The ticks of the quickest move out of a zone of one region, or {@link Window#NEVER}. */
  public long quickestExit() {
    long least = Window.NEVER;
    for (int move : terrain.moves(first())) {
      if (!contains(terrain.graph().target(move))) {
        least = Math.min(least, terrain.ticks(move));
      }
    }
    return least;
  }

  /** The ticks of the quickest move into it, or {@link Window#NEVER}. */
  public long quickestEntry() {
    return outside().distanceTo(this);
  }

  /** For each region of the terrain, the ticks of its wait or 0. Must not be changed. */
  public long[] waits() {
    return waits;
  }

  /** Its slowest move out; {@link Window#NEVER} if some move or wait leads on within it. */
  public long longestStay() {
    long longest = 0;
    for (int region = first; region >= 0; region = regions.nextSetBit(region + 1)) {
      for (int move : terrain.moves(region)) {
        longest =
            Math.max(
                longest,
                contains(terrain.graph().target(move)) ? Window.NEVER : terrain.ticks(move));
      }
    }
    return longest;
  }

  /** Whether each of its regions has a wait of one tick. */
  public boolean waitsOneTick() {
    for (int region = first(); region >= 0; region = regions.nextSetBit(region + 1)) {
      if (waits[region] != 1) {
        return false;
      }
    }
    return true;
  }

  /** The first move of a shortest path, from a region whose distance is neither 0 nor endless. */
  public static int nextMove(Terrain terrain, int region, Distances distances) {
    for (int move : terrain.moves(region)) {
      if (terrain.ticks(move) + distances.at(terrain.graph().target(move))
          == distances.at(region)) {
        return move;
      }
    }
    throw new IllegalStateException("a shortest path has no next move");
  }

  /** The least of some distances over its regions. */
  public long nearest(Distances ticks) {
    long least = Window.NEVER;
    for (int region = first(); region >= 0; region = regions.nextSetBit(region + 1)) {
      least = Math.min(least, ticks.at(region));
    }
    return least;
  }

  /** Its pieces, between which no move leads. */
  public List<Zone> parts() {
    if (parts == null) {
      List<BitSet> found = new ArrayList<>();
      BitSet left = regions();
      while (!left.isEmpty()) {
        BitSet part = new BitSet();
        // A one-way move may lead into a part that was taken before.
        if (takePart(left, part)) {
          found.stream().filter(part::intersects).forEach(part::or);
          found.removeIf(part::intersects);
        }
        found.add(part);
      }
      parts = found.stream().map(this::sibling).toList();
    }
    return parts;
  }

  /** Takes what the first region that is left leads to; returns whether some was taken before. */
  private boolean takePart(BitSet left, BitSet part) {
    IntArrayList found = IntArrayList.from(left.nextSetBit(0));
    part.set(found.get(0));
    boolean joins = false;
    for (int i = 0; i < found.size(); i++) {
      for (int move : terrain.moves(found.get(i))) {
        int target = terrain.graph().target(move);
        if (contains(target) && !part.get(target)) {
          part.set(target);
          joins |= !left.get(target);
          if (left.get(target)) {
            found.add(target);
          }
        }
      }
    }
    left.andNot(part);
    return joins;
  }
}
