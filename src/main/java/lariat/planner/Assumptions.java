package lariat.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import lariat.instance.Robot;
import lariat.planner.demand.Allowance;
import lariat.planner.demand.Allowances;
import lariat.planner.schedule.Pace;

/** The guesses that narrow a schedule, and the order in which they are given up. */
final class Assumptions {
  static final int FIRST_DEPTH = 2;

  /** From this depth on, robots are hurried to the least pace although more depth might do. */
  private static final int HURRIES_ANYWAY = 4;

  private final Allowances allowances;
  private final Pace[] paces;

  Assumptions(int robots, int offers) {
    allowances = new Allowances(offers);
    paces = new Pace[robots];
    restorePaces();
  }

  Allowances allowances() {
    return allowances;
  }

  Pace pace(Robot robot) {
    return paces[robot.index()];
  }

  /** A greater depth may leave room where a lesser one did not. */
  void restorePaces() {
    Arrays.fill(paces, Pace.ROOMY);
  }

  /**
   * Gives up the cheapest of the blamed guesses; returns whether the depth allowed any. Giving up
   * room costs Z3 nothing, so it comes first, but only once: plans with room are easier to drive.
   */
  boolean loosen(Collection<Allowance> tight, Collection<Robot> late, int depth) {
    return (depth == FIRST_DEPTH && hurry(late, Pace.EXACT))
        || raiseCheapest(tight, depth)
        || hurry(late, Pace.EXACT)
        || ((tight.isEmpty() || depth >= HURRIES_ANYWAY) && hurry(late, Pace.LEAST));
  }

  /** Like {@link #loosen}, when Z3 ran out of effort: more pieces would only make that worse. */
  boolean ease(Collection<Allowance> all, Collection<Robot> robots, int depth) {
    List<Allowance> offers = new ArrayList<>(all);
    offers.removeIf(allowance -> allowance.respect() != Allowance.Respect.OFFERS);
    return hurry(robots, Pace.EXACT) || raiseCheapest(offers, depth);
  }

  private boolean hurry(Collection<Robot> robots, Pace pace) {
    boolean any = false;
    for (Robot robot : robots) {
      if (pace(robot).compareTo(pace) < 0) {
        paces[robot.index()] = pace;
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
