package lariat.bench.generate;

import java.util.Locale;

/** The text of a problem file while it is being written. */
final class Draft {
  private final StringBuilder text = new StringBuilder();

  @SuppressWarnings("AnnotateFormatMethod")
  void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  /** Opens the entry of an agent, which is counted from 0. */
  void agent(int index, String start) {
    if (index == 0) {
      line("agents:");
    }
    line("  r%d:", index + 1);
    line("    start: %s", start);
  }

  String text() {
    return text.toString();
  }
}
