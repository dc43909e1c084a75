package lariat.export;

/** The text of an export, which refuses to outgrow what other tools can read. */
final class Lines {
  private static final int LONGEST = 128 << 20;

  private final StringBuilder text = new StringBuilder();

  static IllegalArgumentException tooLarge(String why) {
    return new IllegalArgumentException("the problem is too large to export: " + why);
  }

  /** Adds a line made of the parts. */
  void add(Object... parts) {
    for (Object part : parts) {
      text.append(part);
    }
    if (text.append('\n').length() > LONGEST) {
      throw tooLarge("it takes more than 128 MB");
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
