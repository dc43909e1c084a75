package lariat.check;

import java.util.ArrayList;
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
 * @param orders a verdict for each order
 */
public record CheckReport(
    List<RunFault> faults,
    Optional<Collision> collision,
    List<TaskVerdict> tasks,
    List<OrderVerdict> orders) {
  public CheckReport {
    faults = List.copyOf(faults);
    tasks = List.copyOf(tasks);
    orders = List.copyOf(orders);
  }

  /** A report on a problem without orders. */
  public CheckReport(
      List<RunFault> faults, Optional<Collision> collision, List<TaskVerdict> tasks) {
    this(faults, collision, tasks, List.of());
  }

  /** This report without the orders that are late or dropped, which a best effort forgives. */
  public CheckReport forgiving() {
    List<OrderVerdict> rest = new ArrayList<>(orders);
    rest.removeIf(
        order ->
            order.status() == OrderVerdict.Status.LATE
                || order.status() == OrderVerdict.Status.DROPPED);
    return new CheckReport(faults, collision, tasks, rest);
  }

  public Outcome outcome() {
    if (!faults.isEmpty()
        || collision.isPresent()
        || firstUnserved() != null
        || first(Outcome.VIOLATED) != null) {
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
    OrderVerdict order = firstUnserved();
    if (order != null) {
      return "order " + order.order().name() + ": " + order.explanation();
    }
    TaskVerdict task = first(outcome());
    if (task == null || task.holds()) {
      return orders.isEmpty()
          ? "every run is valid and every task holds"
          : "every run is valid, every task holds and every order is served";
    }
    return (task.owner().equals(Problem.TEAM) ? "team" : task.owner() + ":")
        + (task.outcome() == Outcome.VIOLATED ? " task violated: " : " task undecided: ")
        + task.explanation();
  }

  private @Nullable OrderVerdict firstUnserved() {
    for (OrderVerdict order : orders) {
      if (order.status() != OrderVerdict.Status.SERVED) {
        return order;
      }
    }
    return null;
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
