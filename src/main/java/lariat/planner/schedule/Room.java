package lariat.planner.schedule;

import lariat.planner.demand.Moment;

/** How much of a gap's {@link Gap#room room} insertion keeps free, from most to least. */
enum Room {
  AMPLE(5),
  FULL(2),

  NONE(0);

  private final int halves;

  Room(int halves) {
    this.halves = halves;
  }

  /** The lesser of two. */
  Room atMost(Room other) {
    return halves <= other.halves ? this : other;
  }

  /** The first moment that the end of a gap may be. */
  Moment over(Gap gap) {
    return gap.soonest().plus(halves * gap.room() / 2);
  }
}
