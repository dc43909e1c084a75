package lariat.planner.schedule;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import lariat.planner.demand.Task;

/**
 * Looks for schedules with less travel by ruin and recreate (Schrimpf and others, 2000): a few
 * related tasks are taken out, and each is put back with whichever robot and order costs least.
 */
public final class Rearranger {
  private static final int MOST_TAKEN_OUT = 10;

  /** For each stay, the steps without a gain after which the search ends. */
  private static final int PATIENCE = 150;

  /** After so many schedules that cannot be driven, a fresh one is the better hope. */
  private static final int MOST_UNDRIVABLE = 20;

  private final Separations separations;
  private final List<Task> tasks;
  private final SplittableRandom random;
  private final Insertion.Objective leastTravel;
  private Candidate current;
  private Candidate best;
  private int idle;

  /** A schedule, with all that a step from it needs. */
  private record Candidate(Draft draft, Schedule schedule, long travel, Ruin ruin) {}

  /** Starts from a schedule of all the tasks. */
  public Rearranger(
      Separations separations,
      List<Task> tasks,
      Schedule first,
      SplittableRandom random,
      Runnable poll) {
    this.separations = separations;
    this.tasks = tasks;
    this.random = random;
    leastTravel = new Insertion.Objective(0, random, poll).keeping(Room.FULL);
    Draft draft = new Draft(separations, tasks, first, Set.of());
    current = new Candidate(draft, first, draft.travel(), new Ruin(tasks, first, random));
    best = current;
  }

  /** Rearranges and drives in turn, so that driving takes about a third of the time. */
  public void search(Predicate<Agenda> drives, long period) {
    Candidate driven = best;
    long drivingNanos = 0;
    for (int failures = 0; failures < MOST_UNDRIVABLE && !hasGivenUp(); ) {
      long start = System.nanoTime();
      while (!hasGivenUp()
          && (best.travel() == driven.travel() || System.nanoTime() - start < 2 * drivingNanos)) {
        step();
      }
      start = System.nanoTime();
      Schedule schedule = best.schedule();
      List<Separation> kept = separations.keptBy(schedule.claimsInOrder(), schedule.timing());
      if (drives.test(Agenda.of(schedule, kept, separations, period))) {
        driven = best;
      } else {
        failures++;
        best = driven;
        current = driven;
      }
      drivingNanos = System.nanoTime() - start;
    }
  }

  private boolean hasGivenUp() {
    return idle >= PATIENCE * current.ruin().stays();
  }

  /** Tries one change. */
  private void step() {
    idle++;
    List<Task> ruined = current.ruin().anywhere(1 + random.nextInt(MOST_TAKEN_OUT));
    Draft draft = current.draft().without(ruined, current.schedule(), Set.of());
    for (Task task : ruined) {
      if (!Insertion.insert(draft, task, leastTravel)) {
        return;
      }
    }
    long travel = draft.travel();
    // A loss of up to a mean trip or so may lead out of a local minimum.
    double tolerance =
        random.nextDouble()
            * (double) best.travel()
            / Math.max(MOST_TAKEN_OUT, current.ruin().stays());
    if (travel <= Math.max(current.travel(), best.travel() + (long) tolerance)) {
      Schedule schedule = draft.schedule();
      current = new Candidate(draft, schedule, travel, new Ruin(tasks, schedule, random));
      if (travel < best.travel()) {
        best = current;
        idle = 0;
      }
    }
  }
}
