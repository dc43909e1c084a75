package lariat.smt.leg.schedule;

import java.util.ArrayList;
import java.util.List;
import lariat.smt.leg.demand.Branch;
import lariat.smt.leg.demand.Demand;
import lariat.smt.leg.demand.Exclusion;
import lariat.smt.leg.demand.PositionDemand;
import lariat.smt.leg.demand.Precedence;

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
