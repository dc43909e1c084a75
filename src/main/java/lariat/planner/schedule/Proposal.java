package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import lariat.instance.Request;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Task;

/**
 * A schedule for some of the tasks, which are <em>pinned</em> to its choices and orders. The others
 * are <em>open</em>, and left to Z3.
 */
public record Proposal(List<Task> pinned, List<Task> open, Schedule schedule) {

  /** Z3 alone does well on fewer errands than this. */
  public static final int MANY_ERRANDS = 25;

  /** The rounds in which rules may put jobs out, to be placed anew. */
  private static final int MOST_EVICTIONS = 6;

  /** Leaves every task open. */
  public static Proposal none(Reading reading) {
    Timing zero = new Timing(new long[reading.instants().count()], 0);
    return new Proposal(List.of(), reading.tasks(), new Schedule(Set.of(reading.starts()), zero));
  }

  /**
   * Inserts the tasks one by one: the jobs, then the rules as far as there are jobs, and then their
   * tails. Those that fit nowhere are left open.
   *
   * @param varies whether to pass over some alternatives, since an earlier proposal has failed
   */
  public static Proposal byInsertion(
      Separations orders, SplittableRandom random, boolean varies, Runnable poll) {
    Reading reading = orders.reading();
    List<Task> jobs = new ArrayList<>();
    List<Task> rules = new ArrayList<>();
    for (Task task : reading.tasks()) {
      (reading.isRule(task) ? rules : jobs).add(task);
    }
    List<Task> open = new ArrayList<>();
    Jobs placer = new Jobs(orders, random, varies, poll);
    Draft draft = placer.place(jobs, open);
    Insertion.Objective leastTravel =
        new Insertion.Objective(0, Room.NONE, varies ? random : null, poll);
    List<Task> tails = rules;
    boolean isLong = errands(jobs) >= MANY_ERRANDS;
    for (int round = 0; ; round++) {
      Set<Task> movable = isLong && round < MOST_EVICTIONS ? new HashSet<>(jobs) : Set.of();
      Unroller unroller = new Unroller(reading, draft, leastTravel, movable);
      tails = unroller.unroll(tails);
      draft = unroller.draft();

      if (unroller.evicted().isEmpty()) {
        break;
      }
      unroller.holdBackTails();
      draft = placer.place(draft, unroller.evicted(), open);
    }
    draft =
        new Tails(
                orders, draft, leastTravel, errands(draft.tasks()) + errands(tails) >= MANY_ERRANDS)
            .place(tails, open);
    return new Proposal(draft.tasks(), open, draft.schedule());
  }

  /** The orders that fit nowhere if those of greater priority go first. Rules are left aside. */
  public static List<Request> surplus(Separations orders, SplittableRandom random, Runnable poll) {
    List<Task> jobs = new ArrayList<>(orders.reading().tasks());
    jobs.removeIf(orders.reading()::isRule);
    List<Task> open = new ArrayList<>();
    new Jobs(orders, random, false, poll).byPriority().place(jobs, open);
    return open.stream().map(Task::request).filter(Objects::nonNull).toList();
  }

  /** The same, with some more tasks open. */
  public Proposal reopen(Collection<Task> blamed, Reading reading) {
    List<Task> kept = new ArrayList<>(pinned);
    kept.removeAll(new HashSet<>(blamed));
    List<Task> free = new ArrayList<>(open);
    free.addAll(blamed);
    return new Proposal(kept, free, schedule.of(reading.starts(), kept));
  }

  /** The number of errands that are pinned. */
  public int errands() {
    return errands(pinned);
  }

  private static int errands(List<Task> tasks) {
    return (int) tasks.stream().filter(Task::isErrand).count();
  }

  /** All the tasks. */
  public List<Task> tasks() {
    List<Task> all = new ArrayList<>(pinned);
    all.addAll(open);
    return all;
  }
}
