package lariat.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;

/** Lays out text for people on standard output. Names from files cannot control the terminal. */
final class Text {
  private static final int TAG_WIDTH = 11;

  /** How a word stands out on a screen with colour. */
  enum Style {
    PLAIN(""),
    BOLD("1"),
    GOOD("32"),
    BAD("31"),
    UNSURE("33");

    private final String code;

    Style(String code) {
      this.code = code;
    }
  }

  private final Writer out;
  private final boolean colour;
  private final int width;

  Text(Terminal terminal) {
    out = terminal.out();
    colour = terminal.hasColour();
    width = terminal.width();
  }

  /** A word that stands out, and a sentence after it. */
  void headline(Style style, String word, String rest) throws IOException {
    out.write(paint(style, word + ":") + " ");
    wrap(words(rest), word.length() + 2);
  }

  void blankLine() throws IOException {
    out.write("\n");
  }

  void heading(String name) throws IOException {
    out.write("\n" + paint(Style.BOLD, harmless(name)) + "\n");
  }

  void note(String sentence) throws IOException {
    out.write("\n");
    wrap(words(sentence), 0);
  }

  void entry(Style style, String tag, String text) throws IOException {
    entry(style, tag, words(text));
  }

  /** An indented tag with pieces of text beside it; lines break only between pieces. */
  void entry(Style style, String tag, List<String> pieces) throws IOException {
    int column = Math.max(TAG_WIDTH, tag.length() + 1);
    out.write("  " + paint(style, tag) + " ".repeat(column - tag.length()));
    wrap(pieces, 2 + column);
  }

  private void wrap(List<String> pieces, int indent) throws IOException {
    int column = indent;
    for (String piece : pieces) {
      String shown = harmless(piece);
      if (column > indent) {
        boolean fits = column + 1 + shown.length() <= width;
        out.write(fits ? " " : "\n" + " ".repeat(indent));
        column = fits ? column + 1 : indent;
      }
      out.write(shown);
      column += shown.length();
    }
    out.write("\n");
  }

  private String paint(Style style, String word) {
    return colour && style != Style.PLAIN ? "\033[" + style.code + "m" + word + "\033[0m" : word;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  /** Spells out the characters that move the cursor, end the line or reverse the text. */
  static String harmless(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202e)
          || (c >= 0x2066 && c <= 0x2069)) {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  static String clipped(String text, int most) {
    return text.codePointCount(0, text.length()) > most
        ? text.substring(0, text.offsetByCodePoints(0, most)) + "..."
        : text;
  }

  /** Such as {@code 0.25 s}. */
  static String seconds(long millis) {
    return BigDecimal.valueOf(millis / 10, 2) + " s";
  }
}
