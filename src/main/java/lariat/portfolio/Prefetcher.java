package lariat.portfolio;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;

/**
 * Works out the distances to a large fleet's goals on a spare core. It goes from the last task to
 * the first, and so meets the search, which needs them all, halfway. No answer depends on it.
 */
final class Prefetcher {
  /** With fewer regions of all robots together, all tables take less than a thread's start. */
  private static final long LEAST_REGIONS = 500_000;

  /** More entries would push out those that the search is using. */
  private static final long MOST_ENTRIES = 150_000_000;

  /** The sides of a wide choice mostly name one goal. */
  private static final int MOST_SIDES = 8;

  private final Instance instance;
  private volatile boolean isOver;

  private Prefetcher(Instance instance) {
    this.instance = instance;
  }

  static Prefetcher start(Instance instance) {
    Prefetcher prefetcher = new Prefetcher(instance);
    if (instance.regionCount() >= LEAST_REGIONS && Runtime.getRuntime().availableProcessors() > 1) {
      Thread thread = new Thread(prefetcher::run, "lariat-prefetcher");
      thread.setDaemon(true);
      // Whatever fails here fails in the search too, which reports it.
      thread.setUncaughtExceptionHandler((failed, cause) -> prefetcher.close());
      thread.start();
    }
    return prefetcher;
  }

  private void run() {
    Deque<Node> left = new ArrayDeque<>();
    instance.tasks().forEach(task -> left.addAll(task.conjuncts()));
    BitSet seen = new BitSet();
    for (long entries = 0; !left.isEmpty() && !isOver && entries < MOST_ENTRIES; ) {
      Node node = left.removeLast();
      if (!seen.get(node.id())) {
        seen.set(node.id());
        List<Node> sides = node.operands();
        left.addAll(sides.subList(0, Math.min(MOST_SIDES, sides.size())));
        entries += node.isWhereabouts() ? measure(node) : 0;
      }
    }
  }

  private int measure(Node whereabouts) {
    Robot robot = instance.robots().get(whereabouts.robot());
    BitSet goal = whereabouts.regions();
    if (2 * goal.cardinality() > robot.graph().size()) {
      return 0;
    }
    robot.earliestIn(goal);
    return robot.graph().size();
  }

  void close() {
    isOver = true;
  }
}
