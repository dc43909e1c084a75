package lariat.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Request;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.mitl.Rational;
import lariat.smt.Constraints;
import lariat.space.Atlas;
import lariat.space.Zone;

/** A travel that every plan has, from the zones that tasks and orders make robots visit. */
public final class TravelBound {
  /** The shortest tour takes time exponential in its zones; leaving some out only weakens it. */
  private static final int MOST_ZONES = 9;

  /** So many pairs of an order and a robot are tried. */
  private static final int MOST_ASSIGNMENTS = 200;

  private final Instance instance;
  private final Runnable poll;
  private final Atlas atlas = new Atlas();
  private final Map<List<Zone>, Long> tours = new HashMap<>();
  private final Map<Integer, List<Presence>> presences = new HashMap<>();

  private TravelBound(Instance instance, Runnable poll) {
    this.instance = instance;
    this.poll = poll;
  }

  public static Rational of(Instance instance, Runnable poll) {
    long ticks = new TravelBound(instance, poll).ticks();
    return instance.tick().times(Rational.of(ticks));
  }

  /** What all must do anyway, and the cheapest way to meet the dearest choice on top of that. */
  private long ticks() {
    Necessities necessities =
        Necessities.read(null, instance, atlas, Necessities.allTasks(instance));
    for (Presence presence : necessities.presences) {
      presences.computeIfAbsent(presence.literal(), key -> new ArrayList<>()).add(presence);
    }
    Map<Robot, Set<Zone>> visits = visits(Constraints.TRUE);
    long extra = 0;
    for (Necessities.Choice choice : necessities.choices) {
      extra =
          Math.max(extra, choice.literal() == Constraints.TRUE ? leastExtra(choice, visits) : 0);
    }
    extra = Math.max(extra, dearestOrder(visits));
    long total = 0;
    for (Map.Entry<Robot, Set<Zone>> own : visits.entrySet()) {
      total += tour(own.getKey(), own.getValue());
    }
    return total + extra;
  }

  /** Travel counts one turn of a loop, which may serve many orders, so theirs does not add up. */
  private long dearestOrder(Map<Robot, Set<Zone>> visits) {
    long dearest = 0;
    int tried = 0;
    for (Request request : instance.requests()) {
      tried += request.robots().size();
      if (tried > MOST_ASSIGNMENTS) {
        break;
      }
      dearest =
          Math.max(
              dearest,
              request.robots().stream()
                  .mapToLong(robot -> extra(robot, stops(request, robot), visits))
                  .min()
                  .orElse(0));
    }
    return dearest;
  }

  private Set<Zone> stops(Request request, Robot robot) {
    Set<Zone> zones = new LinkedHashSet<>();
    request.calls().forEach(call -> zones.add(atlas.anywhere(robot).sibling(call.regions(robot))));
    return zones;
  }

  /** What some zones add to a robot's tour. */
  private long extra(Robot robot, Set<Zone> zones, Map<Robot, Set<Zone>> visits) {
    Set<Zone> anyway = visits.getOrDefault(robot, Set.of());
    zones.addAll(anyway);
    return Math.max(0, tour(robot, zones) - tour(robot, anyway));
  }

  private long leastExtra(Necessities.Choice choice, Map<Robot, Set<Zone>> visits) {
    long[] extras = new long[choice.sides().size()];
    for (int side = 0; side < extras.length; side++) {

      for (Map.Entry<Robot, Set<Zone>> own : visits(choice.sides().get(side)).entrySet()) {
        extras[side] += extra(own.getKey(), own.getValue(), visits);
      }
    }
    Arrays.sort(extras);
    // The sides of a count speak of different robots, so their extras add up.
    return Arrays.stream(extras, 0, choice.needed()).sum();
  }

  /** The zones that robots must go to if a literal holds. */
  private Map<Robot, Set<Zone>> visits(int literal) {
    Map<Robot, Set<Zone>> visits = new HashMap<>();
    for (Presence presence : presences.getOrDefault(literal, List.of())) {
      if (!presence.zone().regions().intersects(presence.robot().starts())) {
        visits.computeIfAbsent(presence.robot(), key -> new LinkedHashSet<>()).add(presence.zone());
      }
    }
    return visits;
  }

  private long tour(Robot robot, Set<Zone> zones) {
    List<Zone> stops = new ArrayList<>(List.of(atlas.anywhere(robot).sibling(robot.starts())));
    zones.stream().limit(MOST_ZONES).forEach(stops::add);
    return tours.computeIfAbsent(stops, this::shortestPath);
  }

  /** From the first zone through all others, by the recurrence of Held and Karp. */
  private long shortestPath(List<Zone> stops) {
    poll.run();
    int count = stops.size();
    long[][] least = new long[1 << count][count];
    // For each set of zones that are done, and the last of them, the ticks that are still to go.
    for (int done = least.length - 3; done > 0; done -= 2) {
      for (int last = 0; last < count; last++) {
        least[done][last] = Window.NEVER >> 16;
        for (int next = 1; next < count; next++) {
          if ((done >> next & 1) == 0) {
            long rest = least[done | 1 << next][next];
            least[done][last] =
                Math.min(least[done][last], stops.get(last).distanceTo(stops.get(next)) + rest);
          }
        }
      }
    }
    return least[1][0];
  }
}
