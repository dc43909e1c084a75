package lariat.planner.schedule;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import lariat.instance.Instance;
import lariat.instance.Window;
import lariat.planner.demand.Conjunct;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Task;
import lariat.planner.schedule.Tails.Outcome;
import lariat.space.Atlas;
import lariat.space.Zone;

/** Finds one period for the rules that need a loop, and inserts them robot by robot. */
final class Loops {
  /** The first period to try, in ways from a start to the furthest goal. */
  private static final int FIRST_PERIOD = 4;

  private static final int MOST_DOUBLINGS = 4;

  /** Z3 mends one loop in so many sooner than all are tried with another period. */
  static final int LOOPS_PER_OPEN = 40;

  /** A rule that names more robots ties none of them to a crew. */
  private static final int FEW_NAMED = 4;

  private static final int LARGEST_CREW = 40;

  private final Separations separations;
  private final Reading reading;
  private final Instance instance;
  private final Draft draft;
  private final Insertion.Objective objective;
  private final Insertion.Objective varied;
  private final Crews crews;

  /** How hard a period is looked for. */
  enum Search {
    /** Loops are left to Z3. */
    NONE,
    /** A few may be. */
    QUICK,
    /** Z3 has failed on those few, perhaps since it may not change the period of a fleet. */
    THOROUGH
  }

  Loops(
      Separations separations,
      Draft draft,
      Insertion.Objective objective,
      SplittableRandom random) {
    this.separations = separations;
    this.draft = draft;
    this.objective = objective;
    crews = new Crews(random);
    varied = objective.blinkingOften(random);
    reading = separations.reading();
    instance = reading.instance();
  }

  /** A robot that cannot wait fills few periods, and which ones is left to Z3 and the router. */
  Outcome place(List<Task> loops, Search search) {
    long stride = separations.stride();
    long longest = Window.NEVER >> 16;
    long way = stride;
    for (Task task : loops) {
      longest = Math.min(longest, task.longestPeriod());
      way = Math.max(way, instance.bounds().soonestSettled(task.conjunct().node()));
    }
    longest -= longest % stride;
    if (search == Search.NONE || loops.isEmpty() || !Atlas.canAllWait(instance.robots())) {
      return new Outcome(draft.withPeriod(0), loops);
    }
    long period = Math.min(longest, FIRST_PERIOD * Math.min(way, longest));
    long round = longestRound(loops);
    period = Math.max(period, Math.min(round + round / 4, round <= longest ? longest : 2 * round));
    period = Math.max(stride, period - period % stride);
    List<List<Task>> groups = inCrews(loops);
    int tolerated = search == Search.THOROUGH ? 0 : loops.size() / LOOPS_PER_OPEN;
    Outcome best = new Outcome(draft, loops);
    for (int doublings = 0;
        doublings <= MOST_DOUBLINGS && (doublings == 0 || best.open().size() > tolerated);
        doublings++) {
      Outcome tried =
          withPeriod(period, groups, doublings == 0 ? Integer.MAX_VALUE : best.open().size());
      best = doublings == 0 ? tried : best.orBetter(tried);
      // Beyond the shortest window, its rule needs several witnesses in a turn.
      period = period < longest ? Math.min(longest, 2 * period) : 2 * period;
    }
    return best;
  }

  /** The ticks there and back between two recurring goals of one robot, at most. */
  private long longestRound(List<Task> loops) {
    Map<Integer, List<Zone>> goals = new HashMap<>();
    long longest = 0;
    for (Task task : loops) {
      for (Map.Entry<Integer, BitSet> goal : goals(task).entrySet()) {
        Zone zone =
            reading.atlas().anywhere(instance.robots().get(goal.getKey())).sibling(goal.getValue());
        List<Zone> others = goals.computeIfAbsent(goal.getKey(), robot -> new ArrayList<>());
        for (Zone other : others) {
          longest = Math.max(longest, Line.way(zone, other) + Line.way(other, zone));
        }
        others.add(zone);
      }
    }
    return Math.min(longest, Window.NEVER >> 16);
  }

