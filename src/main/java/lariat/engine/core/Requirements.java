package lariat.engine.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.engine.Explanation.Requirement;
import lariat.mitl.Formula;
import lariat.model.Problem;

/**
 * Takes a problem apart into the requirements that a conflict may blame, and puts some together
 * again.
 */
public final class Requirements {
  private Requirements() {}

  /** The agents' conjuncts in order, the team's, and the collision rule. */
  public static List<Requirement> of(Problem problem) {
    List<Requirement> all = new ArrayList<>();
    problem.agents().forEach(agent -> add(agent.name(), agent.tasks(), all));
    add(Problem.TEAM, problem.teamTasks(), all);
    if (problem.avoidsCollisions()) {
      all.add(new Requirement(Problem.TEAM, null, List.of()));
    }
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
    boolean avoids = false;
    for (Requirement requirement : requirements) {
      if (requirement.formula() == null) {
        avoids = true;
      } else {
        tasks
            .computeIfAbsent(requirement.owner(), unused -> new ArrayList<>())
            .add(requirement.formula());
      }
    }
    Problem part =
        problem
            .withTeamTasks(tasks.getOrDefault(Problem.TEAM, List.of()))
            .withAgents(
                problem.agents().stream()
                    .map(agent -> agent.withTasks(tasks.getOrDefault(agent.name(), List.of())))
                    .toList());
    return avoids ? part : part.allowingCollisions();
  }

  /**
   * As {@link #only}, less the agents that cannot matter, given that each has some run. Under a
   * team task or the collision rule all do: even a bystander adds positions and takes up room.
   */
  public static Problem essential(Problem problem, List<Requirement> requirements) {
    Problem part = only(problem, requirements);
    return requirements.isEmpty() || part.avoidsCollisions() || !part.teamTasks().isEmpty()
        ? part
        : part.withAgents(
            part.agents().stream().filter(agent -> !agent.tasks().isEmpty()).toList());
  }
}
