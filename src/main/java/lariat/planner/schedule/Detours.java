package lariat.planner.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lariat.instance.Distances;
import lariat.instance.Terrain;
import lariat.instance.Window;
import lariat.planner.demand.Branch;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Moment;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether keep-outs close the way between two stays, which distances alone do not show.
 * If so, the robot must get through before they begin, wait for their end, or go round.
 */
final class Detours {
  private final Demand first;
  private final Demand second;
  private final Timing targets;
  private final Terrain terrain;
  private final List<Demand> keepOuts = new ArrayList<>();
  private final List<Branch> when = new ArrayList<>();
  private final List<List<Gap>> options = new ArrayList<>();
  private final BitSet open;

  private Detours(Demand first, Demand second, Timing targets) {
    this.first = first;
    this.second = second;
    this.targets = targets;
    terrain = first.robot().terrain();
    open = terrain.usable();
  }

  /**
   * What the schedule must do for a trip that cannot be made at its target times.
   *
   * @param isThorough whether to see, at the cost of a search, that the robot has somewhere to wait
   */
  static Optional<Separation> between(
      Demand first, Demand second, List<Demand> keepOuts, Timing targets, boolean isThorough) {
    if (keepOuts.isEmpty() || first.zone().meets(second.zone())) {
      return Optional.empty();
    }
    Detours detours = new Detours(first, second, targets);
    for (Demand keepOut : keepOuts) {
      if (targets.at(keepOut.from()) <= targets.at(second.from())
          && targets.at(keepOut.to()) >= targets.at(first.to())) {
        detours.keepOuts.add(keepOut);
      }
    }
    if (detours.keepOuts.isEmpty()) {
      return Optional.empty();
    }
    return detours.search().or(() -> isThorough ? detours.timeToPass() : Optional.empty());
  }

  /** A robot that can get to one stay only straight from the other must find both open at once. */
  private Optional<Separation> timeToPass() {
    for (Demand behind : keepOuts) {
      for (Demand ahead : behind.zone().meets(first.zone()) ? List.<Demand>of() : keepOuts) {
        if (!ahead.zone().meets(second.zone())
            && targets.at(behind.from()) <= targets.at(ahead.to())
            && !hasWaitingRoom(behind.zone(), ahead.zone())) {
          List<Branch> all =
              List.of(first.branch(), second.branch(), behind.branch(), ahead.branch());
          List<Gap> overlap = List.of(new Gap(ahead.to(), 1, 0, behind.from()));
          List<Gap> reversed = List.of(new Gap(second.to(), 1, 0, first.from()));
          return Optional.of(new Separation(all, List.of(overlap, reversed), List.of(), true));
        }
      }
    }
    return Optional.empty();
  }

  private boolean hasWaitingRoom(Zone behind, Zone ahead) {
    long[] distances = terrain.distancesThrough(behind.regions(), second.zone().regions());
    return terrain.withinOneMove(behind.outside().regions()).stream()
        .anyMatch(
            region ->
                behind.contains(region)
                    && ahead.contains(region)
                    && distances[region] < Window.NEVER);
  }

  private Optional<Separation> search() {
    long available = targets.at(second.from()) - targets.at(first.to());
    Distances distances = second.zone().distances();
    while (first.zone().nearest(distances) <= available) {
      if (drive(distances)) {
        return Optional.empty();
      }
      distances = distancesRound();
    }
    if (when.isEmpty()) {
      return Optional.empty();
    }
    offer(first.to(), first.zone().nearest(distances), second.from());
    offer(second.to(), 1, first.from());
    when.addAll(List.of(first.branch(), second.branch()));
    return Optional.of(new Separation(when, options, List.of(), true));
  }

  private Distances distancesRound() {
    BitSet goals = second.zone().regions();
    goals.and(open);
    long[] distances = terrain.distancesThrough(open, goals);
    for (int region = open.nextClearBit(0);
        region < distances.length;
        region = open.nextClearBit(region + 1)) {
      distances[region] = Window.NEVER;
    }
    return Distances.of(distances);
  }

  /** Follows a shortest path and waits for each keep-out on it; returns whether that is in time. */
  private boolean drive(Distances distances) {
    long length = first.zone().nearest(distances);
    int region = first.zone().first();
    while (!first.zone().contains(region) || distances.at(region) > length) {
      region++;
    }
    Moment since = first.to();
    long driven = 0;
    while (distances.at(region) > 0 && !since.isForever()) {
      int move = Zone.nextMove(terrain, region, distances);
      region = terrain.graph().target(move);
      driven += terrain.ticks(move);
      long crossing =
          distances.at(region) == 0 ? 1 : terrain.ticks(Zone.nextMove(terrain, region, distances));
      for (Demand keepOut = blocker(region, since, driven, crossing);
          keepOut != null;
          keepOut = blocker(region, since, driven, crossing)) {
        offer(since, driven + crossing, keepOut.from());
        when.add(keepOut.branch());
        open.and(keepOut.zone().regions());
        since = keepOut.to();
        driven = 1;
      }
    }
    offer(since, driven, second.from());
    return targets.at(since) + driven <= targets.at(second.from());
  }

  private @Nullable Demand blocker(int region, Moment since, long driven, long crossing) {
    long entered = targets.at(since) + driven;
    for (Demand keepOut : keepOuts) {
      if (!keepOut.zone().contains(region)
          && targets.at(keepOut.from()) < entered + crossing
          && targets.at(keepOut.to()) >= entered) {
        return keepOut;
      }
    }
    return null;
  }

  private void offer(Moment after, long ticks, Moment before) {
    if (!after.isForever() && ticks < Window.NEVER) {
      options.add(List.of(new Gap(after, ticks, 0, before)));
    }
  }
}
