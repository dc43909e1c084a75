package lariat.smt.tick;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.smt.Constraints;
import lariat.smt.Translation;
import lariat.smt.Valuation;
import lariat.smt.parts.Arrivals;
import lariat.smt.parts.LassoTranslation;
import lariat.smt.parts.Loop;

/**
 * Looks for a plan near routes of which a few collide. It is exact within corridors round the
 * routes, and widens those that unsat cores blame.
 */
public final class Repair {
  private final Instance instance;
  private final int loopStart;
  private final int depth;
  private final long mostArrivals;
  private final Corridors corridors;
  private List<Arrivals> arrivals = List.of();

  /**
   * Prepares the narrowest corridors.
   *
   * @param routes for each robot, its region at each tick or -1 where it does not arrive; all go on
   *     from their last tick as from the loop's start
   * @param mostArrivals the size at which to give up
   */
  public Repair(
      Instance instance, List<int[]> routes, int loopStart, BitSet colliding, long mostArrivals) {
    this.instance = instance;
    this.loopStart = loopStart;
    this.mostArrivals = Math.min(mostArrivals, TickRuns.MOST_ARRIVALS);
    depth = routes.get(0).length - 1;
    corridors = new Corridors(instance, routes, colliding);
  }

  /** The logic that its constraints are in. */
  public static Optional<String> logic() {
    return Optional.of("QF_FD");
  }

  /** Lays out the corridors at their present widths; returns whether they are small enough. */
  public boolean prepare(Runnable poll) {
    arrivals = new ArrayList<>();
    long size = 0;
    for (Robot robot : instance.robots()) {
      arrivals.add(corridors.of(robot, poll));
      size += arrivals.get(robot.index()).size();
      if (size > mostArrivals) {
        return false;
      }
    }
    return true;
  }

  /** Writes the prepared corridors. The translation asks for more until they cannot grow. */
  public Translation encode(Constraints constraints) {
    Map<Integer, Robot> confined = new LinkedHashMap<>();
    int[] present = new int[arrivals.size()];
    long size = 0;
    for (Robot robot : instance.robots()) {
      present[robot.index()] = constraints.bool(robot.name(), "keeps to its corridor");
      confined.put(present[robot.index()], robot);
      size += arrivals.get(robot.index()).size();
    }
    TickRuns runs =
        TickRuns.write(
            constraints,
            instance,
            arrivals,
            robot -> present[robot],
            () -> Loop.from(loopStart, constraints, instance, depth),
            size > TickRuns.EAGER_COLLISIONS);
    return new LassoTranslation(runs.loop(), runs.motions()) {
      /** Corridors leave out runs. */
      @Override
      public boolean relaxesEveryPlan() {
        return false;
      }

      @Override
      public boolean refine(Valuation model) {
        return runs.collisions().refine(model);
      }

      @Override
      public Set<Integer> guesses() {
        return confined.keySet();
      }

      @Override
      public boolean widen(Set<Integer> blamed) {
        // With no guess to blame, the tasks folded to false over the corridors.
        List<Robot> robots =
            confined.keySet().stream()
                .filter(guess -> blamed.isEmpty() || blamed.contains(guess))
                .map(confined::get)
                .toList();
        return corridors.widen(robots) && prepare(constraints::poll);
      }
    };
  }
}
