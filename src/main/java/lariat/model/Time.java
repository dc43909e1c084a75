package lariat.model;

import java.util.Map;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A time or a duration in an order.
 *
 * @param value not negative
 * @param parameter the parameter that gave the value, or null if it was written as a number
 */
public record Time(Rational value, @Nullable String parameter) {
  public static final Time ZERO = of(0);

  /** Throws {@link IllegalArgumentException} for a negative value. */
  public Time {
    if (value.signum() < 0) {
      throw new IllegalArgumentException(
          "a time cannot be negative, but "
              + (parameter == null ? "this" : parameter)
              + " is "
              + value);
    }
  }

  public static Time of(Rational value) {
    return new Time(value, null);
  }

  public static Time of(long value) {
    return of(Rational.of(value));
  }

  Time with(Map<String, Rational> parameters) {
    return parameter == null
        ? this
        : new Time(parameters.getOrDefault(parameter, value), parameter);
  }

  @Override
  public String toString() {
    return parameter == null ? value.toLiteral() : parameter;
  }
}
