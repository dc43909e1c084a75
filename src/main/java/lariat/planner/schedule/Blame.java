package lariat.planner.schedule;

import java.util.List;
import lariat.instance.Robot;
import lariat.planner.demand.Allowance;
import lariat.planner.demand.Task;

/**
 * The assumptions in the unsat cores of a check; all of them if Z3 ran out of effort.
 *
 * @param pinned the tasks that may have to be met otherwise than was proposed
 * @param open the open tasks of a fleet that have a part in it
 * @param tight the allowances that may be too low
 * @param late the robots whose pace may be too slow
 * @param nogoods those that may ask for too much
 */
public record Blame(
    List<Task> pinned,
    List<Task> open,
    List<Allowance> tight,
    List<Robot> late,
    List<Separation> nogoods,
    boolean outOfEffort) {
  static final Blame NOTHING =
      new Blame(List.of(), List.of(), List.of(), List.of(), List.of(), false);
}
