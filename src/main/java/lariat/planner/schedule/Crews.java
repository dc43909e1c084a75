package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import lariat.planner.demand.Task;

/**
 * Inserts the tasks of a few robots together, in one order after another until all fit. Undoing
 * them costs the same however large the draft is, which a {@link Ruin} does not.
 */
final class Crews {
  private static final int MOST_ORDERS = 6;
  private static final int MANY_TASKS = 12;
  private static final int ORDERS_PER_SHUFFLE = 3;

  private final Random random;

  /** One way to insert a task. */
  interface Step {
    /** With {@code varies}, an earlier try has failed. */
    boolean insert(Task task, boolean varies);
  }

  Crews(SplittableRandom random) {
    this.random = new Random(random.nextLong());
  }

  /** Splits some tasks, none without a robot, so that each of so many robots is in one part. */
  static Collection<List<Task>> split(List<Task> tasks, Function<Task, BitSet> robots, int count) {
    DisjointSets joined = new DisjointSets(count);
    for (Task task : tasks) {
      BitSet own = robots.apply(task);
      own.stream().forEach(robot -> joined.join(own.nextSetBit(0), robot));
    }
    Map<Integer, List<Task>> crews = new LinkedHashMap<>();
    for (Task task : tasks) {
      int leader = joined.root(robots.apply(task).nextSetBit(0));
      crews.computeIfAbsent(leader, key -> new ArrayList<>()).add(task);
    }
    return crews.values();
  }

  /**
   * Returns the tasks that fit in none of the orders that it tries.
   *
   * @param leads the tasks that come first in every order
   */
  List<Task> insert(List<Task> crew, Draft into, Predicate<Task> leads, Step step) {
    Draft.Mark start = into.mark();
    List<Task> order = new ArrayList<>(crew);
    int fewest = Integer.MAX_VALUE;
    for (int round = 0; ; round++) {
      order.sort(Comparator.comparing(task -> !leads.test(task)));
      List<Task> failed = new ArrayList<>();
      for (Task task : order) {
        if (!step.insert(task, round > 0)) {
          failed.add(task);
        }
      }
      fewest = Math.min(fewest, failed.size());
      if (failed.isEmpty() || round >= (failed.size() == fewest ? 1 : 2) * MOST_ORDERS) {
        return failed;
      }
      into.undo(start);
      order.removeAll(failed);
      // Of many tasks most were in a good order, which a shuffle would spoil.
      if (crew.size() < MANY_TASKS || round % ORDERS_PER_SHUFFLE == ORDERS_PER_SHUFFLE - 1) {
        Collections.shuffle(order, random);
      }
      order.addAll(0, failed);
    }
  }
}
