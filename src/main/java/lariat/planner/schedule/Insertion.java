package lariat.planner.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Precedence;
import lariat.planner.schedule.SeparationIndex.IndexedSeparation;
import org.jspecify.annotations.Nullable;

/**
 * Takes some instants out of an arrangement, with the choices that put a stay at them, and puts
 * each back where it adds least travel.
 */
final class Insertion {
  /** The orders of one step that are tried; one stay among n others takes about n squared. */
  private static final int MOST_TRIES = 2_000;

  /** One option in so many is passed over, so that the search does not always choose alike. */
  private static final int BLINK = 30;

  private final SeparationIndex index;
  private final SplittableRandom random;
  private final Schedule old;
  private final TemporalNetwork network;
  private final Tours tours;
  private final Set<Branch> taken = new LinkedHashSet<>();
  private final BitSet loose;
  private final Map<Integer, List<Branch.Choice>> reopened = new HashMap<>();
  private final Deque<Runnable> undoing = new ArrayDeque<>();

  private int tries;
  private long least;
  private int @Nullable [] cheapest;

  Insertion(
      SeparationIndex index, int robots, Schedule old, BitSet loose, SplittableRandom random) {
    this.index = index;
    this.old = old;
    this.loose = (BitSet) loose.clone();
    this.random = random;
    network = new TemporalNetwork(old.timing().size(), old.timing().period());
    tours = new Tours(robots, network, this.loose);
  }

  /** A new arrangement, or null if something fitted nowhere. */
  @Nullable Schedule complete(Branch root) {
    keep(root);
    List<Integer> instants = new ArrayList<>(loose.stream().boxed().toList());
    while (!instants.isEmpty()) {
      int instant = instants.remove(random.nextInt(instants.size()));
      loose.clear(instant);
      tours.reconsider(instant);
      if (!order(index.of(instant)) || !chooseAll(reopened.getOrDefault(instant, List.of()))) {
        return null;
      }
    }
    return new Schedule(taken, new Timing(network.earliest(), old.timing().period()));
  }

  /** The travel of the arrangement so far, along shortest paths. */
  long travel() {
    return tours.travel();
  }

  private void keep(Branch branch) {
    add(branch);
    for (IndexedSeparation entry : index.of(branch)) {
      if (isDue(entry)) {
        for (List<Gap> option : entry.separation.options()) {
          if (old.timing().leaves(option) && leave(option)) {
            break;
          }
        }
      }
    }
    for (Branch.Choice choice : branch.choices()) {
      List<Branch> options = choice.options();
      int instant = options.size() > choice.needed() ? looseStay(options) : -1;
      if (instant >= 0) {
        reopened.computeIfAbsent(instant, key -> new ArrayList<>()).add(choice);
      } else {
        options.stream().filter(old.taken()::contains).forEach(this::keep);
      }
    }
  }

  /** A loose instant at which a taken option has a stay, or -1. */
  private int looseStay(List<Branch> options) {
    int found = -1;
    for (Branch option : options) {
      if (old.taken().contains(option)) {
        for (Demand demand : option.demands()) {
          int instant = demand.from().instant();
          found = demand.isStay() && loose.get(instant) ? instant : found;
        }
        for (Branch.Choice choice : option.choices()) {
          // A choice of robots must be able to change along with the choice of places below it.
          found = found < 0 && random.nextBoolean() ? looseStay(choice.options()) : found;
        }
      }
    }
    return found;
  }

  private boolean chooseAll(List<Branch.Choice> choices) {
    for (Branch.Choice choice : choices) {
      List<Branch> options = choice.options();
      for (int i = 0; i < choice.needed(); i++) {
        Branch best = options.size() == 1 ? options.get(0) : cheapestOf(options);
        if (best == null || !enter(best)) {
          return false;
        }
        options.remove(best);
      }
    }
    return true;
  }