  /** Gives up once so many tasks are open. */
  private Outcome withPeriod(long period, List<List<Task>> groups, int tooMany) {
    Outcome outcome = new Outcome(draft.withPeriod(period), new ArrayList<>());
    for (List<Task> group : groups) {
      outcome
          .open()
          .addAll(outcome.open().size() < tooMany ? place(group, outcome.draft()) : group);
    }
    return outcome;
  }

  /** Robots are in one crew if a rule names them, or if they come back to the same region. */
  private List<List<Task>> inCrews(List<Task> loops) {
    Map<Task, BitSet> robots = new HashMap<>();
    IntIntHashMap firstUsers = new IntIntHashMap();
    List<Task> narrow = new ArrayList<>();
    List<Task> wide = new ArrayList<>();
    for (Task task : loops) {
      BitSet named = Reading.robotsOf(task.conjunct());
      (named.isEmpty() || named.cardinality() > FEW_NAMED ? wide : narrow).add(task);
      goals(task)
          .forEach(
              (robot, regions) -> {
                int place =
                    regions.cardinality() == 1
                        ? instance.place(instance.robots().get(robot), regions.nextSetBit(0))
                        : -1;
                if (place >= 0 && !firstUsers.putIfAbsent(place, robot)) {
                  named.set(firstUsers.get(place));
                }
              });
      robots.put(task, named);
    }
    List<List<Task>> groups = new ArrayList<>();
    for (List<Task> crew : Crews.split(narrow, robots::get, instance.robots().size())) {
      groups.addAll(crew.size() <= LARGEST_CREW ? List.of(crew) : byRobot(crew));
    }
    groups.addAll(byRobot(wide));
    return groups;
  }

  /** Where a task sends robots again and again, by their indices. */
  private Map<Integer, BitSet> goals(Task task) {
    Conjunct rule = task.conjunct();
    return rule.isRecurringGoal() ? instance.bounds().required(rule.node().right()) : Map.of();
  }

  /** A rule for several robots goes with the last of them, after all their own. */
  private static List<List<Task>> byRobot(List<Task> loops) {
    Map<Integer, List<Task>> groups = new TreeMap<>();
    for (Task task : loops) {
      int last = Reading.robotsOf(task.conjunct()).length();
      groups.computeIfAbsent(last, robot -> new ArrayList<>()).add(task);
    }
    return new ArrayList<>(groups.values());
  }

  /** Returns the tasks that fit in none of the orders that it tries. */
  private List<Task> place(List<Task> group, Draft into) {
    List<Task> order = new ArrayList<>(group);
    order.sort(Comparator.comparingLong(Task::longestPeriod));
    // Goals come first, since they tell where the other rules must change sides.
    List<Task> failed =
        crews.insert(
            order,
            into,
            task -> task.conjunct().isRecurringGoal(),
            (task, varies) -> insert(task, into, varies ? varied : objective));
    long period = into.timing().period();
    failed.replaceAll(
        task -> task.isTooFrequentFor(period) ? task : reading.forPeriod(task, period));
    return failed;
  }

  private boolean insert(Task task, Draft into, Insertion.Objective how) {
    long period = into.timing().period();
    // A rule that the loop never sets off needs no turns.
    if (!task.conjunct().isRecurringGoal()) {
      Task idle = reading.atRest(task.conjunct());
      Insertion.Way way = Insertion.cheapest(into, idle, how);
      if (way != null && !Draft.addsStay(way.changes())) {
        into.redo(idle, way.changes());
        return true;
      }
    }
    return (task.isTooFrequentFor(period) && Insertion.insert(into, task, how))
        || Insertion.insert(into, reading.forPeriod(task, period), how)
        || (!task.conjunct().isPatient()
            && Insertion.insert(into, reading.inMorePieces(task.conjunct(), period), how));
  }
}
