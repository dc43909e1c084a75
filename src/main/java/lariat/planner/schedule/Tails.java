package lariat.planner.schedule;

import java.util.ArrayList;
import lariat.space.Atlas;
import java.util.BitSet;
import lariat.instance.Instance;
import java.util.List;
import org.jspecify.annotations.Nullable;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Task;
import lariat.instance.Window;

/** Places what is left of the rules after the last job: robots park if they can, and else loop. */
final class Tails {
  /** The first period to try, in ways from a start to the furthest goal; and how often it doubles. */
  private static final int FIRST_PERIOD = 4;

  private static final int MOST_DOUBLINGS = 4;

  private final Separations orders;
  private final Reading reading;
  private final Draft draft;
  private final Insertion.Objective objective;
  

  Tails(Separations orders, Draft draft, Insertion.Objective objective) {
    this.orders = orders;
    this.draft = draft;
    this.objective = objective;
    
    reading = orders.reading();
  }

  /**
   * Returns the draft with the tails, and with the open jobs that need a loop. Whatever fits
   * nowhere is in the list of open tasks afterwards.
   */
  Draft place(List<Task> tails, List<Task> open) {
    List<Task> recurring = new ArrayList<>();
    for (Task job : open) {
      if (job.longestPeriod() > 0) {
        recurring.add(job);
      }
    }
    open.removeAll(recurring);
    BitSet looping = new BitSet();
    recurring.forEach(job -> looping.or(Reading.robotsOf(job.conjunct())));
    BitSet everybody = new BitSet();
    everybody.set(0, reading.instance().robots().size());
    Draft.Mark start = draft.mark();
    while (true) {
      int before = looping.cardinality();
      List<Task> loops = new ArrayList<>(recurring);
      List<Task> failed = park(tails, looping, loops);
      if (looping.cardinality() == before) {
        Draft looped = loops.isEmpty() ? draft : withLoops(loops);
        // A robot that parks may take the only charger from one that loops.
        if (looped != null || loops.size() + failed.size() == recurring.size() + tails.size() || looping.equals(everybody)) {
          open.addAll(failed);
          open.addAll(looped == null ? loops : List.of());
          return looped == null ? draft : looped;
        }
        looping.or(everybody);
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
          || !(Insertion.insert(draft, reading.inOnePiece(tail.conjunct()), objective)
              || Insertion.insert(draft, tail, objective))) {
        (mayLoop ? loops : failed).add(tail);
        if (mayLoop) {
          looping.or(robots);
        }
      }
    }
    return failed;
  }

  /** A robot that cannot wait fills few periods, and which ones is left to Z3 and the router. */
  private @Nullable Draft withLoops(List<Task> loops) {
    Instance instance = reading.instance();
    if (instance.robots().stream().anyMatch(robot -> Atlas.usualWait(robot) == 0)) {
      return null;
    }
    long stride = orders.stride();
    long longest = Window.NEVER >> 16;
    long way = stride;
    for (Task task : loops) {
      longest = Math.min(longest, task.longestPeriod());
      way = Math.max(way, instance.bounds().soonestSettled(task.conjunct().node()));
    }
    long period = 0;
    for (int doublings = 0; doublings <= MOST_DOUBLINGS && period < longest; doublings++) {
      period = Math.min(longest, FIRST_PERIOD * Math.min(way, longest) << doublings);
      Draft looped = draft.withPeriod(period - period % stride);
      if (period >= stride && loops.stream().allMatch(task -> Insertion.insert(looped, task, objective))) {
        return looped;
      }
    }
    return null;
  }
}
