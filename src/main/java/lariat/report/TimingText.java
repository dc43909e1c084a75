package lariat.report;

import java.util.StringJoiner;
import lariat.check.Spare;
import lariat.check.TaskVerdict;
import lariat.mitl.Rational;

/** Puts a task's moment and its time to spare into words, for the text and the page alike. */
public final class TimingText {
  private TimingText() {}

  /**
   * Such as {@code at 30, with 1 to spare (tightest at 23)}. The last time is when the tightest
   * window is met, if that is not the moment. May be empty.
   */
  public static String of(TaskVerdict verdict) {
    StringJoiner words = new StringJoiner(", ");
    if (verdict.moment() != null) {
      words.add("at " + verdict.moment().toRounded());
    }
    Spare spare = verdict.spare();
    if (spare != null) {
      Rational tightest = spare.moment();
      words.add(
          "with "
              + spare
              + " to spare"
              + (tightest != null && !tightest.equals(verdict.moment())
                  ? " (tightest at " + tightest.toRounded() + ")"
                  : ""));
    }
    return words.toString();
  }
}
