package lariat.engine;

import java.util.List;
import lariat.mitl.Formula;
import lariat.mitl.Rational;

/**
 * What delays did to a plan's {@link Dispatch}.
 *
 * @param runs how many runs were made
 * @param until each run goes on until the steps that are planned to start before this have ended
 * @param collisions the runs in which two agents held one place at once
 * @param deadlocks the runs in which some agent waited for ever
 * @param worstDelay the most by which a step ended later than planned
 * @param tasks one for each top-level conjunct: the agents' in order, then the team's
 * @param orders one for each order
 * @param warnings those of the dispatch, and any about the delays
 */
public record Simulation(
    int runs,
    Rational until,
    int collisions,
    int deadlocks,
    Rational worstDelay,
    List<TaskTally> tasks,
    List<OrderTally> orders,
    List<String> warnings) {
  /**
   * How one conjunct of a task fared.
   *
   * @param owner an agent's name, or {@link lariat.model.Problem#TEAM}
   * @param formula the conjunct
   * @param kept the runs that did not break it, as far as they went
   */
  public record TaskTally(String owner, Formula formula, int kept) {}

  /**
   * How one order fared.
   *
   * @param order its name
   * @param dropped whether the plan does not serve it, so that no run keeps it
   * @param kept the runs that met its due, its windows and its bounds {@code within}
   * @param worstLateness the most by which a run missed one of these, or 0
   */
  public record OrderTally(String order, boolean dropped, int kept, Rational worstLateness) {}

  public Simulation {
    tasks = List.copyOf(tasks);
    orders = List.copyOf(orders);
    warnings = List.copyOf(warnings);
  }

  /** Whether every run was safe, and kept every task and order. */
  public boolean allKept() {
    return collisions == 0
        && deadlocks == 0
        && tasks.stream().allMatch(task -> task.kept() == runs)
        && orders.stream().allMatch(order -> order.kept() == runs);
  }

  /** The worst lateness of any order, or 0. */
  public Rational worstLateness() {
    return orders.stream()
        .map(OrderTally::worstLateness)
        .max(Rational::compareTo)
        .orElse(Rational.ZERO);
  }
}
