package lariat.report;

import java.util.ArrayList;
import java.util.List;
import lariat.check.Spare;
import lariat.check.TaskVerdict;
import lariat.check.TaskWindow;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/** A task's verdict, with the windows to draw for it. */
record Task(TaskVerdict verdict, List<TaskWindow> windows) {
  /** A task with the windows that explain its verdict and its time to spare. */
  static Task once(TaskVerdict verdict) {
    return recurring(verdict, verdict.windows());
  }

  /** A task that opens these windows in the time shown. */
  static Task recurring(TaskVerdict verdict, List<TaskWindow> opened) {
    List<TaskWindow> windows = new ArrayList<>(opened.isEmpty() ? verdict.windows() : opened);
    Spare spare = verdict.spare();
    TaskWindow tightest = spare == null ? null : spare.tightest();
    if (tightest != null && !windows.contains(tightest)) {
      windows.add(tightest);
    }
    return new Task(verdict, windows);
  }

  /** The time worth looking at. */
  @Nullable Rational moment() {
    Spare spare = verdict.spare();
    return verdict.moment() != null || spare == null ? verdict.moment() : spare.moment();
  }

  /** When it is met or fails, and with how much to spare; may be empty. */
  String remark() {
    if (verdict.moment() != null) {
      return (verdict.holds() ? "met " : "fails ") + TimingText.of(verdict);
    }
    Spare spare = verdict.spare();
    if (spare == null) {
      return "";
    }
    return spare.moment() == null
        ? "holds " + TimingText.of(verdict)
        : "tightest window: met at " + spare.moment().toRounded() + ", with " + spare + " to spare";
  }
}
