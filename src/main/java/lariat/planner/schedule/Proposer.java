package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import lariat.planner.demand.Patrols;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Task;

/** Builds a proposal: some jobs, then the rules as far as those go, and so on; then the tails. */
final class Proposer {
  /** The rounds in which rules may put jobs out, to be placed anew. */
  private static final int MOST_EVICTIONS = 6;

  /** The jobs between two turns of the rules. A late head would push all that comes after it. */
  private static final int LEAST_WAVE = 200;

  private static final int WAVE_PER_ROBOT = 2;

  /** With up to so many jobs for each robot, one wave will do. */
  private static final int SHORT_LINE = 5;

  /** Routes take longer than the schedule, so visits outlast it by one part in so many. */
  private static final int OVERTIME = 8;

  private static final int MANY_PATROLLERS = 12;

  private final Separations separations;
  private final Reading reading;
  private final SplittableRandom random;
  private final Jobs placer;
  private final Insertion.Objective leastTravel;
  private final List<Task> jobs = new ArrayList<>();
  private final List<Task> open = new ArrayList<>();
  private final Loops.Search search;
  private final boolean isLong;
  private final BitSet patrollers;

  /**
   * Whether so many robots patrol that none should park, since it could not step aside for them.
   */
  private final boolean isBusy;

  private final boolean prefersVisits;
  private List<Task> rules = new ArrayList<>();
  private Draft draft;

  Proposer(Separations separations, SplittableRandom random, boolean varies, Runnable poll) {
    this.separations = separations;
    this.random = random;
    reading = separations.reading();
    for (Task task : reading.tasks()) {
      (reading.isRule(task) ? rules : jobs).add(task);
    }
    placer = new Jobs(separations, random, varies, poll);
    leastTravel = new Insertion.Objective(0, varies ? random : null, poll);
    draft = Draft.empty(separations);
    search =
        varies && Reading.isFleet(reading.instance()) ? Loops.Search.THOROUGH : Loops.Search.QUICK;
    isLong = Proposal.errands(jobs) >= Proposal.MANY_ERRANDS;
    patrollers = Patrols.robots(reading.instance(), rules.stream().map(Task::conjunct).toList());
    boolean collides = reading.instance().avoidsCollisions();
    isBusy = collides && patrollers.cardinality() >= MANY_PATROLLERS;
    // A robot that is bound to its charger for hours cannot step aside. In a loop it can.
    prefersVisits = isLong && collides && !isBusy;
  }

  Proposal propose() {
    List<Task> queue = placer.inTurn(jobs);
    int robots = reading.instance().robots().size();
    boolean hasShortLines =
        Reading.isFleet(reading.instance()) && queue.size() <= SHORT_LINE * robots;
    Set<Task> movable = isLong ? new HashSet<>(jobs) : Set.of();
    int wave = hasShortLines ? queue.size() : Math.max(LEAST_WAVE, WAVE_PER_ROBOT * robots);
    List<Task> due = new ArrayList<>();
    for (Task job : queue) {
      if (due.size() >= wave && !rules.isEmpty()) {
        due = place(due, movable, 0);
      }
      due.add(job);
    }
    for (int round = 0; round == 0 || !due.isEmpty(); round++) {
      due = place(due, round < MOST_EVICTIONS ? movable : Set.of(), 0);
    }
    if (prefersVisits) {
      long end = draft.timing().last();
      place(List.of(), Set.of(), end + end / OVERTIME);
    }
    boolean guessesPeriod =
        Proposal.errands(draft.tasks()) + Proposal.errands(rules) >= Proposal.MANY_ERRANDS;
    draft =
        new Tails(
                separations, draft, leastTravel, random, guessesPeriod ? search : Loops.Search.NONE)
            .place(rules, open, isBusy);
    return new Proposal(draft.tasks(), open, draft.schedule());
  }

  /** Places some jobs and the heads that they call for, and returns the jobs that those put out. */
  private List<Task> place(List<Task> due, Set<Task> movable, long horizon) {
    draft = placer.place(draft, due, open);
    Unroller unroller = new Unroller(reading, draft, leastTravel, movable, visitors());
    rules = unroller.unroll(rules, horizon);
    unroller.holdBackTails();
    draft = unroller.draft();
    return unroller.evicted();
  }

  /** Patrollers loop as soon as their jobs are done, and need no visits while the others work. */
  private BitSet visitors() {
    BitSet visitors = new BitSet();
    visitors.set(0, prefersVisits ? reading.instance().robots().size() : 0);
    visitors.andNot(patrollers);
    return visitors;
  }
}
