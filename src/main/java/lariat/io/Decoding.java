package lariat.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Tells how bytes are encoded, and evens out what editors and word processors do to text. */
final class Decoding {
  private static final char REPLACEMENT = 0xFFFD;
  private static final String INVISIBLE = "\uFEFF\u200B\u2060\u00AD\u200E\u200F";
  private static final char END_OF_FILE_MARK = 0x1A;

  private Decoding() {}

  /**
   * The Unicode encoding shown by a byte-order mark, or by the zeros round a first ASCII letter.
   */
  static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFE, 0xFF) || startsWith(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Whether the bytes, which decoded to this text, follow their encoding's rules. */
  static boolean isWellFormed(byte[] bytes, Charset charset, String text) {
    if (text.indexOf(REPLACEMENT) < 0) {
      return true;
    }
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult outcome;
    do {
      outcome = decoder.decode(in, out.clear(), true);
    } while (outcome.isOverflow());
    return !outcome.isError();
  }

  /** Makes every line end in a line feed, and drops the end mark of DOS editors. */
  static String withPlainLineEnds(String text) {
    boolean marked = !text.isEmpty() && text.charAt(text.length() - 1) == END_OF_FILE_MARK;
    return (marked ? text.substring(0, text.length() - 1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Makes text that looks the same be the same: one kind of space, and composed accents. */
  static String tidy(String text) {
    if (isAscii(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (INVISIBLE.indexOf(character) < 0) {
        out.append(Character.isSpaceChar(character) ? ' ' : character);
      }
    }
    return Normalizer.normalize(out, Normalizer.Form.NFC);
  }

  /** Straightens the curly quotes that stand round a key or a value. The length stays the same. */
  static String withStraightQuotes(String text) {
    if (isAscii(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder(text);
    char previous = '\n';
    char straight = 0;
    int open = -1;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      boolean startsValue = "\n:-[{,".indexOf(previous) >= 0;
      if (character == '\n') {
        straight = 0;
        open = -1;
      } else if (straight != 0) {
        i += straight == '"' && character == '\\' ? 1 : 0;
        straight = character == straight ? 0 : straight;
      } else if (open < 0 && startsValue) {
        straight = character == '"' || character == '\'' ? character : 0;
        open = straightened(character) != 0 ? i : -1;
      } else if (open >= 0
          && straightened(character) == straightened(text.charAt(open))
          && endsValue(text, i + 1)) {
        out.setCharAt(open, straightened(character));
        out.setCharAt(i, straightened(character));
        open = -1;
      }
      previous = character == ' ' || character == '\t' ? previous : character;
    }
    return out.toString();
  }

  private static char straightened(char quote) {
    return "“”„".indexOf(quote) >= 0 ? '"' : "‘’‚".indexOf(quote) >= 0 ? '\'' : 0;
  }

  private static boolean endsValue(String text, int index) {
    return index == text.length() || " \t\n:,]}".indexOf(text.charAt(index)) >= 0;
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || (bytes[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
