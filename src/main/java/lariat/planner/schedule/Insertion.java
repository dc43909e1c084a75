package lariat.planner.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Candidates;
import lariat.planner.demand.Claim;
import lariat.planner.demand.SparsePoll;
import lariat.planner.demand.Task;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest way to add one task to a draft, by branch and bound over its options and the
 * slots of its stays. What is in the draft keeps its order, and may be pushed later.
 */
final class Insertion {
  /** Of more options than this, each is first priced alone, and only so many are followed up. */
  private static final int NARROW = 3;

  /** After one of several options is taken, so many of the next cheapest are priced again. */
  private static final int REPRICED = 6;

  /** The alternatives that may be tried before a first way is found, and after that. */
  private static final int RETRIES = 400;

  private static final int RETRIES_FOR_LESS = 60;

  /** Of the robots that could serve an order, so many are tried after the first that can. */
  private static final int RIVALS = 4;

  /** After so many robots, an order is rather tried with less room. */
  private static final int MOST_ROBOTS_WITH_ROOM = 10;

  /** One slot or option in so many is passed over, so that a search does not always go alike. */
  private static final int BLINK = 30;

  private static final int FREQUENT_BLINK = 4;

  /** A place that is held for so many ticks of each turn costs as much as one tick of travel. */
  private static final int IDLING_PER_TRAVEL = 4;

  private final Draft draft;
  private final Objective objective;

  /** Whether it looks at all options of a wide choice. */
  private final boolean isThorough;

  private final Draft.Mark base;

  /** The claims on places and seats, which wait until all stays have their slots. */
  private final List<Claim> shared = new ArrayList<>();

  private long bound;
  private int retries = RETRIES;
  private @Nullable Way best;

  /**
   * What makes a way cheap: little travel, and an early end to all that it pushes.
   *
   * @param haste the ticks of travel that an end one tick earlier is worth
   * @param kept the most room that later tasks must leave to this one
   * @param visit null unless the task is one visit of a rule
   * @param blinks decides whether an alternative is passed over
   */
  record Objective(
      int haste, Room kept, @Nullable Visit visit, BooleanSupplier blinks, Runnable poll) {
    Objective(int haste, @Nullable SplittableRandom blinking, Runnable poll) {
      this(
          haste,
          Room.NONE,
          null,
          () -> blinking != null && blinking.nextInt(BLINK) == 0,
          new SparsePoll(poll));
    }

    /** For a few tasks that have failed together, of which any may have to take its dearer way. */
    Objective blinkingOften(SplittableRandom random) {
      return new Objective(haste, kept, visit, () -> random.nextInt(FREQUENT_BLINK) == 0, poll);
    }

    Objective keeping(Room room) {
      return new Objective(haste, room, visit, blinks, poll);
    }

    Objective of(Visit wanted) {
      return new Objective(haste, kept, wanted, blinks, poll);
    }
  }

  /**
   * A visit that is due between two ticks. Slots elsewhere would push the work of the whole fleet,
   * and most would fail only then.
   *
   * @param window other robots that use its place within so many ticks count as travel
   */
  record Visit(long from, long until, long window) {
    Visit anyTime() {
      return new Visit(-Window.NEVER, Window.NEVER, window);
    }
  }

  /** The changes that add a task, with the travel that they add. */
  record Way(List<Draft.Change> changes, long travel, long cost) {}

  /** What is left to decide: a claim or else a choice, and then the rest. */
  private record Todo(
      @Nullable Claim claim,
      List<Branch> options,
      int needed,
      boolean priced,
      @Nullable Todo rest) {}

  private record Bid(Robot robot, long estimate) {}

  private record Offer(Branch option, long cost) {}

  private Insertion(Draft draft, Objective objective, long bound, boolean isThorough) {
    this.isThorough = isThorough;
    this.draft = draft;
    this.objective = objective;
    this.bound = bound;
    base = draft.mark();
  }

  /** Adds a task if it fits. */
  static boolean insert(Draft draft, Task task, Objective objective) {
    Way way = cheapest(draft, task, objective);
    if (way != null) {
      draft.redo(task, way.changes());
    }
    return way != null;
  }

