package lariat.mitl;

/** A position in a formula's text, and the rules for spaces and words. */
final class Cursor {
  private static final int LONGEST_SHOWN = 40;

  private final String text;
  private int offset;

  Cursor(String text) {
    this.text = text;
  }

  /** Skips spaces, and says where the next thing starts. */
  int next() {
    while (offset < text.length() && isSpace(text.charAt(offset))) {
      offset++;
    }
    return offset;
  }

  void moveTo(int newOffset) {
    offset = newOffset;
  }

  boolean atEnd() {
    return next() == text.length();
  }

  boolean sees(String symbol) {
    return text.startsWith(symbol, next());
  }

  /** Whether a symbol comes next, with no space before it. */
  boolean touches(String symbol) {
    return text.startsWith(symbol, offset);
  }

  boolean take(String symbol) {
    boolean seen = sees(symbol);
    offset += seen ? symbol.length() : 0;
    return seen;
  }

  /** Takes a word, or nothing. Dots and hyphens belong to a word only between its characters. */
  String word() {
    int start = next();
    while (isWordPart(offset)
        || (offset > start && isOneOf(offset, ".-") && isWordPart(offset + 1))) {
      offset += Character.charCount(text.codePointAt(offset));
    }
    return text.substring(start, offset);
  }

  /** Takes what looks like a decimal or a fraction, or nothing. */
  String number() {
    String numerator = decimal();
    return !numerator.isEmpty() && take("/") ? numerator + "/" + decimal() : numerator;
  }

  private String decimal() {
    int start = next();
    int digits = isOneOf(start, "+-") ? start + 1 : start;
    int end = skip(digits, "0123456789.");
    if (end == digits) {
      return "";
    }
    if (isOneOf(end, "eE")) {
      int exponent = isOneOf(end + 1, "+-") ? end + 2 : end + 1;
      int after = skip(exponent, "0123456789");
      end = after > exponent ? after : end;
    }
    offset = end;
    return text.substring(start, end);
  }

  /** An error that says what should have come next, and what came instead. */
  FormulaSyntaxException expected(String what) {
    int start = next();
    if (atEnd()) {
      return new FormulaSyntaxException("expected " + what + ", but the formula ends here", start);
    }
    String found = word();
    found = found.isEmpty() ? Character.toString(text.codePointAt(start)) : found;
    return new FormulaSyntaxException(
        "expected " + what + ", but found '" + clip(found) + "'", start);
  }

  static String clip(String word) {
    return word.length() > LONGEST_SHOWN ? word.substring(0, LONGEST_SHOWN) + "..." : word;
  }

  private int skip(int from, String characters) {
    int end = from;
    while (isOneOf(end, characters)) {
      end++;
    }
    return end;
  }

  private boolean isOneOf(int index, String characters) {
    return index < text.length() && characters.indexOf(text.charAt(index)) >= 0;
  }

  private boolean isWordPart(int index) {
    if (index >= text.length()) {
      return false;
    }
    int character = text.codePointAt(index);
    return switch (Character.getType(character)) {
      case Character.NON_SPACING_MARK,
          Character.COMBINING_SPACING_MARK,
          Character.LETTER_NUMBER,
          Character.OTHER_NUMBER ->
          true;
      // Persian and the Indic scripts spell words with the two joiners.
      case Character.FORMAT -> character == 0x200C || character == 0x200D;
      default -> character == '_' || Character.isLetterOrDigit(character);
    };
  }

  private static boolean isSpace(char character) {
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == 0x200B;
  }
}
