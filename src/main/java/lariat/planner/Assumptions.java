package lariat.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.planner.demand.Allowance;
import lariat.planner.demand.Allowances;
import lariat.planner.demand.Reading;
import lariat.planner.demand.Task;
import lariat.planner.schedule.Blame;
import lariat.planner.schedule.Nogoods;
import lariat.planner.schedule.Pace;
import lariat.planner.schedule.Proposal;
import lariat.planner.schedule.ScheduleSolver;
import lariat.space.Atlas;
import org.jspecify.annotations.Nullable;

/** The guesses that narrow a schedule, and the order in which they are given up. */
final class Assumptions {
  static final int FIRST_DEPTH = 2;
  static final int LAST_DEPTH = 40;

  /** From this depth on, robots are hurried to the least pace although more depth might do. */
  private static final int HURRIES_ANYWAY = 4;

  /** With more open tasks than this, a fresh proposal is the better hope. */
  private static final int MOST_OPEN = 40;

  /** The same, if the blame rests on nogoods, which are guesses, or if Z3 alone has a chance. */
  private static final int FEW_OPEN = 8;

  /** A large fleet may have one open task for so many errands, if that is more. */
  private static final int ERRANDS_PER_OPEN = 6;

  private static final int TOO_MANY_FOR_Z3 = 100;

  private final Allowances allowances = new Allowances();
  private final Set<Task> settled = new HashSet<>();
  private final Pace[] paces;
  private final int maxDepth;
  private int depth;
  private int errands;
  private int spareProposals;
  private int failedProposals;
  private boolean plansDetours = true;
  private boolean prolongsPatrols = true;
  private boolean ordersPassages;

  /** Whether Z3 only lacked the effort to order the passages. */
  private boolean passagesMayDo;

  private boolean hasCollided;
  private BooleanSupplier addsPassages = () -> false;
  private boolean relaxed;
  private boolean depthMayHelp;

  Assumptions(int robots, int maxDepth) {
    this.maxDepth = maxDepth;
    depth = Math.min(FIRST_DEPTH, maxDepth);
    paces = new Pace[robots];
    Arrays.fill(paces, Pace.ROOMY);
  }

  int depth() {
    return depth;
  }

  /** Whether Z3 is to be told of trips that keep-outs close. */
  boolean plansDetours() {
    return plansDetours;
  }

  /** The tasks as demands, as freely as is allowed so far. */
  Reading read(Instance instance, Atlas atlas, Runnable poll) {
    Reading reading = new Reading(instance, atlas, allowances, prolongsPatrols, poll);
    if (ordersPassages) {
      reading.addPassages();
    }
    addsPassages = reading::addPassages;

    return reading;
  }

  /** Whether insertion is to propose a schedule, or else Z3 is to find all of it. */
  boolean proposes() {
    return failedProposals <= spareProposals;
  }

  /** Z3 alone has little chance with many tasks. If insertion places those, it gets more tries. */
  void noteProposal(Proposal proposal) {
    errands = proposal.errands();
    settled.clear();
    spareProposals = proposal.isNearlyWhole() ? errands / Proposal.MANY_ERRANDS : failedProposals;
  }

  /**
   * Gives up a proposal that has cut rules into heads and left most tasks open all the same. Z3
   * does better on the uncut tasks.
   */
  boolean discards(Proposal proposal, int uncut) {
    int open = proposal.open().size();
    boolean discards =
        proposes()
            && proposal.tasks().size() > uncut
            && open > FEW_OPEN
            && 2 * open > uncut
            && errands < TOO_MANY_FOR_Z3;
    failedProposals = discards ? spareProposals + 1 : failedProposals;
    return discards;
  }

  /** Whether the last proposal had many errands. */
  boolean isLong() {
    return errands >= Proposal.MANY_ERRANDS;
  }

  /** The schedules that may fail to be driven in one attempt. */
  int mostRoutings() {
    return 1 + (proposes() ? 2 * spareProposals : depth);
  }

  /** The proposal to go on with, less what is blamed; or null. Its robots then go without room. */
  @Nullable Proposal reopen(
      ScheduleSolver z3, Proposal proposal, Reading reading, Nogoods nogoods) {
    Blame blame = z3.blame();
    int open = proposal.open().size() + blame.pinned().size();
    int pinned = proposal.pinned().size() - blame.pinned().size();
    if (z3.formula().isForFleet() && isLong() && proposes()) {
      boolean isHopeful =
          !blame.outOfEffort()
              && !z3.cores().isEmpty()
              && open <= Math.min(pinned, Math.max(MOST_OPEN, errands / ERRANDS_PER_OPEN));
      return isHopeful ? loosenEach(z3.cores(), z3.settle(settled), reading, nogoods) : null;
    }
    boolean mayRetry = nogoods.failedRoutings() > 0 && failedProposals < spareProposals;
    int most = mayRetry || errands < TOO_MANY_FOR_Z3 ? FEW_OPEN : MOST_OPEN;
    if (blame.pinned().isEmpty() || open > Math.min(pinned, most)) {
      return null;
    }
    hurry(blame.late(), Pace.EXACT);
    return proposal.reopen(blame.pinned(), List.of(), settled, reading);
  }

