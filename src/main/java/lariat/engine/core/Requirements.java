package lariat.engine.core;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lariat.engine.Explanation.Kind;
import lariat.engine.Explanation.Requirement;
import lariat.mitl.Formula;
import lariat.model.Order;
import lariat.model.Problem;
import lariat.model.Stop;

/**
 * Takes a problem apart into the requirements that a conflict may blame, and puts some together
 * again.
 */
public final class Requirements {
  private Requirements() {}

  /** The {@link #conjuncts}, the orders, and the rules that keep agents apart. */
  public static List<Requirement> of(Problem problem) {
    List<Requirement> all = conjuncts(problem);
    for (Order order : problem.orders()) {
      all.add(new Requirement(order.name(), null, List.of(), Kind.ORDER));
    }
    if (problem.avoidsCollisions()) {
      all.add(new Requirement(Problem.TEAM, null, List.of(), Kind.COLLISIONS));
    }
    if (!problem.exclusive().isEmpty()) {
      all.add(new Requirement(Problem.TEAM, null, List.of(), Kind.EXCLUSIVE));
    }
    return all;
  }

  /** The agents' conjuncts in order, and then the team's. */
  public static List<Requirement> conjuncts(Problem problem) {
    List<Requirement> all = new ArrayList<>();
    problem.agents().forEach(agent -> add(agent.name(), agent.tasks(), all));
    add(Problem.TEAM, problem.teamTasks(), all);
    return all;
  }

  private static void add(String owner, List<Formula> tasks, List<Requirement> all) {
    for (Formula task : tasks) {
      task.conjuncts().forEach(conjunct -> all.add(new Requirement(owner, conjunct, List.of())));
    }
  }

  /** The problem with these requirements in place of its own. */
  public static Problem only(Problem problem, List<Requirement> requirements) {
    Map<String, List<Formula>> tasks = new HashMap<>();
    Set<String> orders = new HashSet<>();
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (Requirement requirement : requirements) {
      kinds.add(requirement.kind());
      if (requirement.kind() == Kind.ORDER) {
        orders.add(requirement.owner());
      } else if (requirement.formula() != null) {
        tasks
            .computeIfAbsent(requirement.owner(), unused -> new ArrayList<>())
            .add(requirement.formula());
      }
    }
    Problem part =
        problem
            .withOrders(only(problem.orders(), orders))
            .withExclusive(kinds.contains(Kind.EXCLUSIVE) ? problem.exclusive() : List.of())
            .withTeamTasks(tasks.getOrDefault(Problem.TEAM, List.of()))
            .withAgents(
                problem.agents().stream()
                    .map(agent -> agent.withTasks(tasks.getOrDefault(agent.name(), List.of())))
                    .toList());
    return kinds.contains(Kind.COLLISIONS) ? part : part.allowingCollisions();
  }

  private static List<Order> only(List<Order> orders, Set<String> names) {
    List<Order> kept = new ArrayList<>();
    for (Order order : orders) {
      Stop to = order.to();
      if (names.contains(order.name())) {
        kept.add(order.withStops(among(names, order.from()), to == null ? null : among(names, to)));
      }
    }
    return kept;
  }

  /** A {@code within} goes with its {@code after}, or it would count from another stop. */
  private static Stop among(Set<String> orders, Stop stop) {
    Stop.Name after = stop.after();
    return after == null || orders.contains(after.order())
        ? stop
        : stop.withAfter(null).withWithin(null);
  }

  /**
   * As {@link #only}, less the agents that cannot matter, given that each has some run. Beside
   * anything but their own tasks all do: even a bystander adds positions, takes up room or serves.
   */
  public static Problem essential(Problem problem, List<Requirement> requirements) {
    Problem part = only(problem, requirements);
    return requirements.isEmpty()
            || !part.teamTasks().isEmpty()
            || requirements.stream().anyMatch(requirement -> requirement.kind() != Kind.TASK)
        ? part
        : part.withAgents(
            part.agents().stream().filter(agent -> !agent.tasks().isEmpty()).toList());
  }
}
