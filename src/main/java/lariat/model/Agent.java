package lariat.model;

import java.util.List;
import lariat.mitl.Formula;

/**
 * One robot.
 *
 * @param name anything but {@code team}, {@code all} and {@code any}
 * @param wts how it moves
 * @param tasks formulas over its own labels, which must all hold on its own run
 */
public record Agent(String name, Wts wts, List<Formula> tasks) {
  /**
   * Throws {@link IllegalArgumentException} for a reserved name, a label that is not its own, a
   * count or an {@code @}.
   */
  public Agent {
    if (name.isEmpty()
        || name.equals(Problem.TEAM)
        || name.equals(Formula.Atom.ALL)
        || name.equals(Formula.Atom.ANY)) {
      throw new IllegalArgumentException("no agent may be named '" + name + "'");
    }
    tasks = List.copyOf(tasks);
    for (Formula task : tasks) {
      for (Formula.Proposition part : task.propositions()) {
        if (!(part instanceof Formula.Atom atom)) {
          throw new IllegalArgumentException(
              part + " belongs in a team task, not in the task of " + name);
        }
        if (!wts.labels().containsKey(atom.label())
            || (atom.owner() != null && !name.equals(atom.owner()))) {
          throw new IllegalArgumentException(atom + " is not a label of " + name);
        }
      }
    }
  }

  public Agent withTasks(List<Formula> newTasks) {
    return new Agent(name, wts, newTasks);
  }
}
