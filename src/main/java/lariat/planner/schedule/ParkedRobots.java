package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.instance.Terrain;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Moment;
import lariat.planner.demand.Span;
import lariat.space.Atlas;
import lariat.space.Zone;

/** The places that robots take for ever. A loop comes by again and again, and so must go round. */
final class ParkedRobots {
  private final Atlas atlas;
  private final List<Demand> stays;
  private final Map<Terrain, Zone> free = new HashMap<>();

  ParkedRobots(Instance instance, Atlas atlas, List<Demand> demands) {
    this.atlas = atlas;
    stays =
        demands.stream()
            .flatMap(demand -> demand.byRegion().stream())
            .filter(
                stay ->
                    stay.span().isEndless()
                        && stay.zone().size() == 1
                        && instance.place(stay.robot(), stay.zone().first()) >= 0)
            .toList();
  }

  /**
   * One for each robot but the given one, of the place where it parks.
   *
   * @param fromStart whether they hold from time 0 on, and not only once it has parked
   */
  List<Demand> keepOuts(Robot robot, Zone anyZone, boolean fromStart) {
    List<Demand> keepOuts = new ArrayList<>();
    Span always = new Span(Moment.ZERO, Moment.FOREVER, false);
    for (Demand stay : stays) {
      keepOut(stay, robot, anyZone, fromStart ? always : stay.span()).ifPresent(keepOuts::add);
    }
    return keepOuts;
  }

  /** Of the one region of another robot's stay, if a robot has that too. */
  static Optional<Demand> keepOut(Demand stay, Robot robot, Zone anyZone, Span span) {
    int region = regionOf(stay, robot);
    return region < 0 || stay.robot().equals(robot)
        ? Optional.empty()
        : Optional.of(
            new Demand(robot, anyZone.sibling(region).outside(), false, span, stay.branch()));
  }

  /** The trip from one stay of a loop to the next, round all who are parked. */
  Gap wayRound(Demand first, Demand second) {
    Zone floor = free.computeIfAbsent(first.robot().terrain(), key -> freeFor(first.robot()));
    long way =
        floor.sibling(first.zone().regions()).distanceTo(floor.sibling(second.zone().regions()));
    return new Gap(first.to(), way, 0, second.from());
  }

  private Zone freeFor(Robot robot) {
    BitSet open = robot.terrain().usable();
    stays.stream()
        .mapToInt(stay -> regionOf(stay, robot))
        .filter(region -> region >= 0)
        .forEach(open::clear);
    return atlas.whole(robot.terrain().confinedTo(open));
  }

  private static int regionOf(Demand stay, Robot robot) {
    return robot.graph().find(stay.robot().graph().name(stay.zone().first()));
  }
}
