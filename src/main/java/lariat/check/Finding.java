package lariat.check;

import java.util.List;
import java.util.StringJoiner;
import lariat.mitl.Formula;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/** A {@link TaskVerdict} for any formula, not yet tied to a task. */
record Finding(
    Outcome outcome, @Nullable Rational moment, @Nullable Rational deadline, String words) {
  private static final int MAX_REASONS = 3;

  static Finding undecided(String words) {
    return new Finding(Outcome.UNDECIDED, null, null, words);
  }

  /** Of reasons that each suffice, the one that comes first. */
  static Finding earliest(List<Finding> reasons) {
    Finding first = reasons.get(0);
    for (Finding reason : reasons) {
      if (reason.moment != null
          && (first.moment == null || reason.moment.compareTo(first.moment) < 0)) {
        first = reason;
      }
    }
    return first;
  }

  /**
   * Reasons that are all needed. A task is met with the last of them that has a moment, but fails
   * at no moment if one of them has none.
   */
  static Finding together(List<Finding> reasons, boolean taskHolds) {
    Finding last = reasons.get(0);
    boolean timeless = false;
    for (Finding reason : reasons) {
      timeless |= reason.moment == null;
      if (reason.moment != null
          && (last.moment == null || reason.moment.compareTo(last.moment) > 0)) {
        last = reason;
      }
    }
    StringJoiner words = new StringJoiner("; ");
    if (reasons.size() > MAX_REASONS) {
      words.add(last.words).add("and " + (reasons.size() - 1) + " more parts");
    } else {
      for (Finding reason : reasons) {
        words.add(reason.words);
      }
    }
    return timeless && !taskHolds
        ? new Finding(last.outcome, null, null, words.toString())
        : last.saying(words.toString());
  }

  Finding saying(String newWords) {
    return new Finding(outcome, moment, deadline, newWords);
  }

  TaskVerdict about(String owner, Formula task) {
    return new TaskVerdict(owner, task, outcome, moment, deadline, words);
  }
}
