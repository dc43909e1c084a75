package lariat.state;

import static java.util.Objects.requireNonNull;

import lariat.mitl.Interval;
import lariat.mitl.Interval.Bound;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/** Moves and compares intervals. */
final class Intervals {
  private Intervals() {}

  static Interval later(Interval interval, Rational delay) {
    Bound upper = interval.upper();
    return new Interval(moved(interval.lower(), delay), upper == null ? null : moved(upper, delay));
  }

  /** What is left of an interval at a time, counted from then; null if it is over. */
  static @Nullable Interval since(Interval interval, Rational time) {
    Interval left = meet(interval, new Interval(Bound.closed(time), null));
    return left == null ? null : later(left, Rational.ZERO.minus(time));
  }

  /** Null if they have no time in common. */
  static @Nullable Interval meet(Interval one, Interval other) {
    Bound lower = opensNoLater(one, other) ? other.lower() : one.lower();
    Bound upper = closesNoLater(one, other) ? one.upper() : other.upper();
    int order = upper == null ? -1 : lower.value().compareTo(upper.value());
    return order < 0 || (order == 0 && lower.closed() && requireNonNull(upper).closed())
        ? new Interval(lower, upper)
        : null;
  }

  /** The least interval that has both. */
  static Interval hull(Interval one, Interval other) {
    return new Interval(
        opensNoLater(one, other) ? one.lower() : other.lower(),
        closesNoLater(one, other) ? other.upper() : one.upper());
  }

  static boolean covers(Interval outer, Interval inner) {
    return opensNoLater(outer, inner) && closesNoLater(inner, outer);
  }

  private static boolean opensNoLater(Interval one, Interval other) {
    int order = one.lower().value().compareTo(other.lower().value());
    return order < 0 || (order == 0 && (one.lower().closed() || !other.lower().closed()));
  }

  private static boolean closesNoLater(Interval one, Interval other) {
    Bound first = one.upper();
    Bound second = other.upper();
    if (first == null || second == null) {
      return second == null;
    }
    int order = first.value().compareTo(second.value());
    return order < 0 || (order == 0 && (!first.closed() || second.closed()));
  }

  private static Bound moved(Bound bound, Rational delay) {
    return new Bound(bound.value().plus(delay), bound.closed(), null);
  }
}