  private @Nullable Branch cheapestOf(List<Branch> options) {
    Branch best = null;
    long lowest = Long.MAX_VALUE;
    int first = random.nextInt(Math.max(1, options.size()));
    for (int i = 0; i < options.size(); i++) {
      Branch option = options.get((first + i) % options.size());
      int mark = undoing.size();
      undoing.push(network.checkpoint());
      if ((best == null || random.nextInt(BLINK) > 0) && enter(option) && travel() < lowest) {
        best = option;
        lowest = travel();
      }
      while (undoing.size() > mark) {
        undoing.pop().run();
      }
    }
    return best;
  }

  private boolean enter(Branch option) {
    return add(option) && order(index.of(option)) && chooseAll(option.choices());
  }

  private boolean add(Branch branch) {
    taken.add(branch);
    tours.add(branch);
    undoing.push(
        () -> {
          taken.remove(branch);
          tours.remove(branch);
        });
    for (Precedence precedence : branch.precedences()) {
      if (!network.order(precedence.earlier(), precedence.later())) {
        return false;
      }
    }
    return true;
  }

  private boolean isDue(IndexedSeparation entry) {
    return taken.containsAll(entry.separation.when()) && !entry.instants.intersects(loose);
  }

  /** Takes the options of least travel for those of some separations that are due. */
  private boolean order(List<IndexedSeparation> entries) {
    List<Separation> due = new ArrayList<>();
    for (IndexedSeparation entry : entries) {
      if (isDue(entry)) {
        due.add(entry.separation);
      }
    }
    due.sort(Comparator.comparing(separation -> !separation.binds()));
    tries = 0;
    least = Long.MAX_VALUE;
    cheapest = null;
    search(due, new int[due.size()], 0);
    int[] options = cheapest;
    for (int i = 0; options != null && i < options.length; i++) {
      leave(due.get(i).options().get(options[i]));
    }
    tours.reorder(due);
    return options != null;
  }

  /** Only a robot's own order changes its travel, so for the rest any order will do. */
  private void search(List<Separation> due, int[] options, int next) {
    if (next == due.size() || !due.get(next).binds()) {
      tours.reorder(due);
      long travel = travel();
      if (travel < least && takeTurns(due, options, next)) {
        least = travel;
        cheapest = options.clone();
      }
      return;
    }
    List<List<Gap>> orders = due.get(next).options();
    for (int option = 0;
        option < orders.size() && (cheapest == null ? tries / 2 : tries) < MOST_TRIES + due.size();
        option++) {
      tries++;
      Runnable undo = network.checkpoint();
      options[next] = option;
      if (leave(orders.get(option))) {
        search(due, options, next + 1);
      }
      undo.run();
    }
  }

  private boolean takeTurns(List<Separation> due, int[] options, int first) {
    Runnable undoAll = network.checkpoint();
    boolean fits = true;
    for (int i = first; i < due.size() && fits; i++) {
      List<List<Gap>> orders = due.get(i).options();
      int likeliest = leastDelaying(orders);
      fits = false;
      for (int tried = 0; tried < orders.size() && !fits; tried++) {
        Runnable undo = network.checkpoint();
        options[i] = (likeliest + tried) % orders.size();
        fits = leave(orders.get(options[i]));
        if (!fits) {
          undo.run();
        }
      }
    }
    undoAll.run();
    return fits;
  }

  private int leastDelaying(List<List<Gap>> orders) {
    int best = 0;
    long shortest = Long.MAX_VALUE;
    for (int option = 0; option < orders.size(); option++) {
      long delay = 0;
      for (Gap gap : orders.get(option)) {
        delay = Math.max(delay, network.earliest(gap.over()) - network.earliest(gap.before()));
      }
      best = delay < shortest ? option : best;
      shortest = Math.min(shortest, delay);
    }
    return best;
  }

  private boolean leave(List<Gap> gaps) {
    for (Gap gap : gaps) {
      if (!network.order(gap.over(), gap.before())) {
        return false;
      }
    }
    return true;
  }
}
