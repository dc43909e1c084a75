package lariat.check;

import java.util.List;
import lariat.mitl.Formula;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Whether one task holds, and why.
 *
 * @param owner an agent's name, or {@link lariat.model.Problem#TEAM}
 * @param formula the task
 * @param outcome whether it holds
 * @param moment when it is met or fails; null if no one moment says so, as for a {@code G} that
 *     holds
 * @param deadline the end of the window in which the moment lies, or null if there is none
 * @param explanation why, in words
 * @param windows the windows that the explanation passes through, outermost first
 * @param spare the time to spare; null if the task has none, and unless the verdict comes from
 *     {@link Checker#measure}
 */
public record TaskVerdict(
    String owner,
    Formula formula,
    Outcome outcome,
    @Nullable Rational moment,
    @Nullable Rational deadline,
    String explanation,
    List<TaskWindow> windows,
    @Nullable Spare spare) {
  public TaskVerdict {
    windows = List.copyOf(windows);
  }

  /** A verdict with no windows and no time to spare. */
  public TaskVerdict(
      String owner,
      Formula formula,
      Outcome outcome,
      @Nullable Rational moment,
      @Nullable Rational deadline,
      String explanation) {
    this(owner, formula, outcome, moment, deadline, explanation, List.of(), null);
  }

  public boolean holds() {
    return outcome == Outcome.SATISFIED;
  }
}