  /** Among the ways that leave most room. The draft stays as it is. */
  static @Nullable Way cheapest(Draft draft, Task task, Objective objective) {
    for (Room room : EnumSet.range(objective.haste() > 0 ? Room.AMPLE : Room.FULL, Room.NONE)) {
      draft.begin(room, objective.kept());
      Insertion search = new Insertion(draft, objective, Long.MAX_VALUE, false);
      Way way =
          task.request() == null
              ? search.cheapest(task.branch(), 0)
              : search.cheapestRobot(
                  task.branch(), room == Room.NONE ? Integer.MAX_VALUE : MOST_ROBOTS_WITH_ROOM);
      if (way != null) {
        return way;
      }
    }
    return task.isWideJob()
        ? new Insertion(draft, objective, Long.MAX_VALUE, true).cheapest(task.branch(), 0)
        : null;
  }

  private @Nullable Way cheapest(Branch branch, long end) {
    objective.poll().run();
    enter(branch, null, 0, end);
    return best;
  }

  /** Tries up to so many robots for an order, by their estimates. */
  private @Nullable Way cheapestRobot(Branch order, int most) {
    objective.poll().run();
    Candidates candidates = requireNonNull(order.choices().get(0).candidates());
    List<Bid> bids = new ArrayList<>();
    for (Robot robot : draft.take(order) ? candidates.robots() : List.<Robot>of()) {
      bids.add(new Bid(robot, draft.estimate(candidates, robot, objective.haste())));
    }
    bids.removeIf(bid -> bid.estimate() >= Window.NEVER);
    bids.sort(Comparator.comparingLong(Bid::estimate));
    int end = Math.min(most, bids.size());
    for (int i = 0; i < end && bids.get(i).estimate() < bound; i++) {
      objective.poll().run();
      retries = best == null ? RETRIES : RETRIES_FOR_LESS;
      if (!blinks(end - i)) {
        enter(candidates.option(bids.get(i).robot()), null, 0, 0);
      }
      end = best == null ? end : Math.min(end, i + 1 + RIVALS);
    }
    draft.undo(base);
    return best;
  }

  /** The end is the latest tick to which anything has been pushed so far. */
  private void search(@Nullable Todo todo, long travel, long end) {
    if (cost(travel, end) >= bound) {
      return;
    }
    if (todo == null) {
      finish(travel, end);
    } else if (todo.claim() == null) {
      choose(todo, travel, end);
    } else if (Draft.isLined(todo.claim())) {
      lineUp(todo.claim(), todo.rest(), travel, end);
    } else {
      Draft.Mark mark = draft.mark();
      // A keep-out in a loop may make its robot step out and in again.
      Robot robot = todo.claim().demand().robot();
      long steps = todo.claim().recurs() ? 2 * robot.terrain().shortestMove() : 0;
      goOn(draft.hold(todo.claim()), mark, todo.rest(), travel + steps, end);
    }
  }

  /** Searches on after a step if that worked, and then takes the step back. */
  private void goOn(boolean fits, Draft.Mark before, @Nullable Todo rest, long travel, long end) {
    if (fits) {
      search(rest, travel, Math.max(end, draft.latestPushedSince(before)));
    }
    draft.undo(before);
  }

  /** Stays come first, since they tell on which side of the others the keep-outs lie. */
  private void enter(Branch branch, @Nullable Todo rest, long travel, long end) {
    Draft.Mark mark = draft.mark();
    int waiting = shared.size();
    boolean fits = draft.take(branch);
    Todo todo = rest;
    for (int i = branch.choices().size() - 1; fits && i >= 0; i--) {
      Branch.Choice choice = branch.choices().get(i);
      todo =
          new Todo(
              null,
              choice.withReserves(isThorough ? Integer.MAX_VALUE : Branch.Choice.NEAREST),
              choice.needed(),
              false,
              todo);
    }
    List<Claim> claims = branch.claims();
    for (boolean stays : new boolean[] {false, true}) {
      for (int i = claims.size() - 1; i >= 0; i--) {
        if (claims.get(i).resource().isRobot() && Draft.isLined(claims.get(i)) == stays) {
          todo = new Todo(claims.get(i), List.of(), 0, false, todo);
        }
      }
    }
    for (Claim claim : claims) {
      if (!claim.resource().isRobot()) {
        shared.add(claim);
      }
    }
    goOn(fits, mark, todo, travel, end);
    shared.subList(waiting, shared.size()).clear();
  }

