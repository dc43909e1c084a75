package lariat.smt.parts;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.smt.Constraints;

/** The collision rule: no two robots in one place, and none that have just exchanged places. */
public final class CollisionRule {
  private final Constraints constraints;
  private final Instance instance;
  private final List<? extends Occupancy> motions;

  private record Occupant(Occupancy motion, int region) {}

  /** Writes nothing until a step is enforced. There is one motion for each robot. */
  public CollisionRule(
      Constraints constraints, Instance instance, List<? extends Occupancy> motions) {
    this.constraints = constraints;
    this.instance = instance;
    this.motions = List.copyOf(motions);
  }

  /** Forbids every collision at a step, if the instance has the rule. */
  public void enforce(int step) {
    enforce(step, place -> true);
  }

  /** Forbids the collisions at a step in these places, and exchanges between two of them. */
  public void enforce(int step, IntPredicate places) {
    if (!instance.avoidsCollisions()) {
      return;
    }
    Map<Integer, List<Occupant>> occupants = new TreeMap<>();
    for (Occupancy motion : motions) {
      for (int region : motion.regions(step)) {
        int place = instance.place(motion.robot(), region);
        if (place >= 0 && places.test(place)) {
          occupants
              .computeIfAbsent(place, unused -> new ArrayList<>())
              .add(new Occupant(motion, region));
        }
      }
    }
    for (List<Occupant> rivals : occupants.values()) {
      if (rivals.size() > 1) {
        constraints.atMostOne(
            rivals.stream().mapToInt(rival -> rival.motion().at(rival.region(), step)).toArray());
      }
    }
    if (step > 0) {
      forbidExchanges(step, places);
    }
  }

  private void forbidExchanges(int step, IntPredicate places) {
    Map<Long, IntArrayList> crossings = new TreeMap<>();
    for (Occupancy motion : motions) {
      Robot robot = motion.robot();
      for (int region : motion.regions(step - 1)) {
        int from = instance.place(robot, region);
        if (from < 0 || !places.test(from)) {
          continue;
        }
        for (int move : robot.terrain().moves(region)) {
          int target = robot.graph().target(move);
          int to = instance.place(robot, target);
          if (to >= 0
              && to != from
              && places.test(to)
              && motion.at(target, step) != Constraints.FALSE) {
            crossings
                .computeIfAbsent(lane(from, to), unused -> new IntArrayList())
                .add(motion.at(region, step - 1), motion.at(target, step));
          }
        }
      }
    }
    crossings.forEach(
        (lane, forth) -> {
          int from = (int) (lane >> Integer.SIZE);
          int to = lane.intValue();
          IntArrayList back = from < to ? crossings.get(lane(to, from)) : null;
          if (back != null) {
            forbidBoth(forth, back);
          }
        });
  }

  /** Each list holds, for each robot, the two literals that together say that it has crossed. */
  private void forbidBoth(IntArrayList forth, IntArrayList back) {
    if (forth.size() == 2 && back.size() == 2) {
      constraints.clause(-forth.get(0), -forth.get(1), -back.get(0), -back.get(1));
      return;
    }
    int usedForth = constraints.bool("lane");
    for (int i = 0; i < forth.size(); i += 2) {
      constraints.clause(-forth.get(i), -forth.get(i + 1), usedForth);
    }
    for (int i = 0; i < back.size(); i += 2) {
      constraints.clause(-back.get(i), -back.get(i + 1), -usedForth);
    }
  }

  private static long lane(int from, int to) {
    return (long) from << Integer.SIZE | to;
  }
}
