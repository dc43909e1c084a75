package lariat.io;

import java.math.BigInteger;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/** Numbers in files, beyond what {@link Rational#parse} reads. */
final class Numbers {
  private static final int MAX_COMPUTED_DIGITS = 10_000;

  private Numbers() {}

  static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Refuses any format but 1. */
  static void requireFormatOne(@Nullable Element format) {
    if (format != null && !format.number("the format's number").equals(Rational.ONE)) {
      throw format.error(
          "this version of Lariat reads format 1, not format " + format.text("a number"));
    }
  }

  /** A number in a result. Sums and quotients of a problem's numbers outgrow their 100 digits. */
  static Rational computed(Element node, String what) {
    String text = node.text(what);
    int mark = Math.max(text.indexOf('/'), text.indexOf('.'));
    String head = mark < 0 ? text : text.substring(0, mark);
    String tail = mark < 0 ? "0" : text.substring(mark + 1);
    if (!isDigits(head) || !isDigits(tail)) {
      return node.number(what);
    }
    if (text.length() > MAX_COMPUTED_DIGITS) {
      throw node.error("a number in a result may have at most 10,000 digits");
    }
    if (mark < 0) {
      return head.length() < 18
          ? Rational.of(Long.parseLong(head))
          : Rational.of(new BigInteger(head));
    }
    if (text.charAt(mark) == '.') {
      return Rational.of(new BigInteger(head + tail), BigInteger.TEN.pow(tail.length()));
    }
    BigInteger denominator = new BigInteger(tail);
    if (denominator.signum() == 0) {
      throw node.error(Names.quote(text) + " divides by zero");
    }
    return Rational.of(new BigInteger(head), denominator);
  }
}
