package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.List;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Exclusion;
import lariat.planner.demand.PositionDemand;
import lariat.planner.demand.Precedence;

/**
 * All that the branches of one model list, and the orders that it chose.
 *
 * @param binding the gaps that the router keeps
 * @param advisory the gaps that it only aims at
 */
record Selection(
    List<Precedence> precedences,
    List<Demand> demands,
    List<Exclusion> exclusions,
    List<PositionDemand> positions,
    List<Gap> binding,
    List<Gap> advisory) {
  Selection() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  void add(Branch branch) {
    precedences.addAll(branch.precedences());
    demands.addAll(branch.demands());
    exclusions.addAll(branch.exclusions());
    positions.addAll(branch.positions());
  }

  /** Keeps the first option of a separation that a model's times meet. */
  void order(Separation separation, Timing timing) {
    for (List<Gap> option : separation.options()) {
      if (timing.leaves(option)) {
        (separation.binds() ? binding : advisory).addAll(option);
        return;
      }
    }
  }
}
