package lariat.mitl;

import java.util.Map;
import java.util.Set;
import lariat.mitl.Interval.Bound;
import org.jspecify.annotations.Nullable;

/** Reads the interval that may follow a temporal operator. */
final class IntervalParser {
  private static final Set<String> INFINITY = Set.of("inf", "infty", "Inf");

  private final Cursor cursor;
  private final Map<String, Rational> parameters;
  private boolean isBracketed;

  IntervalParser(Cursor cursor, Map<String, Rational> parameters) {
    this.cursor = cursor;
    this.parameters = parameters;
  }

  /** Takes an interval if one comes next; otherwise takes nothing and gives {@code [0,inf)}. */
  Interval read() {
    if (!comesNext()) {
      return Interval.ANY;
    }
    cursor.take("_");
    boolean braced = cursor.take("{");
    Interval interval = bare();
    if (braced && !cursor.take("}")) {
      throw cursor.expected("'}'");
    }
    return interval;
  }

  /** Looks ahead, since brackets and {@code <} also start operands and operators. */
  boolean comesNext() {
    int start = cursor.next();
    cursor.take("_");
    boolean found;
    if (cursor.take("[")) {
      found = !cursor.sees("]");
    } else if (cursor.take("(")) {
      found = commaFollowsBound();
    } else if (cursor.sees("<")) {
      found = !cursor.sees("<>") && !cursor.sees("<->") && !cursor.sees("<=>");
    } else {
      found = cursor.sees("{") || cursor.sees(">") || cursor.sees("≤") || cursor.sees("≥");
    }
    cursor.moveTo(start);
    return found;
  }

  private boolean commaFollowsBound() {
    boolean isNumber = !cursor.number().isEmpty();
    cursor.word();
    return cursor.sees(",") || (isNumber && cursor.sees(":"));
  }

  private Interval bare() {
    int start = cursor.next();
    Bound zero = Bound.closed(Rational.ZERO);
    isBracketed = cursor.sees("[") || cursor.sees("(");
    if (cursor.take("<=") || cursor.take("≤")) {
      return interval(zero, upper(true), start);
    }
    if (cursor.take("<")) {
      return interval(zero, upper(false), start);
    }
    if (cursor.take(">=") || cursor.take("≥")) {
      return interval(bound(true), null, start);
    }
    if (cursor.take(">")) {
      return interval(bound(false), null, start);
    }
    boolean closed = cursor.take("[");
    if (!closed && !cursor.take("(")) {
      throw cursor.expected("an interval such as [0,5] or <=5");
    }
    Bound lower = bound(closed);
    if (!cursor.take(",")) {
      throw cursor.expected("',' between the interval's ends");
    }
    Bound upper = upper(true);
    if (cursor.take(")")) {
      upper = upper == null ? null : new Bound(upper.value(), false, upper.parameter());
    } else if (cursor.sees(",")) {
      throw new FormulaSyntaxException(
          "an interval has two ends; write decimals with a point, not a comma", cursor.next());
    } else if (!cursor.take("]")) {
      throw cursor.expected("']' or ')' to close the interval");
    }
    return interval(lower, upper, start);
  }

  private static Interval interval(Bound lower, @Nullable Bound upper, int start) {
    try {
      return new Interval(lower, upper);
    } catch (IllegalArgumentException e) {
      throw new FormulaSyntaxException(String.valueOf(e.getMessage()), start);
    }
  }

  private @Nullable Bound upper(boolean closed) {
    int start = cursor.next();
    cursor.take("+");
    if (cursor.take("∞") || INFINITY.contains(cursor.word())) {
      return null;
    }
    cursor.moveTo(start);
    return bound(closed);
  }

  /** After a bound such as {@code <=5}, a word may be the operand. */
  private void refuseUnit(int start) {
    int end = cursor.next();
    boolean isClockTime = cursor.sees(":");
    boolean hasUnit = isBracketed && !cursor.word().isEmpty();
    cursor.moveTo(end);
    if (isClockTime || hasUnit) {
      throw new FormulaSyntaxException(
          (isClockTime ? "clock times are not read" : "units are not read")
              + "; a bound is a plain number, in the unit of the durations and counted from time 0:"
              + " with durations in minutes, write "
              + (isClockTime ? "510 for 08:30" : "5 for 5min"),
          start);
    }
  }

  private Bound bound(boolean closed) {
    int start = cursor.next();
    String number = cursor.number();
    if (!number.isEmpty()) {
      refuseUnit(start);
      try {
        return new Bound(Rational.parse(number), closed, null);
      } catch (NumberFormatException e) {
        throw new FormulaSyntaxException(String.valueOf(e.getMessage()), start);
      }
    }
    String name = cursor.word();
    if (name.isEmpty() || INFINITY.contains(name)) {
      cursor.moveTo(start);
      throw cursor.expected("a number or a parameter");
    }
    Rational value = parameters.get(name);
    if (value == null) {
      throw new FormulaSyntaxException(
          "there is no parameter named '" + Cursor.clip(name) + "'", start, name);
    }
    return new Bound(value, closed, name);
  }
}
