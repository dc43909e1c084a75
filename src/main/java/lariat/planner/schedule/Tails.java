package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import lariat.instance.Node;
import lariat.planner.demand.Conjunct;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Task;

/** Places what is left of the rules after the last job: robots park if they can, and else loop. */
final class Tails {

  private static final int MOST_REORDERINGS = 4;

  private final Separations separations;
  private final Reading reading;
  private final Draft draft;
  private final Loops.Search search;
  private final SplittableRandom random;
  private final Insertion.Objective objective;

  /** A draft, and the tasks that it lacks. */
  record Outcome(Draft draft, List<Task> open) {
    Outcome orBetter(Outcome other) {
      return other.open.size() < open.size() ? other : this;
    }
  }

  Tails(
      Separations separations,
      Draft draft,
      Insertion.Objective objective,
      SplittableRandom random,
      Loops.Search search) {
    this.random = random;
    this.search = search;
    this.separations = separations;
    this.draft = draft;
    this.objective = objective;

    reading = separations.reading();
  }

  /**
   * Returns the draft with the tails, and with the open jobs that need a loop. Whatever fits
   * nowhere is in the list of open tasks afterwards.
   *
   * @param allLoop whether robots are to loop even if they could park
   */
  Draft place(List<Task> tails, List<Task> open, boolean allLoop) {
    List<Task> recurring = new ArrayList<>(open);
    recurring.removeIf(job -> job.longestPeriod() == 0);
    open.removeAll(recurring);
    BitSet looping = new BitSet();
    recurring.forEach(job -> looping.or(Reading.robotsOf(job.conjunct())));
    if (allLoop) {
      looping.set(0, reading.instance().robots().size());
    }
    Outcome best =
        placeWith(
            looping,
            looping.nextClearBit(0) < reading.instance().robots().size()
                ? parkingOrder(tails)
                : tails,
            recurring);
    if (best.open().size() > tails.size() / Loops.LOOPS_PER_OPEN
        && tails.stream().anyMatch(tail -> mayPark(tail, looping))) {
      // A robot that parks may take the only charger from one that loops.
      looping.set(0, reading.instance().robots().size());
      best = best.orBetter(placeWith(looping, tails, recurring));
    }
    open.addAll(best.open());
    return best.draft();
  }

  /** Tails that find their places taken get the first choice. */
  private List<Task> parkingOrder(List<Task> tails) {
    List<Task> order = new ArrayList<>(tails);
    Draft.Mark start = draft.mark();
    Set<Task> able = new HashSet<>(tails);
    able.removeIf(
        tail -> Insertion.cheapest(draft, reading.inOnePiece(tail.conjunct()), objective) == null);
    for (int round = 0; round < MOST_REORDERINGS; round++) {
      List<Task> failed = new ArrayList<>(order);
      failed.removeIf(tail -> !able.contains(tail) || parks(tail));
      draft.undo(start);
      if (failed.isEmpty()) {
        break;
      }
      order.removeAll(failed);
      order.addAll(0, failed);
    }
    return order;
  }

  private boolean parks(Task tail) {
    Conjunct rule = tail.conjunct();
    return Insertion.insert(draft, reading.atRest(rule), objective)
        || (rule.node().kind() == Node.Kind.OR
            && Insertion.insert(draft, reading.inOnePiece(rule), objective));
  }

  private static boolean mayPark(Task tail, BitSet looping) {
    return tail.longestPeriod() > 0 && !Reading.robotsOf(tail.conjunct()).intersects(looping);
  }

  /** One rule that needs a loop makes the others of its robots loop, and so on. */
  private Outcome placeWith(BitSet looping, List<Task> tails, List<Task> recurring) {
    Draft.Mark start = draft.mark();
    while (true) {
      int before = looping.cardinality();
      List<Task> loops = new ArrayList<>(recurring);
      List<Task> failed = park(tails, looping, loops);
      if (looping.cardinality() == before) {
        if (loops.isEmpty() && failed.isEmpty()) {
          return new Outcome(draft, failed);
        }
        Outcome outcome = new Loops(separations, draft, objective, random).place(loops, search);
        outcome.open().addAll(failed);
        draft.undo(start);
        return outcome;
      }
      draft.undo(start);
    }
  }

  /**
   * Places the tails that need no loop, and returns those that fit nowhere. The others are added to
   * the loops, and their robots to the looping ones.
   */
  private List<Task> park(List<Task> tails, BitSet looping, List<Task> loops) {
    List<Task> failed = new ArrayList<>();
    for (Task tail : tails) {
      BitSet robots = Reading.robotsOf(tail.conjunct());
      boolean mayLoop = tail.longestPeriod() > 0;
      if ((mayLoop && robots.intersects(looping))
          || !(parks(tail) || Insertion.insert(draft, tail, objective))) {
        (mayLoop ? loops : failed).add(tail);
        if (mayLoop) {
          looping.or(robots);
        }
      }
    }
    return failed;
  }
}
