package lariat.planner.demand;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.space.Atlas;
import lariat.space.Zone;

/**
 * The zones that whereabouts name. Each robot with keep-outs of its own has a terrain of its own,
 * and a zone of each for every place that is closed to a fleet would take gigabytes.
 */
final class NodeZones {
  /** A zone that lacks less than one region in so many is nearly all of its graph. */
  private static final int FEW_CLOSED = 8;

  private final Instance instance;
  private final Atlas atlas;
  private final Map<Node, Zone> zones = new HashMap<>();
  private final Map<Zone, Zone> surroundings = new HashMap<>();

  NodeZones(Instance instance, Atlas atlas) {
    this.instance = instance;
    this.atlas = atlas;
  }

  /** The {@link #shared} zone if it is nearly everywhere, and else the robot's own part of that. */
  Zone of(Node in) {
    return zones.computeIfAbsent(
        in,
        key -> {
          Robot robot = instance.robots().get(in.robot());
          Zone shared = shared(in);
          return in.kind() == Node.Kind.IN && isNearlyAll(shared, robot)
              ? shared
              : ownPart(robot, shared);
        });
  }

  /** In a fleet it may have a few regions that the robot cannot use. */
  Zone shared(Node in) {
    return surroundings(instance.robots().get(in.robot())).sibling(in.regions());
  }

  Zone ownPart(Robot robot, Zone shared) {
    Zone anywhere = atlas.anywhere(robot);
    return surroundings(robot).equals(anywhere) ? shared : anywhere.intersection(shared);
  }

  /** The roomiest terrain of a fleet's graph, if a robot may use nearly all that and no more. */
  private Zone surroundings(Robot robot) {
    return surroundings.computeIfAbsent(
        atlas.anywhere(robot),
        own -> {
          Zone roomiest = own;
          for (Robot other : Reading.isFleet(instance) ? instance.robots() : List.<Robot>of()) {
            if (other.graph().equals(robot.graph())
                && atlas.anywhere(other).size() > roomiest.size()) {
              roomiest = atlas.anywhere(other);
            }
          }
          return isNearlyAll(own, robot) && roomiest.intersection(own).size() == own.size()
              ? roomiest
              : own;
        });
  }

  private static boolean isNearlyAll(Zone zone, Robot robot) {
    return zone.size() > robot.graph().size() - robot.graph().size() / FEW_CLOSED;
  }
}
