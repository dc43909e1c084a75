package lariat.proof;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lariat.instance.Instance;
import lariat.instance.Request.Call;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.model.Graph;
import lariat.model.Wts;
import lariat.space.Atlas;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/** Where each robot can make the stops of orders, and the fewest ticks that it spends on them. */
final class Sites {
  /** The regions that searches for distances may visit in all. Further ways count as 0 ticks. */
  private static final long MOST_WORK = 10_000_000;

  /** A search in exact numbers costs so many of those in {@code long}. */
  private static final int EXACT_COST = 20;

  private final Instance instance;
  private final Atlas atlas;
  private final Ways ways;
  private final Map<List<Object>, Zone> zones = new HashMap<>();
  private final Map<Zone, Set<BigInteger>> waits = new HashMap<>();
  private final Map<List<Zone>, Optional<BigInteger>> distances = new HashMap<>();
  private final Map<Robot, Zone> starts = new HashMap<>();
  private final Set<Object> searches = new HashSet<>();
  private long work;

  Sites(Instance instance, Atlas atlas, Ways ways) {
    this.instance = instance;
    this.atlas = atlas;
    this.ways = ways;
  }

  Zone zone(Call call, Robot robot) {
    Wts wts = instance.problem().agents().get(robot.index()).wts();
    return zones.computeIfAbsent(
        List.of(robot.terrain(), wts.regionsOf(call.stop().at()), call.takes().signum()),
        key -> atlas.anywhere(robot).sibling(call.regions(robot)));
  }

  /**
   * From a stop's start to the robot's first arrival at or after its end, which whole waits fill.
   */
  BigInteger dwell(Call call, Robot robot) {
    BigInteger takes = call.takes();
    if (takes.signum() == 0) {
      return takes;
    }
    return waits.computeIfAbsent(zone(call, robot), zone -> waitsIn(zone, robot)).stream()
        .map(wait -> takes.add(takes.negate().mod(wait)))
        .min(BigInteger::compareTo)
        .orElse(takes);
  }

  private static Set<BigInteger> waitsIn(Zone zone, Robot robot) {
    Graph graph = robot.graph();
    return zone.regions().stream()
        .map(region -> graph.durationIndex(graph.move(region, region)))
        .distinct()
        .mapToObj(robot.terrain()::exactTicksOfDuration)
        .collect(Collectors.toSet());
  }

  /** No sooner does the robot arrive at a stop's place; null if it never does. */
  @Nullable BigInteger arrival(Call call, Robot robot) {
    Zone zone = zone(call, robot);
    if (!instance.fitsInLong() || !affords(robot, robot)) {
      Zone start = starts.computeIfAbsent(robot, key -> zone.sibling(robot.starts()));
      return distance(robot, start, zone).orElse(null);
    }
    long ticks =
        zone.size() == 1
            ? robot.earliestAt(zone.first())
            : zone.regions().stream().mapToLong(robot::earliestAt).min().orElse(Window.NEVER);
    return ticks < Window.NEVER ? BigInteger.valueOf(ticks) : null;
  }

  /** No fewer ticks lie between the starts of an order's two stops; null if there is no way. */
  @Nullable BigInteger trip(Call from, Call to, Robot robot) {
    return distance(robot, zone(from, robot), zone(to, robot))
        .map(dwell(from, robot)::add)
        .orElse(null);
  }

  private Optional<BigInteger> distance(Robot robot, Zone from, Zone to) {
    return affords(instance.fitsInLong() ? to : from, robot)
        ? distances.computeIfAbsent(
            List.of(from, to),
            key -> Optional.ofNullable(ways.between(robot, from.regions(), to.regions(), null)))
        : Optional.of(BigInteger.ZERO);
  }

  /** Each search is paid for once, since its result is kept. */
  private boolean affords(Object search, Robot robot) {
    if (work < MOST_WORK && searches.add(search)) {
      work += (long) robot.graph().size() * (instance.fitsInLong() ? 1 : EXACT_COST);
    }
    return searches.contains(search);
  }
}
