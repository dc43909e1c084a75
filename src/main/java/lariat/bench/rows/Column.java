package lariat.bench.rows;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The columns of a campaign's CSV file, in order, each with the text that it may hold. */
public enum Column {
  PROBLEM(".+"),
  ENGINE(".+"),
  ENCODING(".*"),
  RUN("\\d{1,9}"),
  VERDICT(Arrays.stream(Verdict.values()).map(Verdict::toString).collect(Collectors.joining("|"))),
  EXPECTED("plan|infeasible|"),
  WINNER(".*"),
  AGENTS("\\d{0,9}"),
  WALL_SECONDS("(\\d{1,18}(\\.\\d{1,9})?)?"),
  SOLVE_SECONDS("(\\d{1,18}(\\.\\d{1,9})?)?"),
  PEAK_MB("\\d{0,18}"),
  DEPTH("\\d{0,18}"),
  STATES("\\d{0,18}"),
  PLAN_LENGTH("\\d{0,18}"),
  NOTE(".*"),
  TIMEOUT_SECONDS("\\d{1,18}(\\.\\d{1,9})?"),
  MEMORY_MB("\\d{1,18}"),
  MACHINE(".*"),
  COMMAND(".*"),
  /** Older files lack it. It stands here so that only the digest has another place in them. */
  TRAVEL("(\\d+([./]\\d+)?)?"),
  /** Last and of a fixed length, so that a row that was cut short never passes for a whole one. */
  DIGEST("sha256:[0-9a-f]{12}");

  private final Pattern form;

  Column(String form) {
    this.form = Pattern.compile(form, Pattern.DOTALL);
  }

  boolean accepts(String text) {
    return form.matcher(text).matches();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
