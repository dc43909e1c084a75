package lariat.mitl;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A non-empty interval of non-negative time.
 *
 * @param lower the near end
 * @param upper the far end, or null if the interval is endless
 */
public record Interval(Bound lower, @Nullable Bound upper) {
  /** {@code [0,inf)}, the interval of an operator written without one. */
  public static final Interval ANY = new Interval(Bound.closed(Rational.ZERO), null);

  /**
   * One end of an interval.
   *
   * @param value where the end lies
   * @param closed whether the end belongs to the interval
   * @param parameter the parameter that gave the value, or null if it was written as a number
   */
  public record Bound(Rational value, boolean closed, @Nullable String parameter) {
    public static Bound closed(Rational value) {
      return new Bound(value, true, null);
    }

    public static Bound open(Rational value) {
      return new Bound(value, false, null);
    }

    private Bound with(Map<String, Rational> parameters) {
      return parameter == null
          ? this
          : new Bound(parameters.getOrDefault(parameter, value), closed, parameter);
    }

    @Override
    public String toString() {
      return parameter == null ? value.toLiteral() : parameter;
    }
  }

  /** Throws {@link IllegalArgumentException} if the interval is empty or starts below zero. */
  public Interval {
    if (lower.value().signum() < 0) {
      throw new IllegalArgumentException(
          "an interval cannot start at " + lower.value() + ", below 0");
    }
    if (upper != null) {
      int order = lower.value().compareTo(upper.value());
      if (order > 0 || (order == 0 && !(lower.closed() && upper.closed()))) {
        throw new IllegalArgumentException(
            "the interval "
                + (lower.closed() ? "[" : "(")
                + lower.value()
                + ","
                + upper.value()
                + (upper.closed() ? "]" : ")")
                + " is empty");
      }
    }
  }

  /** {@code [from,to]}. */
  public static Interval closed(Rational from, Rational to) {
    return new Interval(Bound.closed(from), Bound.closed(to));
  }

  public boolean contains(Rational time) {
    return time.compareTo(lower.value()) >= (lower.closed() ? 0 : 1)
        && (upper == null || upper.value().compareTo(time) >= (upper.closed() ? 0 : 1));
  }

  /** This interval with new values for those of its parameters that the map names. */
  public Interval with(Map<String, Rational> parameters) {
    return new Interval(lower.with(parameters), upper == null ? null : upper.with(parameters));
  }

  @Override
  public String toString() {
    return (lower.closed() ? "[" : "(")
        + lower
        + ","
        + (upper == null ? "inf)" : upper + (upper.closed() ? "]" : ")"));
  }
}
