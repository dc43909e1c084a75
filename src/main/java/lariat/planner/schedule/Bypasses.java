package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import lariat.instance.Distances;
import lariat.instance.Terrain;
import lariat.instance.Window;
import lariat.planner.demand.Demand;
import lariat.space.Atlas;
import lariat.space.Zone;

/**
 * Finds the keep-outs that a loop can respect for ever at no cost, and so need not wait for. Each
 * turn in the prefix is routed apart, and is in the way of every other robot's loop.
 */
final class Bypasses {
  private Bypasses() {}

  /**
   * Those of a robot's duties that do not recur, and are not on the way between its loop's stops.
   */
  static List<Demand> of(List<Itinerary.Stop> duties, Timing targets) {
    List<Demand> stops = new ArrayList<>();
    List<Demand> keepOuts = new ArrayList<>();
    long firstTurn = Window.NEVER;
    for (Itinerary.Stop duty : duties) {
      Demand demand = duty.demand();
      if (Itinerary.isStop(duty)) {
        stops.add(demand);
        firstTurn =
            Math.min(firstTurn, demand.span().recurs() ? targets.at(demand.from()) : Window.NEVER);
      } else if (!demand.span().recurs() && delaysLoop(demand, targets)) {
        keepOuts.add(demand);
      }
    }
    // A robot that cannot wait may need any region to pass the time.
    if (firstTurn == Window.NEVER
        || keepOuts.isEmpty()
        || Atlas.usualWait(stops.get(0).robot()) == 0) {
      return List.of();
    }
    long first = firstTurn;
    stops.removeIf(stop -> targets.at(stop.from()) < first || !stop.zone().isSmall());
    stops.sort(
        Comparator.comparingLong(stop -> Math.floorMod(targets.at(stop.from()), targets.period())));
    BitSet closed = new BitSet();
    keepOuts.forEach(keepOut -> keepOut.zone().outside().addTo(closed));
    BitSet needed = new BitSet();
    for (int i = 0; i < stops.size(); i++) {
      addWay(stops.get(i), stops.get((i + 1) % stops.size()).zone(), closed, needed);
    }
    keepOuts.removeIf(keepOut -> keepOut.zone().outside().meets(needed));
    return keepOuts;
  }

  private static boolean delaysLoop(Demand keepOut, Timing targets) {
    return keepOut.span().isEndless()
        ? targets.at(keepOut.from()) > 0
        : targets.at(keepOut.to()) > targets.period();
  }

  /** Adds a stop, and a shortest way on from it that is closed only where it has no choice. */
  private static void addWay(Demand from, Zone to, BitSet closed, BitSet way) {
    Terrain terrain = from.robot().terrain();
    Distances distances = to.distances();
    from.zone().addTo(way);
    int region = from.zone().first();
    while (distances.at(region) > 0 && distances.at(region) < Window.NEVER) {
      int next = -1;
      for (int move : terrain.moves(region)) {
        int target = terrain.graph().target(move);
        boolean leads = terrain.ticks(move) + distances.at(target) == distances.at(region);
        next = leads && (next < 0 || closed.get(next)) ? target : next;
      }
      region = next;
      way.set(region);
    }
  }
}
