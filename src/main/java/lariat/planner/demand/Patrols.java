package lariat.planner.demand;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Window;

/** Finds the robots that have to go round and round. */
public final class Patrols {
  /** A patrol that lasts so many of its windows may as well never end. */
  private static final int MANY_WINDOWS = 4;

  private Patrols() {}

  /** Those that have no one place in which all their goals recur. */
  public static BitSet robots(Instance instance, List<Conjunct> rules) {
    BitSet patrollers = new BitSet();
    Map<Integer, BitSet> berths = new HashMap<>();
    for (Conjunct rule : rules) {
      if (rule.isRecurringGoal()) {
        instance
            .bounds()
            .required(rule.node().right())
            .forEach(
                (robot, regions) -> {
                  BitSet common = berths.computeIfAbsent(robot, key -> (BitSet) regions.clone());
                  common.and(regions);
                  patrollers.set(robot, common.isEmpty());
                });
      }
    }
    return patrollers;
  }

  /**
   * The conjuncts, with no end to the long ones of robots that patrol. They then ask for more, but
   * a loop costs the same however long it is needed. Robots with work after the end are left out.
   */
  static List<Conjunct> withoutEnd(Instance instance, List<Conjunct> all) {
    long shortest = Window.NEVER;
    for (Conjunct rule : all) {
      shortest = isLong(rule) ? Math.min(shortest, length(rule)) : shortest;
    }
    if (shortest == Window.NEVER) {
      return all;
    }
    long least = shortest;
    BitSet patrollers =
        robots(instance, all.stream().map(rule -> isLong(rule) ? endless(rule) : rule).toList());
    for (Conjunct job : all) {
      if (job.span().from().ticks() + (job.span().isPoint() ? job.node().window().lower() : 0)
          > least) {
        patrollers.andNot(Reading.robotsOf(job));
      }
    }
    return all.stream()
        .map(
            rule ->
                length(rule) >= least
                        && rule.node().isTemporal()
                        && Reading.robotsOf(rule).intersects(patrollers)
                    ? endless(rule)
                    : rule)
        .toList();
  }

  private static boolean isLong(Conjunct rule) {
    return rule.node().kind() == Node.Kind.UNTIL
        && length(rule) / MANY_WINDOWS > rule.node().window().upper();
  }

  /** The ticks of a span that the task gives; 0 if it is endless. */
  private static long length(Conjunct rule) {
    return rule.span().isEndless() ? 0 : rule.span().to().ticks() - rule.span().from().ticks();
  }

  private static Conjunct endless(Conjunct rule) {
    return new Conjunct(
        rule.node(), rule.owner(), new Span(rule.span().from(), Moment.FOREVER, false), null);
  }
}
