package lariat.motion;

import java.util.ArrayDeque;
import java.util.Deque;
import lariat.instance.Robot;
import lariat.space.Atlas;
import org.jspecify.annotations.Nullable;

/** A partial route, by its last visit. The better label compares as less. */
final class Label implements Comparable<Label> {
  final @Nullable Label parent;
  final Goal goal;
  final int region;

  /** When it came into the region. */
  final long entered;

  /** Its last arrival, which is later if it has waited on purpose. */
  final long time;

  /** The conflicts before this visit. */
  final int earlierConflicts;

  /** Those, and the ones that this visit is already bound to have. */
  int conflicts;

  /** The conflicts by which it is ranked. */
  int rank;

  /** The stops reached, and one more if the route is whole. */
  int stage;

  /** Breaks the ties that are left. */
  long order;

  /** Its travel so far, in a search that saves travel; else 0. */
  long travel;

  /** When it can be at its next stop or, in a search that saves travel, after what travel. */
  long estimate;

  /** Its estimate, as the {@link Frontier} weighs it. */
  long priority;

  /** The ticks by which it would be too early at its next stop, after waiting here while it may. */
  long surplus;

  boolean dominated;

  /** Only one old move was made from it, so it stands for no other label. */
  boolean replayed;

  /** The next label of the same state. */
  @Nullable Label sibling;

  /** The ticks that it has to go to its next stop. */
  final long remaining;

  Label(
      @Nullable Label parent,
      Goal goal,
      int region,
      long entered,
      long time,
      int earlierConflicts) {
    this.parent = parent;
    this.goal = goal;
    this.region = region;
    this.entered = entered;
    this.time = time;
    this.earlierConflicts = earlierConflicts;
    stage = goal.state.stage();
    remaining = goal.distances.at(region);
    estimate = Math.max(time + remaining, goal.soonEnough);
  }

  /** Grows with each stop, and before that on getting to its zone. */
  int progress() {
    return 2 * stage + (remaining == 0 ? 1 : 0);
  }

  boolean isWhole() {
    return stage > goal.state.stage();
  }

  /** Whether it is no later than another of its state, no more pressed and no dearer. */
  boolean covers(long otherTime, long deadline, int otherConflicts, long otherTravel) {
    return !replayed
        && time <= otherTime
        && goal.deadline >= deadline
        && conflicts <= otherConflicts
        && travel <= otherTravel;
  }

  /** When the move or wait began by which it has an arrival at a tick. */
  long lastSetOut(long arrival) {
    Robot robot = goal.state.tour().robot;
    if (arrival > entered) {
      return arrival - Atlas.waitAt(robot, region);
    }
    Label before = parent;
    while (before != null && before.region == region) {
      before = before.parent;
    }
    return before == null
        ? arrival
        : arrival - robot.terrain().ticks(robot.graph().move(before.region, region));
  }

  /** The route up to its arrival in this region. */
  RouteBuilder points() {
    Deque<Label> visits = new ArrayDeque<>();
    for (Label label = this; label != null; label = label.parent) {
      if (label.parent == null || label.parent.region != label.region) {
        visits.addFirst(label);
      }
    }
    Robot robot = goal.state.tour().robot;
    RouteBuilder points = new RouteBuilder(robot);
    for (Label visit : visits) {
      if (visit.parent != null) {
        int from = visit.parent.region;
        long start = visit.entered - robot.terrain().ticks(robot.graph().move(from, visit.region));
        if (start > points.endTick()) {
          points.add(from, start);
        }
      }
      points.add(visit.region, visit.entered);
    }
    return points;
  }

  @Override
  public int compareTo(Label other) {
    if (rank != other.rank) {
      return rank - other.rank;
    }
    if (stage != other.stage) {
      return other.stage - stage;
    }
    if (priority != other.priority) {
      return Long.compare(priority, other.priority);
    }
    if (surplus != other.surplus) {
      return Long.compare(surplus, other.surplus);
    }
    return remaining != other.remaining
        ? Long.compare(remaining, other.remaining)
        : Long.compare(order, other.order);
  }
}
