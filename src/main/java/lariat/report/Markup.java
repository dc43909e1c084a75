package lariat.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;

/** HTML or SVG while it is being written. */
public final class Markup {
  private final StringBuilder text = new StringBuilder();

  /** Adds a line. The format is markup; the values stay text. */
  @SuppressWarnings("AnnotateFormatMethod")
  public Markup add(String format, Object... values) {
    return raw(
        String.format(
            Locale.ROOT,
            format,
            Arrays.stream(values)
                .map(value -> value instanceof Number ? value : escape(value.toString()))
                .toArray()));
  }

  public Markup raw(String markup) {
    text.append(markup).append('\n');
    return this;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD");
  }

  /** Text of at most so many characters. */
  static String clipped(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** Three digits, and no exponent. */
  public static String rounded(BigDecimal number) {
    return number.round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
