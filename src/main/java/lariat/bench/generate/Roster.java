package lariat.bench.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import lariat.bench.generate.Walk.Halt;

/** A shift's routine: halts at shared stations, breaks at home or at a charger, and then home. */
final class Roster implements Routine {
  private static final int LEAST_HALTS = 10;
  private static final int MOST_HALTS = 30;
  private static final int BREAK_PERCENT = 15;
  private static final int SHORTEST_BREAK = 6;
  private static final int RETRIES = 4;

  final List<Integer> stations;
  final List<Integer> chargers;
  final List<Set<Integer>> rooms = new ArrayList<>();

  private final Map<Integer, Set<Integer>> roomOf = new HashMap<>();
  private final Set<Integer> isStation;
  private final long pause;
  private final Random random;

  /** Nothing is put where a robot starts, since it ends there for good. */
  Roster(Site site, Planter planter, int robots, Random random) {
    this.random = random;
    pause = site.pause();
    List<Integer> free = new ArrayList<>(site.places().stream().filter(planter::isFree).toList());
    Collections.shuffle(free, random);
    int count = Math.min(4 + robots / 2 + random.nextInt(robots + 1), free.size() / 2);
    stations = free.subList(0, count);
    chargers = free.subList(count, count + 1 + robots / 3);
    isStation = Set.copyOf(stations);
  }

  /** Lets one robot at a time near some stations, where nobody starts. */
  void addRooms(Brief brief, Planter planter, int most) {
    stations.stream()
        .map(brief::around)
        .filter(room -> room.stream().allMatch(planter::isFree))
        .limit(most)
        .forEach(this::addRoom);
  }

  private void addRoom(Set<Integer> room) {
    if (room.stream().noneMatch(roomOf::containsKey)) {
      rooms.add(room);
      room.forEach(place -> roomOf.put(place, room));
    }
  }

  boolean isBreak(Halt halt) {
    return halt.to() - halt.from() >= SHORTEST_BREAK * pause;
  }

  @Override
  public int errands() {
    return LEAST_HALTS + random.nextInt(MOST_HALTS - LEAST_HALTS + 1);
  }

  @Override
  public int goal(Walk walk, int errandsLeft) {
    int here = walk.last().place();
    boolean rests = isStation.contains(here) && random.nextInt(100) < BREAK_PERCENT;
    if (errandsLeft == 1 || (rests && random.nextBoolean())) {
      return walk.arrivals.get(0).place();
    }
    return another(rests ? chargers : stations, walk);
  }

  /** One of some places at random, and if possible not the one where a robot is. */
  int another(List<Integer> goals, Walk walk) {
    int here = walk.last().place();
    int index = random.nextInt(goals.size());
    return goals.get(goals.get(index) == here ? (index + 1) % goals.size() : index);
  }

  /** A break lasts up to two average trips, so that it counts on a site of any size. */
  @Override
  public long waits(Walk walk, int goal) {
    if (isStation.contains(goal)) {
      return 1L + random.nextInt(3);
    }
    long trip = walk.last().time() / pause / (walk.errands.size() + 1);
    return (long) SHORTEST_BREAK + random.nextInt((int) (2 * trip + 1));
  }

  @Override
  public int retries() {
    return RETRIES;
  }

  @Override
  public Set<Integer> room(int place) {
    return roomOf.getOrDefault(place, Set.of(place));
  }
}
