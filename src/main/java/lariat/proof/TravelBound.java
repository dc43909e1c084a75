package lariat.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.instance.Instance;
import lariat.instance.Node;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.mitl.Rational;
import lariat.space.Atlas;
import lariat.space.Zone;

/** A travel that every plan has, from the zones that the tasks make robots visit. */
public final class TravelBound {
  /** The shortest tour takes time exponential in its zones; leaving some out only weakens it. */
  private static final int MOST_ZONES = 9;

  /** Formulas that share parts may be far larger as trees. */
  private static final int MOST_STEPS = 50_000;

  private final Instance instance;
  private final Runnable poll;
  private final Atlas atlas = new Atlas();
  private final Map<List<Zone>, Long> tours = new HashMap<>();
  private int steps;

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
    Map<Robot, Set<Zone>> visits = new HashMap<>();
    List<Node> choices = new ArrayList<>();
    instance.tasks().forEach(task -> collect(task, visits, choices));
    long extra = 0;
    for (Node choice : choices) {
      extra = Math.max(extra, leastExtra(choice, visits));
    }
    long total = 0;
    for (Map.Entry<Robot, Set<Zone>> own : visits.entrySet()) {
      total += tour(own.getKey(), own.getValue());
    }
    return total + extra;
  }

  private long leastExtra(Node choice, Map<Robot, Set<Zone>> visits) {
    long[] extras = new long[choice.operands().size()];
    for (int side = 0; side < extras.length; side++) {
      Map<Robot, Set<Zone>> more = new HashMap<>();
      collect(choice.operands().get(side), more, new ArrayList<>());
      for (Map.Entry<Robot, Set<Zone>> own : more.entrySet()) {
        Set<Zone> anyway = visits.getOrDefault(own.getKey(), Set.of());
        own.getValue().addAll(anyway);
        extras[side] +=
            Math.max(0, tour(own.getKey(), own.getValue()) - tour(own.getKey(), anyway));
      }
    }
    Arrays.sort(extras);
    // The sides of a count speak of different robots, so their extras add up.
    return Arrays.stream(extras, 0, choice.threshold()).sum();
  }

  /** Adds the zones that are visited at some time if the node holds at some position. */
  private void collect(Node node, Map<Robot, Set<Zone>> visits, List<Node> choices) {
    List<Node> implied =
        switch (node.kind()) {
          case TRUE, FALSE, IN_OR_TRAVELS -> List.of();
          case IN, STANDS_IN -> {
            Robot robot = instance.robots().get(node.robot());
            if (!node.regions().intersects(robot.starts())) {
              visits
                  .computeIfAbsent(robot, key -> new LinkedHashSet<>())
                  .add(atlas.anywhere(robot).sibling(node.regions()));
            }
            yield List.of();
          }
          case OR, AT_LEAST -> {
            choices.add(node);
            yield List.of();
          }
          case AND -> node.operands();
          case UNTIL -> List.of(node.right());
          case RELEASE -> node.window().lower() == 0 ? List.of(node.right()) : List.of();
        };
    for (Node operand : ++steps > MOST_STEPS ? List.<Node>of() : implied) {
      collect(operand, visits, choices);
    }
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
