package lariat.mitl;

import java.math.BigInteger;
import lariat.mitl.Formula.Comparison;

/** Reads what follows the word {@code count} and its open bracket. */
final class CountParser {
  private static final BigInteger MOST = BigInteger.valueOf(Integer.MAX_VALUE);

  private CountParser() {}

  static Formula.Count read(Cursor cursor) {
    boolean standing = cursor.take("@");
    String label = cursor.word();
    if (label.isEmpty()) {
      throw cursor.expected("a label to count");
    }
    if (!cursor.take(")")) {
      throw cursor.expected("')', since a count takes one label, as in count(p) or count(@p)");
    }
    return new Formula.Count(label, standing, comparison(cursor), number(cursor));
  }

  private static Comparison comparison(Cursor cursor) {
    if (!cursor.sees("<->") && !cursor.sees("<=>") && !cursor.sees("<>") && !cursor.sees("=>")) {
      if (cursor.take("<=") || cursor.take("≤")) {
        return Comparison.AT_MOST;
      } else if (cursor.take(">=") || cursor.take("≥")) {
        return Comparison.AT_LEAST;
      } else if (cursor.take("==") || cursor.take("=")) {
        return Comparison.EXACTLY;
      } else if (cursor.take("<")) {
        return Comparison.BELOW;
      } else if (cursor.take(">")) {
        return Comparison.ABOVE;
      }
    }
    throw new FormulaSyntaxException(
        "a count needs one of < <= = >= > and a whole number, as in count(p) >= 2", cursor.next());
  }

  /** No team is as large as the greatest {@code int}, so that can stand for any number above it. */
  private static int number(Cursor cursor) {
    int start = cursor.next();
    String text = cursor.number();
    if (text.isEmpty()) {
      throw cursor.expected("a whole number to compare the count with");
    }
    Rational value;
    try {
      value = Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new FormulaSyntaxException(String.valueOf(e.getMessage()), start);
    }
    if (value.signum() < 0 || !value.denominator().equals(BigInteger.ONE)) {
      throw new FormulaSyntaxException(
          "a count is compared with a whole number from 0 up, not with " + Cursor.clip(text),
          start);
    }
    return value.numerator().min(MOST).intValueExact();
  }
}
