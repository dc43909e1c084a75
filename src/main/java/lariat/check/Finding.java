package lariat.check;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import lariat.mitl.Formula;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/** A {@link TaskVerdict} for any formula, not yet tied to a task. */
record Finding(
    Outcome outcome,
    @Nullable Rational moment,
    @Nullable Rational deadline,
    String words,
    List<TaskWindow> windows) {
  private static final int MAX_REASONS = 3;

  Finding(Outcome outcome, @Nullable Rational moment, @Nullable Rational deadline, String words) {
    this(outcome, moment, deadline, words, List.of());
  }

  static Finding lapsed() {
    return new Finding(Outcome.SATISFIED, null, null, "it has lapsed, since the agent has failed");
  }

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
    List<TaskWindow> windows = new ArrayList<>();
    for (Finding reason : reasons) {
      windows.addAll(reason.windows);
      timeless |= reason.moment == null;
      if (reason.moment != null
          && (last.moment == null
              || reason.moment.compareTo(last.moment) > 0
              || (reason.moment.equals(last.moment) && isSooner(reason.deadline, last.deadline)))) {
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
        ? new Finding(last.outcome, null, null, words.toString(), windows)
        : new Finding(last.outcome, last.moment, last.deadline, words.toString(), windows);
  }

  private static boolean isSooner(@Nullable Rational deadline, @Nullable Rational other) {
    return deadline != null && (other == null || deadline.compareTo(other) < 0);
  }

  Finding saying(String newWords) {
    return new Finding(outcome, moment, deadline, newWords, windows);
  }

  /** This, as the cause of what happens in a window. Its end counts if it holds the moment. */
  Finding within(TaskWindow window) {
    List<TaskWindow> all = new ArrayList<>(List.of(window));
    all.addAll(windows);
    boolean due =
        moment != null && moment.equals(window.moment()) && isSooner(window.to(), deadline);
    return new Finding(outcome, moment, due ? window.to() : deadline, words, all);
  }

  TaskVerdict about(String owner, Formula task, @Nullable Spare spare) {
    List<TaskWindow> all = new ArrayList<>(windows);
    if (moment != null && all.stream().noneMatch(window -> moment.equals(window.moment()))) {
      all.add(new TaskWindow(moment, moment, moment, outcome == Outcome.VIOLATED));
    }
    // The moment may serve several windows, and the first need not be the one with most to spare.
    TaskWindow tightest = spare == null ? null : spare.tightest();
    Rational end =
        tightest != null && moment != null && moment.equals(tightest.moment())
            ? tightest.to()
            : deadline;
    return new TaskVerdict(owner, task, outcome, moment, end, words, all, spare);
  }
}
