package lariat.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import lariat.InputException;

/**
 * An input file as text. All input is decoded here, and all errors get their place here.
 *
 * <p>The text has no byte-order mark, its lines end in a line feed, its spaces are plain and its
 * accents composed.
 */
public final class SourceText {
  static final int MAX_BYTES = 64 << 20;
  static final String SIZE_LIMIT = "a file may hold at most 64 MB";
  private static final int EXCERPT_REACH = 60;

  private final String name;
  private final String text;
  private final boolean guessed;

  /** Where the text begins in its file. */
  private final int firstLine;

  private final int firstColumn;

  private SourceText(String name, String text, boolean guessed, int firstLine, int firstColumn) {
    this.firstLine = firstLine;
    this.firstColumn = firstColumn;
    this.name = name;
    this.text = text;
    this.guessed = guessed;
  }

  /** Reads and decodes a file, or throws {@link InputException}. */
  public static SourceText read(Path file) {
    try {
      return decode(bytesOf(file), file.toString());
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        Names.printable(file + ": cannot be read: " + whyUnreadable(file, cause)), cause);
  }

  /** One place in a file that is too large to keep. Its errors have no excerpt. */
  static SourceText placeIn(String name, int line, int column) {
    return new SourceText(name, "", false, line, column);
  }

  static byte[] bytesOf(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw tooLarge(file.toString());
    }
    // A pipe has no size, so the reading is bounded as well.
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(MAX_BYTES + 1);
    }
  }

  public static String whyUnreadable(Path file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return Files.isDirectory(file)
        ? "it is a folder, not a file"
        : String.valueOf(failure.getMessage());
  }

  /** Decodes a file's content, or throws {@link InputException}. */
  public static SourceText decode(byte[] content, String displayName) {
    if (content.length > MAX_BYTES) {
      throw tooLarge(displayName);
    }
    Charset charset = Decoding.charset(content);
    String raw = new String(content, charset);
    boolean wellFormed = Decoding.isWellFormed(content, charset, raw);
    boolean guessed =
        !wellFormed && charset.equals(StandardCharsets.UTF_8) && !raw.startsWith("\uFEFF");
    raw = guessed ? new String(content, Charset.forName("windows-1252")) : raw;
    String text = Decoding.tidy(Decoding.withPlainLineEnds(raw));
    SourceText source = new SourceText(displayName, text, guessed, 1, 1);
    if (!wellFormed && !guessed) {
      throw source.error(
          text.indexOf(0xFFFD),
          "this is not valid " + charset + " text; save the file with the UTF-8 encoding");
    }
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character < ' ' && character != '\n' && character != '\t') {
        throw source.error(
            i, "found a control character; is this a text file in the UTF-8 encoding?");
      }
    }
    return source;
  }

  private static InputException tooLarge(String name) {
    return new InputException(Names.printable(name) + ":1:1: " + SIZE_LIMIT);
  }

  /** What messages call the file. */
  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /**
   * Refuses a value whose letters depend on a guess. A file that is not Unicode does not say which
   * code page it is in, which matters to names but not to comments.
   */
  public void requireCertain(String value, int offset) {
    if (guessed && !Decoding.isAscii(value)) {
      throw error(
          offset,
          "the file is in a legacy code page, so "
              + Names.quote(value)
              + " may be misread; save it with the UTF-8 encoding");
    }
  }

  /** An error at an index of {@link #text()}, with the line and a caret under the place. */
  public InputException error(int offset, String cause) {
    int at = Math.max(0, Math.min(offset, text.length()));
    int start = text.lastIndexOf('\n', at - 1) + 1;
    int end = text.indexOf('\n', at);
    end = end < 0 ? text.length() : end;
    int line = firstLine;
    for (int i = text.indexOf('\n'); i >= 0 && i < start; i = text.indexOf('\n', i + 1)) {
      line++;
    }
    String heading =
        Names.printable(
            name
                + ":"
                + line
                + ":"
                + (text.codePointCount(start, at) + firstColumn)
                + ": "
                + cause);
    if (start == end) {
      return new InputException(heading);
    }
    int from = Math.max(start, at - EXCERPT_REACH);
    int to = Math.min(end, at + EXCERPT_REACH);
    String before = excerpt((from > start ? "..." : "") + text.substring(from, at));
    String after = excerpt(text.substring(at, to) + (to < end ? "..." : ""));
    return new InputException(
        heading
            + "\n  "
            + before
            + after
            + "\n  "
            + " ".repeat(before.codePointCount(0, before.length()))
            + "^");
  }

  private static String excerpt(String part) {
    return Names.printable(part.replace('\t', ' '));
  }
}
