package lariat.motion;

import lariat.instance.Terrain;
import lariat.instance.Window;
import lariat.model.Graph;

/** The ticks that a robot can reach by waiting, and so the ones that a search must tell apart. */
final class Waiting {
  /** In ticks. Each tick of a wait may multiply the states. */
  private static final int SHORT_WAIT = 4;

  /** The parts of a wait that a thorough search tells apart. */
  private static final int PHASES = 16;

  /**
   * Whether it minds where in a wait each arrival falls. A stay ends only with a whole wait, and
   * the trip after it may not have that much to spare.
   */
  boolean isThorough;

  private final Terrain terrain;
  private final long[] waits;
  private final Obstacles obstacles;

  Waiting(Terrain terrain, long[] waits, Obstacles obstacles) {
    this.terrain = terrain;
    this.waits = waits;
    this.obstacles = obstacles;
  }

  /** An earlier label stands for a later one of the same class, since waiting leads there. */
  long timeClass(Goal goal, int region, long entered, long time) {
    long wait = waits[region];
    if ((wait == 0 || time > entered) && isBusy(goal, time)) {
      return ~(time / grain(region, goal));
    }
    // A loop must close at an exact tick, and its last trip may leave no way to get in step.
    boolean mayFallOutOfStep = wait > 1 && wait <= SHORT_WAIT && goal.state.isInLoop();
    if (mayFallOutOfStep) {
      return time % wait;
    }
    long tolerance = isThorough ? Math.min(goal.tolerance, 2 * wait / PHASES) : goal.tolerance;
    return wait > tolerance ? time % wait / Math.max(1, tolerance / 2) : 0;
  }

  /** Arrivals this close count as alike, or fine ticks would make the states too many. */
  private long grain(int region, Goal goal) {
    // Less than any round trip, or a robot that passes time by one would seem to get nowhere.
    long move = waits[region] > 0 ? 1 : Window.NEVER;
    Graph graph = terrain.graph();
    for (int out = graph.firstMove(region); move > 1 && out < graph.firstMove(region + 1); out++) {
      move = Math.min(move, terrain.ticks(out));
    }
    return Math.max(1, Math.min(move, goal.tolerance) / 2);
  }

  /** Whether anything still changes with time. */
  boolean isBusy(Goal goal, long time) {
    return time <= obstacles.lastChange() || time <= goal.lastWait();
  }

  /** The first tick from a wanted one on that waits in a region lead to, or never. */
  long until(int region, long tick, long wanted) {
    long wait = waits[region];
    if (wanted <= tick || wait == 1) {
      return Math.max(tick, wanted);
    }
    return wait == 0 ? Window.NEVER : wanted + Math.floorMod(tick - wanted, wait);
  }
}
