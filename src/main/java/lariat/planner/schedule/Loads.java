package lariat.planner.schedule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.instance.Robot;
import lariat.planner.demand.Demand;
import lariat.planner.demand.Handling;
import lariat.planner.demand.Reading;

/** The capacity rule, as orders between one load's drop and another's pick-up. */
final class Loads {
  private Loads() {}

  /** Of some pick-ups of one robot, one comes no earlier than the drop of another. */
  static Separation notAllAboard(List<Demand> pickUps) {
    List<List<Gap>> options = new ArrayList<>();
    for (Demand first : pickUps) {
      // A load that is put down as it is picked up is never aboard.
      for (Demand second : pickUps) {
        options.add(List.of(new Gap(handling(first).other(), 0, 0, second.from())));
      }
    }
    return new Separation(pickUps.stream().map(Demand::branch).toList(), options, List.of(), true);
  }

  /** Whether two demands of one robot pick up more than it can carry at once. */
  static boolean areTooMuch(Demand one, Demand other, Reading reading) {
    return picksUp(one)
        && picksUp(other)
        && handling(one).load() + handling(other).load() > reading.capacity(one.robot());
  }

  /** A separation for each pick-up with which a schedule overloads a robot. */
  static List<Separation> overloads(Schedule schedule, Reading reading) {
    Timing timing = schedule.timing();
    Map<Robot, List<Demand>> aboard = new HashMap<>();
    List<Separation> found = new ArrayList<>();
    List<Demand> pickUps = new ArrayList<>();
    schedule.taken().forEach(branch -> pickUps.addAll(branch.demands()));
    pickUps.removeIf(demand -> !picksUp(demand));
    pickUps.sort(Comparator.comparingLong(demand -> timing.at(demand.from())));
    for (Demand pickUp : pickUps) {
      List<Demand> own = aboard.computeIfAbsent(pickUp.robot(), key -> new ArrayList<>());
      own.add(pickUp);
      own.removeIf(load -> timing.at(handling(load).other()) <= timing.at(pickUp.from()));
      own.sort(Comparator.comparingLong(load -> -handling(load).load()));
      long spare = reading.capacity(pickUp.robot());
      int count = 0;
      while (count < own.size() && spare >= 0) {
        spare -= handling(own.get(count++)).load();
      }
      if (spare < 0) {
        found.add(notAllAboard(own.subList(0, count)));
        own.remove(pickUp);
      }
    }
    return found;
  }

  /**
   * Stops of no length may start at one tick in any order. A drop must still not slide past a
   * pick-up with which it ties, or both loads would be aboard.
   */
  static List<Gap> ties(List<Demand> demands, Timing timing) {
    Map<List<Long>, List<Demand>> together = new LinkedHashMap<>();
    for (Demand demand : demands) {
      if (demand.handling() != null) {
        together
            .computeIfAbsent(
                List.of((long) demand.robot().index(), timing.at(demand.from())),
                key -> new ArrayList<>())
            .add(demand);
      }
    }
    List<Gap> gaps = new ArrayList<>();
    for (List<Demand> tied : together.values()) {
      for (Demand drop : tied) {
        for (Demand pickUp : handling(drop).change() < 0 ? tied : List.<Demand>of()) {
          if (picksUp(pickUp)) {
            gaps.add(new Gap(drop.from(), 0, 0, pickUp.from()));
          }
        }
      }
    }
    return gaps;
  }

  /** Demands by their starts. Of stops at one tick, brief ones and drops come first. */
  static int compare(Demand one, Demand other, Timing timing) {
    int order = Long.compare(timing.at(one.from()), timing.at(other.from()));
    if (order != 0 || one.handling() == null || other.handling() == null) {
      return order != 0 ? order : Boolean.compare(one.handling() != null, other.handling() != null);
    }
    order = Long.compare(timing.at(one.to()), timing.at(other.to()));
    order = order != 0 ? order : Long.compare(otherEnd(one, timing), otherEnd(other, timing));
    return order != 0 ? order : handling(one).call().index() - handling(other).call().index();
  }

  private static long otherEnd(Demand stop, Timing timing) {
    return timing.at(handling(stop).other());
  }

  private static boolean picksUp(Demand demand) {
    return demand.handling() != null && demand.handling().change() > 0;
  }

  private static Handling handling(Demand stop) {
    return requireNonNull(stop.handling());
  }
}
