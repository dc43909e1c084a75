package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import lariat.planner.demand.Reading;
import java.util.Set;
import lariat.planner.demand.Task;

/**
 * A schedule for some of the tasks, which are <em>pinned</em> to its choices and orders. The others
 * are <em>open</em>, and left to Z3.
 */
public record Proposal(List<Task> pinned, List<Task> open, Schedule schedule) {

  /** Leaves every task open. */
  public static Proposal none(Reading reading) {
    Timing zero = new Timing(new long[reading.instants().count()], 0);
    return new Proposal(List.of(), reading.tasks(), new Schedule(Set.of(reading.starts()), zero));
  }

  /** The same, with some more tasks open. */
  public Proposal reopen(Collection<Task> blamed, Reading reading) {
    List<Task> kept = new ArrayList<>(pinned);
    kept.removeAll(new HashSet<>(blamed));
    List<Task> free = new ArrayList<>(open);
    free.addAll(blamed);
    return new Proposal(kept, free, schedule.of(reading.starts(), kept));
  }

  /** All the tasks. */
  public List<Task> tasks() {
    List<Task> all = new ArrayList<>(pinned);
    all.addAll(open);
    return all;
  }
}
