package lariat.model;

import java.util.Map;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * One end of an {@link Order}. It starts at an arrival of the agent, which does not set out for
 * another region before it ends.
 *
 * @param at a label of the agent or, if it has none of that name, a region
 * @param takes how long it lasts
 * @param window when it may start; both ends are closed
 * @param after the stop that must have ended before it starts, or null
 * @param within it starts at most this long after the start of {@code after}, or else of its own
 *     order's first stop; or null
 */
public record Stop(
    String at, Time takes, Interval window, @Nullable Name after, @Nullable Time within) {
  /**
   * Names the stop {@code ORDER.from} or {@code ORDER.to}.
   *
   * @param order the order's name
   * @param isTo whether it is the second stop
   */
  public record Name(String order, boolean isTo) {
    public static Name from(String order) {
      return new Name(order, false);
    }

    public static Name to(String order) {
      return new Name(order, true);
    }

    @Override
    public String toString() {
      return order + (isTo ? ".to" : ".from");
    }
  }

  /** Throws {@link IllegalArgumentException} for a window with an open end. */
  public Stop {
    if (!window.lower().closed() || (window.upper() != null && !window.upper().closed())) {
      throw new IllegalArgumentException("a stop's window includes its ends, unlike " + window);
    }
  }

  /** A stop that takes no time, and may start whenever. */
  public static Stop at(String place) {
    return new Stop(place, Time.ZERO, Interval.ANY, null, null);
  }

  public Stop withTakes(Time duration) {
    return new Stop(at, duration, window, after, within);
  }

  public Stop withWindow(Interval starts) {
    return new Stop(at, takes, starts, after, within);
  }

  public Stop withAfter(@Nullable Name earlier) {
    return new Stop(at, takes, window, earlier, within);
  }

  public Stop withWithin(@Nullable Time most) {
    return new Stop(at, takes, window, after, most);
  }

  Stop with(Map<String, Rational> parameters) {
    return new Stop(
        at,
        takes.with(parameters),
        window.with(parameters),
        after,
        within == null ? null : within.with(parameters));
  }
}
