package lariat.io;

import java.util.Collection;
import java.util.Locale;

/** Spells text as YAML scalars that read back as typed, inside brackets too. */
public final class YamlText {
  private YamlText() {}

  /** A name, in quotes unless it is a simple word or number. */
  public static String name(String text) {
    boolean simple =
        !text.isEmpty()
            && Character.isLetterOrDigit(text.charAt(0))
            && text.chars()
                .allMatch(
                    character ->
                        Character.isLetterOrDigit(character) || "_-./".indexOf(character) >= 0);
    return simple ? text : quoted(text);
  }

  /** Any text, in double quotes. */
  public static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (Character.isISOControl(character)
          || Character.isSurrogate(character)
          || character >= 0xFFFE) {
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) character));
      } else {
        out.append(character == '"' || character == '\\' ? "\\" : "").append(character);
      }
    }
    return out.append('"').toString();
  }

  /** A comment that nothing in the text can end. */
  public static String comment(String text) {
    return ("# " + text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}]", "?")).stripTrailing();
  }

  /** Items in square brackets. */
  static String list(Collection<String> items) {
    return "[" + String.join(", ", items) + "]";
  }
}
