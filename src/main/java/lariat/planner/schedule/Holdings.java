package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.planner.demand.Claim;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Instants;
import lariat.planner.demand.Resource;

/** For each resource of a draft the claims that are in no line, and again those in a loop. */
final class Holdings {
  /** The moves that it may take to give way. Stays that lie further apart are not compared. */
  private static final int FAR_APART = 4;

  private final Instants instants;
  private final TemporalNetwork network;
  private final Map<Resource, List<Claim>> held = new HashMap<>();

  Holdings(Instants instants, TemporalNetwork network) {
    this.instants = instants;
    this.network = network;
  }

  /** The claims on the same resource as this one. The draft changes the list. */
  List<Claim> beside(Claim claim) {
    return held.computeIfAbsent(claim.resource(), key -> new ArrayList<>());
  }

  /** Those of some claims that one has yet to be ordered against, earliest first. */
  List<Claim> rivals(Claim claim, List<Claim> others) {
    List<Claim> rivals = new ArrayList<>();
    for (Claim other : others) {
      if (claim.conflictsWith(other) && !areOrdered(claim, other)) {
        rivals.add(other);
      }
    }
    if (rivals.size() > 1) {
      Timing timing = network.timing();
      rivals.sort(Comparator.comparingLong(rival -> timing.at(rival.demand().from())));
    }
    return rivals;
  }

  /** The ticks that giving way may take, to the others who use a claim's place near its time. */
  long crowding(Claim claim, long within) {
    Demand own = claim.demand();
    long rivals = 0;
    for (Claim other : beside(claim)) {
      long apart = Math.abs(network.earliest(other.demand().from()) - network.earliest(own.from()));
      rivals += apart <= within && claim.conflictsWith(other) ? 1 : 0;
    }
    return rivals * FAR_APART * own.robot().terrain().longestMove();
  }

  private boolean areOrdered(Claim one, Claim other) {
    Demand first = one.demand();
    Demand second = other.demand();
    if (first.span().recurs() || second.span().recurs()) {
      return first.span().recurs()
          && second.span().recurs()
          && Draft.isLined(one)
          && Draft.isLined(other);
    }
    long margin = FAR_APART * first.robot().terrain().longestMove();
    return !one.resource().isRobot()
        && (instants.latest(first.to()) + margin <= network.earliest(second.from())
            || instants.latest(second.to()) + margin <= network.earliest(first.from()));
  }
}
