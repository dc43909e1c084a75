package lariat.check;

import java.util.List;
import java.util.Optional;
import lariat.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * All that the checker has to say about a plan.
 *
 * @param faults what is wrong with the runs themselves
 * @param collision the earliest collision, if the problem forbids them and no run is faulty
 * @param tasks a verdict for each task: the agents' in order, then the team's
 */
public record CheckReport(
    List<RunFault> faults, Optional<Collision> collision, List<TaskVerdict> tasks) {
  public CheckReport {
    faults = List.copyOf(faults);
    tasks = List.copyOf(tasks);
  }

  public Outcome outcome() {
    if (!faults.isEmpty() || collision.isPresent() || first(Outcome.VIOLATED) != null) {
      return Outcome.VIOLATED;
    }
    return first(Outcome.UNDECIDED) == null ? Outcome.SATISFIED : Outcome.UNDECIDED;
  }

  public boolean satisfied() {
    return outcome() == Outcome.SATISFIED;
  }

  /** One line, which names the first thing that is wrong. */
  public String summary() {
    if (!faults.isEmpty()) {
      return faults.get(0).agent() + ": " + faults.get(0).description();
    }
    if (collision.isPresent()) {
      return "collision: " + collision.get().description();
    }
    TaskVerdict task = first(outcome());
    if (task == null || task.holds()) {
      return "every run is valid and every task holds";
    }
    return (task.owner().equals(Problem.TEAM) ? "team" : task.owner() + ":")
        + (task.outcome() == Outcome.VIOLATED ? " task violated: " : " task undecided: ")
        + task.explanation();
  }

  private @Nullable TaskVerdict first(Outcome outcome) {
    for (TaskVerdict task : tasks) {
      if (task.outcome() == outcome) {
        return task;
      }
    }
    return null;
  }
}