  /** A fresh proposal for a large mission would fail at as many other spots as it mends. */
  private @Nullable Proposal loosenEach(
      List<Blame> cores, Proposal proposal, Reading reading, Nogoods nogoods) {
    List<Task> blamed = new ArrayList<>();
    List<Allowance> raised = new ArrayList<>();
    for (Blame core : cores) {
      blamed.addAll(core.pinned());
      // More pieces would only let a robot that cannot wait seem to stay in one region.
      if (hurry(core.late(), Pace.SAFE) || hurry(restless(core.late()), Pace.EXACT)) {
        continue;
      }
      raised.addAll(core.tight());
      if (!raiseCheapest(core.tight(), depth)
          && core.pinned().isEmpty()
          && !hurry(core.late(), Pace.EXACT)
          && !raiseCheapest(core.tight(), 2 * depth)
          && !nogoods.retract(core.nogoods())
          && !hurry(core.late(), Pace.LEAST)) {
        return null;
      }
    }
    return proposal.reopen(blamed, raised, settled, reading);
  }

  private static List<Robot> restless(List<Robot> robots) {
    return robots.stream().filter(robot -> Atlas.usualWait(robot) == 0).toList();
  }

  Pace pace(Robot robot) {
    return paces[robot.index()];
  }

  void noteCollisions(boolean collided) {
    hasCollided |= collided && (!proposes() || !isLong());
  }

  /** Gives up whatever the present depth allows of what made an attempt fail. */
  void noteFailure(Blame blame, Nogoods nogoods, boolean loops) {
    if (proposes()) {
      failedProposals++;
      Arrays.fill(paces, Pace.ROOMY);
      if (blame.pinned().isEmpty() && proposes()) {
        raiseCheapest(blame.tight(), depth);
      }
      ordersPassages |= hasCollided && addsPassages.getAsBoolean();
      relaxed = true;
      return;
    }
    boolean routed = nogoods.failedRoutings() > 0;
    passagesMayDo = blame.outOfEffort();
    depthMayHelp =
        blame.outOfEffort() || !blame.tight().isEmpty() || loops || routed || hasCollided;
    relaxed =
        blame.outOfEffort()
            ? ease(blame.tight(), blame.late(), depth)
            : loosen(blame.tight(), blame.late(), depth);
    if (!relaxed && nogoods.hasAskedForDetours() && !routed) {
      plansDetours = false;
      relaxed = true;
    }
    if (!relaxed && hasCollided && !ordersPassages && addsPassages.getAsBoolean()) {
      ordersPassages = true;
      relaxed = true;
    }
  }

  /** Returns whether another attempt is worth making, at this depth or else at the next. */
  boolean relax() {
    if (relaxed || !depthMayHelp || depth >= Math.min(LAST_DEPTH, maxDepth)) {
      return relaxed;
    }
    depth = Math.min(Math.min(LAST_DEPTH, maxDepth), depth + Math.max(1, depth / 2));
    // A greater depth may leave room where a lesser one did not.
    Arrays.fill(paces, Pace.ROOMY);
    plansDetours = true;
    prolongsPatrols = !prolongsPatrols;
    ordersPassages &= passagesMayDo;
    hasCollided = false;
    failedProposals = ordersPassages ? failedProposals : 0;
    return true;
  }

  String whyExhausted() {
    return depthMayHelp && depth < LAST_DEPTH
        ? "the depth limit was reached"
        : "no plan is among the runs that it sees";
  }

  /**
   * Gives up the cheapest of the blamed guesses; returns whether the depth allowed any. Giving up
   * room costs Z3 nothing, so it comes first, but only once: plans with room are easier to drive.
   */
  private boolean loosen(Collection<Allowance> tight, Collection<Robot> late, int depth) {
    return (depth == FIRST_DEPTH && hurry(late, Pace.EXACT))
        || raiseCheapest(tight, depth)
        || hurry(late, Pace.EXACT)
        || ((tight.isEmpty() || depth >= HURRIES_ANYWAY) && hurry(late, Pace.LEAST));
  }

  /** Like {@link #loosen}, when Z3 ran out of effort: more pieces would only make that worse. */
  private boolean ease(Collection<Allowance> all, Collection<Robot> robots, int depth) {
    List<Allowance> offers = new ArrayList<>(all);
    offers.removeIf(allowance -> allowance.respect() != Allowance.Respect.OFFERS);
    return hurry(robots, Pace.EXACT) || raiseCheapest(offers, depth);
  }

  private boolean hurry(Collection<Robot> robots, Pace pace) {
    boolean any = false;
    for (Robot robot : robots) {
      if (pace(robot).compareTo(pace) < 0) {
        paces[robot.index()] = pace.isExactFor(robot) ? Pace.EXACT : pace;
        any = true;
      }
    }
    return any;
  }

  private static boolean raiseCheapest(Collection<Allowance> blamed, int depth) {
    List<Allowance> open = new ArrayList<>(blamed);
    open.removeIf(allowance -> allowance.level() >= depth);
    int cheapest = open.stream().mapToInt(Assumptions::price).min().orElse(0);
    open.removeIf(allowance -> price(allowance) > cheapest);
    open.forEach(allowance -> allowance.raise(depth));
    return !open.isEmpty();
  }

  /** Each further change of sides brings two pieces, and most often with them keep-outs. */
  private static int price(Allowance allowance) {
    return allowance.level() + (allowance.respect() == Allowance.Respect.PIECES ? 1 : 0);
  }
}
