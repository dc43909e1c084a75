package lariat.planner.demand;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.space.Atlas;
import lariat.space.Zone;

/**
 * Splits a zone into the parts of which a stay chooses one. These are its connected pieces; but a
 * bank of chargers that more robots need for ever than it holds is split into single regions, since
 * only those are reserved in the schedule.
 */
final class Berths {
  private final Instance instance;

  /** For each place, the robots whose endless tasks name it as a goal. */
  private final IntIntHashMap users = new IntIntHashMap();

  private final Map<Zone, List<Zone>> known = new HashMap<>();

  Berths(Instance instance, Traits traits) {
    this.instance = instance;
    Map<Robot, Set<Zone>> goals = new HashMap<>();
    for (Node task : instance.avoidsCollisions() ? instance.tasks() : List.<Node>of()) {
      for (Node conjunct : task.conjuncts()) {
        boolean hasGoals = !conjunct.isFinite() && !conjunct.hasPast();
        for (Node node : hasGoals ? conjunct.subnodes() : List.<Node>of()) {
          // Counting first spares a zone for each side of a task for any robot.
          if (node.isWhereabouts()
              && node.regions().cardinality() > 1
              && traits.zone(node).isSmall()
              && traits.zone(node).size() > 1) {
            goals
                .computeIfAbsent(traits.robot(node), key -> new HashSet<>())
                .add(traits.zone(node));
          }
        }
      }
    }
    goals.forEach(
        (robot, zones) -> {
          BitSet regions = new BitSet();
          zones.forEach(zone -> regions.or(zone.regions()));
          regions.stream().forEach(region -> users.addTo(instance.place(robot, region), 1));
        });
    users.remove(-1);
  }

  List<Zone> of(Robot robot, Zone zone) {
    return users.isEmpty() ? zone.parts() : known.computeIfAbsent(zone, key -> split(robot, zone));
  }

  private List<Zone> split(Robot robot, Zone zone) {
    List<Zone> berths = new ArrayList<>();
    for (Zone part : zone.parts()) {
      if (part.regions().stream().allMatch(region -> isScarce(robot, region, part.size()))) {
        part.regions().stream().forEach(region -> berths.add(part.sibling(region)));
      } else {
        berths.add(part);
      }
    }
    return berths;
  }

  private boolean isScarce(Robot robot, int region, int size) {
    return users.get(instance.place(robot, region)) > size && Atlas.waitAt(robot, region) > 0;
  }
}