  private void lineUp(Claim stay, @Nullable Todo rest, long travel, long end) {
    Visit visit = objective.visit();
    List<Line.Slot> slots =
        visit == null
            ? draft.slots(stay, -Window.NEVER, Window.NEVER)
            : draft.slots(stay, visit.from(), visit.until());
    for (int i = 0;
        i < slots.size() && cost(travel + slots.get(i).travel(), end) < bound && mayTry(i);
        i++) {
      if (!blinks(slots.size() - i)) {
        Draft.Mark mark = draft.mark();
        long further = travel + slots.get(i).travel();
        long ceiling =
            objective.haste() == 0 ? Long.MAX_VALUE : (bound - further) / objective.haste();
        goOn(draft.lineUp(stay, slots.get(i).index(), ceiling), mark, rest, further, end);
      }
    }
  }

  private void choose(Todo todo, long travel, long end) {
    int needed = todo.needed();
    List<Branch> options = todo.options();
    if (options.size() > Math.max(NARROW, needed)) {
      options = cheapestFirst(todo, bound - travel, end);
    }
    for (int i = 0; i < NARROW && i + needed <= options.size() && mayTry(i); i++) {
      List<Branch> others = options.subList(i + 1, options.size());
      Todo rest = needed == 1 ? todo.rest() : new Todo(null, others, needed - 1, true, todo.rest());
      if (!blinks(options.size() - needed + 1 - i)) {
        enter(options.get(i), rest, travel, end);
      }
    }
  }

  /** Leaves out the options that do not fit, or that cost too much to be followed up. */
  private List<Branch> cheapestFirst(Todo choice, long limit, long end) {
    List<Branch> options = choice.options();
    List<Offer> offers = new ArrayList<>();
    // If nothing else is left to decide, the cheapest option alone is the cheapest way.
    int wanted = choice.rest() == null && shared.isEmpty() ? 1 : NARROW;
    int priced = 0;
    while (priced < options.size() && !(choice.priced() && offers.size() == REPRICED)) {
      boolean hasEnough = choice.needed() == 1 && offers.size() >= wanted;
      Branch option = options.get(priced++);
      Way way =
          new Insertion(
                  draft, objective, hasEnough ? offers.get(wanted - 1).cost() : limit, isThorough)
              .cheapest(option, end);
      int index = offers.size();
      while (way != null && index > 0 && offers.get(index - 1).cost() > way.cost()) {
        index--;
      }
      if (way != null) {
        offers.add(index, new Offer(option, way.cost()));
      }
    }
    List<Branch> ranked = new ArrayList<>();
    for (Offer offer : offers) {
      ranked.add(offer.option());
    }
    ranked.addAll(options.subList(priced, options.size()));
    return ranked;
  }

  private void finish(long travel, long end) {
    Draft.Mark mark = draft.mark();
    boolean fits = true;
    Visit visit = objective.visit();
    long crowding = 0;
    for (int i = 0; fits && i < shared.size(); i++) {
      fits = draft.hold(shared.get(i));
      crowding += visit == null ? 0 : draft.crowding(shared.get(i), visit.window());
      crowding +=
          shared.get(i).recurs()
              ? draft.timing().length(shared.get(i).demand().span()) / IDLING_PER_TRAVEL
              : 0;
    }
    long cost = cost(travel + crowding, Math.max(end, draft.latestPushedSince(mark)));
    if (fits && cost < bound) {
      retries = Math.min(retries, RETRIES_FOR_LESS);
      bound = cost;
      best = new Way(draft.changesSince(base), travel, cost);
    }
    draft.undo(mark);
  }

  private long cost(long travel, long end) {
    return travel + objective.haste() * end;
  }

  private boolean mayTry(int alternative) {
    return alternative == 0 || retries-- > 0;
  }

  private boolean blinks(int alternatives) {
    return alternatives > 1 && objective.blinks().getAsBoolean();
  }
}
