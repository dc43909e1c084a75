package lariat.planner.demand;

import java.util.List;
import lariat.instance.Robot;
import lariat.instance.Window;
import lariat.space.Zone;
import org.jspecify.annotations.Nullable;

/**
 * A robot is in a zone throughout a span, if a branch is chosen. With a small zone that is a
 * <em>stay</em>, and with a large one a <em>keep-out</em> of the rest.
 *
 * @param stands whether the robot must also not move on before the span ends, which makes it a stay
 * @param handling null unless it is the stop of an order
 */
public record Demand(
    Robot robot, Zone zone, boolean stands, Span span, Branch branch, @Nullable Handling handling) {
  public Demand(Robot robot, Zone zone, boolean stands, Span span, Branch branch) {
    this(robot, zone, stands, span, branch, null);
  }

  public boolean isStay() {
    return stands || zone.isSmall();
  }

  /** A stay for each region, if its robot must shuttle between two for ever; else just itself. */
  public List<Demand> byRegion() {
    boolean shuttles =
        span.isEndless()
            && zone.size() == 2
            && isStay()
            && zone.regions().stream().allMatch(region -> zone.waits()[region] == 0);
    return shuttles
        ? zone.regions().stream()
            .mapToObj(region -> new Demand(robot, zone.sibling(region), false, span, branch))
            .toList()
        : List.of(this);
  }

  /** Whether it is a stay in which a keep-out leaves a robot no way to pass the time. */
  boolean isCrampedBy(Demand other) {
    if (zone.size() == 1 || !isStay() || other.isStay() || zone.waits()[zone.first()] > 0) {
      return false;
    }
    boolean hasLength = span.isEndless() || from().instant() == to().instant();
    long length = span.isEndless() ? Window.NEVER - 1 : to().ticks() - from().ticks();
    return hasLength
        && zone.meets(other.zone.outside())
        && length >= zone.intersection(other.zone).longestStay();
  }

  public Moment from() {
    return span.from();
  }

  public Moment to() {
    return span.to();
  }

  /** One copy of a demand, some turns of the loop later. */
  public Demand inTurn(int turn) {
    return over(new Span(from().plusTurns(turn), to().plusTurns(turn), false));
  }

  /** The same demand at another time. */
  public Demand over(Span other) {
    return new Demand(robot, zone, stands, other, branch, handling);
  }
}
