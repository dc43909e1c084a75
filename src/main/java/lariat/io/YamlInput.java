package lariat.io;

import java.io.Reader;
import java.util.StringJoiner;

/**
 * A file's text as the YAML scanner gets it: of the same length, so that places stay true, but
 * without what would trip the scanner.
 */
final class YamlInput extends Reader {
  /**
   * Stands in for {@code !}. YAML would take {@code !home U goal} for a tag and drop {@code !home};
   * this non-character is ordinary text to it.
   */
  private static final char BANG = 0xFDD0;

  private final String text;
  private final boolean tagged;
  private int next;

  YamlInput(SourceText source, boolean tagged) {
    this.tagged = tagged;
    if (source.text().indexOf(BANG) >= 0) {
      throw source.error(source.text().indexOf(BANG), "U+FDD0 is not a character");
    }
    text = withoutHarmlessTabs(Decoding.withStraightQuotes(source.text()));
  }

  /** A scanned scalar as it was typed. */
  static String restore(String scalar) {
    return scalar.replace(BANG, '!');
  }

  /** Turns tabs into spaces, except those whose width would decide a line's indentation. */
  private static String withoutHarmlessTabs(String text) {
    if (text.indexOf('\t') < 0) {
      return text;
    }
    if (text.stripLeading().startsWith("{")) {
      return text.replace('\t', ' ');
    }
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    text.lines()
        .forEach(
            line -> {
              String content = line.stripLeading();
              int kept =
                  content.isEmpty() || content.startsWith("#")
                      ? 0
                      : line.length() - content.length();
              lines.add(line.substring(0, kept) + line.substring(kept).replace('\t', ' '));
            });
    return lines.toString();
  }

  @Override
  public int read(char[] buffer, int offset, int length) {
    int count = Math.min(length, text.length() - next);
    if (count == 0) {
      return length == 0 ? 0 : -1;
    }
    // The scanner needs both halves of a surrogate pair in one piece.
    count -= count > 1 && Character.isHighSurrogate(text.charAt(next + count - 1)) ? 1 : 0;
    for (int i = 0; i < count; i++) {
      char character = text.charAt(next++);
      buffer[offset + i] = character == '!' && !tagged ? BANG : character;
    }
    return count;
  }

  @Override
  public void close() {}
}
