package lariat.report;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lariat.check.Outcome;
import lariat.check.TaskVerdict;
import lariat.mitl.Formula.Modality;
import lariat.mitl.Formula.Temporal;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A task's verdict, with the windows to draw for it.
 *
 * @param moment the time worth looking at, or null
 * @param remark when it is met or fails, and with how much to spare; may be empty
 */
record Task(TaskVerdict verdict, List<Window> windows, @Nullable Rational moment, String remark) {
  /** A task with at most one window, that of its outermost operator. */
  static Task once(TaskVerdict verdict) {
    Rational moment = verdict.moment();
    Rational deadline = verdict.deadline();
    Temporal outer =
        verdict.formula() instanceof Temporal temporal && temporal.modality() != Modality.NEXT
            ? temporal
            : null;
    boolean awaits =
        outer != null
            && (outer.modality() == Modality.EVENTUALLY || outer.modality() == Modality.UNTIL);
    Interval.Bound end = outer == null ? null : outer.interval().upper();
    Window window =
        new Window(
            outer == null ? Rational.ZERO : outer.interval().lower().value(),
            outer == null ? deadline : end == null ? null : end.value(),
            moment,
            verdict.outcome() == Outcome.VIOLATED);
    String remark = moment == null ? "" : (verdict.holds() ? "met at " : "fails at ") + moment;
    if (verdict.holds()
        && moment != null
        && deadline != null
        && (awaits || deadline.compareTo(moment) > 0)) {
      remark += ", with " + deadline.minus(moment) + " to spare";
    }
    return new Task(
        verdict,
        verdict.outcome() == Outcome.UNDECIDED ? List.of() : List.of(window),
        moment,
        remark);
  }

  /** A task that opens these windows in the time shown. */
  static Task recurring(TaskVerdict verdict, List<Window> windows) {
    Optional<Window> tightest =
        windows.stream()
            .filter(window -> window.to() != null)
            .min(Comparator.comparing(Task::spare));
    if (!verdict.holds() || tightest.isEmpty()) {
      Task plain = once(verdict);
      return new Task(
          verdict, windows.isEmpty() ? plain.windows : windows, plain.moment, plain.remark);
    }
    Rational moment = tightest.get().moment();
    return new Task(
        verdict,
        windows,
        moment,
        "tightest window shown: met at "
            + moment
            + ", with "
            + spare(tightest.get())
            + " to spare");
  }

  private static Rational spare(Window window) {
    return requireNonNull(window.to()).minus(requireNonNull(window.moment()));
  }
}
