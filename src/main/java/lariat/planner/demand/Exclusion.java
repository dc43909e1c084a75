package lariat.planner.demand;

import java.util.List;
import lariat.instance.Robot;
import lariat.space.Zone;

/** Throughout a span, at most so many of some robots are in their zones at once. */
public record Exclusion(List<Member> members, int capacity, Span span, Branch branch) {
  /** A robot, and the zone in which it counts. */
  public record Member(Robot robot, Zone zone) {}
}
