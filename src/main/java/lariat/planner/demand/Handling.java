package lariat.planner.demand;

import lariat.instance.Request;

/**
 * What makes a stay the stop of an order.
 *
 * @param load what the order takes of a robot's {@link Reading#capacity capacity}
 * @param start when it starts
 * @param other the start of the order's other stop; its own, if there is none
 */
public record Handling(Request.Call call, long load, Moment start, Moment other) {
  /** By how much the robot's load grows at its start. */
  public long change() {
    return call.isTo() ? -load : load;
  }
}
