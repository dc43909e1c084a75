package lariat.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import lariat.engine.Dispatch;
import lariat.engine.Dispatch.Step;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Order;
import lariat.model.Problem;
import lariat.model.Stop;
import lariat.model.Visit;

/**
 * An executor that shares nothing with the simulator. It goes tick by tick, and fails at a
 * collision, a deadlock or a stop out of turn.
 */
final class Replay {
  /** Each agent's arrivals, with one for each tick that it stands. */
  final Map<String, List<Visit>> arrivals = new LinkedHashMap<>();

  final Map<Stop.Name, Integer> stopStarts = new HashMap<>();
  private final Map<Stop.Name, Integer> stopEnds = new HashMap<>();
  private final Map<String, Robot> robots = new LinkedHashMap<>();
  private final Problem problem;
  private final IntUnaryOperator delay;

  private static final class Robot {
    List<Step> steps = List.of();
    String from = "";
    String to = "";
    int done;

    /** When its present step ends, or -1 if it has none. */
    int busyUntil = -1;
  }

  /** Runs all the steps, each for as long as {@code delay} makes of its planned length. */
  Replay(Problem problem, Dispatch dispatch, IntUnaryOperator delay) {
    this.problem = problem;
    this.delay = delay;
    for (Agent agent : problem.agents()) {
      Robot robot = new Robot();
      robot.steps = dispatch.steps().get(agent.name());
      robot.from = agent.wts().starts().get(0);
      robot.to = robot.from;
      robots.put(agent.name(), robot);
      arrivals.put(agent.name(), new ArrayList<>());
    }
    for (int now = 0;
        robots.values().stream().anyMatch(robot -> robot.done < robot.steps.size()) || now == 0;
        now++) {
      tick(now);
      boolean stuck =
          robots.values().stream().allMatch(robot -> robot.busyUntil < 0)
              && robots.values().stream().anyMatch(robot -> robot.done < robot.steps.size());
      assertThat(stuck && now >= whole(dispatch.until())).as("a deadlock").isFalse();
    }
  }

  private void tick(int now) {
    robots.forEach(
        (name, robot) -> {
          if (robot.from.equals(robot.to) || robot.busyUntil == now) {
            arrivals.get(name).add(new Visit(robot.to, Rational.of(now)));
          }
        });
    while (robots.values().stream().anyMatch(robot -> finish(robot, now) || begin(robot, now))) {
      for (Robot one : robots.values()) {
        for (Robot other : robots.values()) {
          if (!one.equals(other) && clash(problem, one.from, one.to, other.from, other.to)) {
            throw new AssertionError("a collision at " + now + " in " + arrivals);
          }
        }
      }
    }
  }

  private boolean finish(Robot robot, int now) {
    if (robot.busyUntil != now) {
      return false;
    }
    robot.busyUntil = -1;
    robot.from = robot.to;
    stopEnds.put(robot.steps.get(robot.done++).serve(), now);
    return true;
  }

  private boolean begin(Robot robot, int now) {
    if (robot.busyUntil >= 0 || robot.done == robot.steps.size()) {
      return false;
    }
    Step step = robot.steps.get(robot.done);
    if (now < whole(step.start())
        || step.after().entrySet().stream()
            .anyMatch(other -> robots.get(other.getKey()).done < other.getValue())) {
      return false;
    }
    robot.busyUntil = now + delay.applyAsInt(whole(step.end().minus(step.start())));
    robot.to = step.go() == null ? robot.from : step.go();
    for (Order order : problem.orders()) {
      if (Stop.Name.from(order.name()).equals(step.serve())) {
        assertThat(robot.from).isEqualTo(order.from().at());
        assertThat(order.from().after() == null || stopEnds.containsKey(order.from().after()))
            .as("%s is in turn", order.name())
            .isTrue();
        stopStarts.put(step.serve(), now);
      }
    }
    return true;
  }

  /**
   * Whether two robots may not be on two moves at once. One that stands is on a move to its own
   * region.
   */
  static boolean clash(Problem problem, String from, String to, String otherFrom, String otherTo) {
    for (String one : List.of(from, to)) {
      for (String other : List.of(otherFrom, otherTo)) {
        if ((problem.avoidsCollisions() && one.equals(other) && !problem.shared().contains(one))
            || problem.exclusive().stream()
                .anyMatch(list -> list.contains(one) && list.contains(other))) {
          return true;
        }
      }
    }
    return problem.avoidsCollisions()
        && !from.equals(to)
        && from.equals(otherTo)
        && to.equals(otherFrom);
  }

  private static int whole(Rational time) {
    return time.floor().intValueExact();
  }
}
