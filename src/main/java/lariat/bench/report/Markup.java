package lariat.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;

/** HTML or SVG while it is being written. */
final class Markup {
  private final StringBuilder text = new StringBuilder();

  /** Adds a line. The format is markup; the values stay text. */
  @SuppressWarnings("AnnotateFormatMethod")
  Markup add(String format, Object... values) {
    return raw(
        String.format(
            Locale.ROOT,
            format,
            Arrays.stream(values)
                .map(value -> value instanceof Number ? value : escape(value.toString()))
                .toArray()));
  }

  Markup raw(String markup) {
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

  /** Three digits, and no exponent. */
  static String rounded(BigDecimal number) {
    return number.round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
