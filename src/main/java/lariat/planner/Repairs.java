package lariat.planner;

import java.util.List;
import java.util.Optional;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.planner.routing.Route;
import lariat.planner.routing.Routing;
import lariat.smt.tick.Repair;
import lariat.space.Atlas;

/** Hands routes that still collide to {@code tick}, if they are short enough for it. */
final class Repairs {
  /** For each step of depth; Z3 decides this many in about a second. */
  private static final long ARRIVALS = 30_000;

  /** For each step of depth, the longest moves by which the robots may come to rest later. */
  private static final int SPARE_MOVES = 2;

  private Repairs() {}

  static Optional<Repair> of(Instance instance, Routing routing, int depth, Runnable poll) {
    long loopStart = 0;
    long period = 1;
    for (Robot robot : instance.robots()) {
      Route route = routing.routes().get(robot.index());
      long spare = SPARE_MOVES * robot.terrain().longestMove() * depth;
      loopStart = Math.max(loopStart, route.loopStart() + spare);
      period = Atlas.lcm(period, route.period());
    }
    long budget = ARRIVALS * depth;
    long ticks = period + loopStart;
    if (ticks > budget / instance.robots().size()) {
      return Optional.empty();
    }
    List<int[]> routes =
        routing.routes().stream().map(route -> route.arrivals((int) ticks)).toList();
    Repair repair = new Repair(instance, routes, (int) loopStart, routing.colliding(), budget);
    return repair.prepare(poll) ? Optional.of(repair) : Optional.empty();
  }
}
