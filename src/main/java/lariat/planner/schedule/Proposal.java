package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import lariat.instance.Request;
import lariat.planner.demand.Allowance;
import lariat.planner.demand.Conjunct;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Task;

/**
 * A schedule for some of the tasks, which are <em>pinned</em> to its choices and orders. The others
 * are <em>open</em>, and left to Z3.
 */
public record Proposal(List<Task> pinned, List<Task> open, Schedule schedule) {

  /** Z3 alone does well on fewer errands than this. */
  public static final int MANY_ERRANDS = 25;

  private static final int FEW_PIECES = 3;

  /** Leaves every task open. */
  public static Proposal none(Reading reading) {
    Timing zero = new Timing(new long[reading.instants().count()], 0);
    return new Proposal(List.of(), reading.tasks(), new Schedule(Set.of(reading.starts()), zero));
  }

  /**
   * Inserts the tasks one by one. Those that fit nowhere are left open.
   *
   * @param varies whether to pass over some alternatives, since an earlier proposal has failed
   */
  public static Proposal byInsertion(
      Separations separations, SplittableRandom random, boolean varies, Runnable poll) {
    Proposal proposal = new Proposer(separations, random, varies, poll).propose();
    return proposal.open.isEmpty()
        ? proposal
        : proposal.reopen(List.of(), List.of(), Set.of(), separations.reading());
  }

  /** The orders that fit nowhere if those of greater priority go first. Rules are left aside. */
  public static List<Request> surplus(
      Separations separations, SplittableRandom random, Runnable poll) {
    List<Task> jobs = new ArrayList<>(separations.reading().tasks());
    jobs.removeIf(separations.reading()::isRule);
    List<Task> open = new ArrayList<>();
    new Jobs(separations, random, false, poll)
        .byPriority()
        .place(Draft.empty(separations), jobs, open);
    return open.stream().map(Task::request).filter(Objects::nonNull).toList();
  }

  /**
   * The same, with some more tasks open. A rule that was cut only a few times opens as a whole.
   *
   * @param raised the open tasks that these allowances have limited are read again
   * @param settled those that Z3 has had open before, and so are read in full
   */
  public Proposal reopen(
      Collection<Task> blamed, Collection<Allowance> raised, Set<Task> settled, Reading reading) {
    Set<Task> loose = new LinkedHashSet<>(open);
    loose.addAll(blamed);
    Map<Conjunct, List<Task>> cuts = new LinkedHashMap<>();
    for (Task task : tasks()) {
      if (task.request() == null && task.conjunct().cutFrom() != null) {
        cuts.computeIfAbsent(task.conjunct().uncut(), rule -> new ArrayList<>()).add(task);
      }
    }
    List<Task> free = new ArrayList<>(loose);
    cuts.forEach(
        (rule, pieces) -> {
          if (!rule.isRecurringGoal()
              && pieces.size() <= FEW_PIECES
              && pieces.stream().anyMatch(loose::contains)) {
            loose.addAll(pieces);
            free.removeAll(pieces);
            free.add(reading.inPieces(rule));
          }
        });
    long period = schedule.timing().period();
    for (int i = 0; i < free.size(); i++) {
      Task task = free.get(i);
      // Insertion may have read a rule in one piece. A robot that has parked had better stay so.
      boolean isNarrow =
          reading.isRule(task)
              && blamed.contains(task)
              && !settled.contains(task)
              && (period > 0 || !task.conjunct().isRecurringGoal());
      free.set(i, isNarrow || task.isLimitedBy(raised) ? reading.again(task, period) : task);
    }
    List<Task> kept = new ArrayList<>(pinned);
    kept.removeAll(loose);
    Schedule wider = new Schedule(schedule.taken(), schedule.timing().of(reading.instants()));
    return new Proposal(kept, free, wider.of(reading.starts(), kept));
  }

  /** The number of errands that are pinned. */
  public int errands() {
    return errands(pinned);
  }

  /** Whether few tasks are open for its errands. */
  public boolean isNearlyWhole() {
    return errands() > MANY_ERRANDS * open.size();
  }

  /** How many of some tasks are errands. */
  public static int errands(List<Task> tasks) {
    return (int) tasks.stream().filter(Task::isErrand).count();
  }

  /** All the tasks. */
  public List<Task> tasks() {
    List<Task> all = new ArrayList<>(pinned);
    all.addAll(open);
    return all;
  }
}
