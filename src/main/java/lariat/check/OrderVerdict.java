package lariat.check;

import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Service;
import org.jspecify.annotations.Nullable;

/**
 * Whether one order is served as the plan claims, and why.
 *
 * @param order the order
 * @param service the plan's claim, or null if it makes none
 * @param status how the claim stands
 * @param slack the most by which its due, its windows' ends and its bounds {@code within} could
 *     come sooner; if it is late, the negative of how much. Null if it has none of these, or is
 *     dropped or violated
 * @param explanation why, in words
 */
public record OrderVerdict(
    Order order,
    @Nullable Service service,
    Status status,
    @Nullable Rational slack,
    String explanation) {
  /** How a claim stands. */
  public enum Status {
    SERVED,
    /** All is well, but that it ends after its due. */
    LATE,
    /** The plan does not claim to serve it. */
    DROPPED,
    VIOLATED
  }
}
