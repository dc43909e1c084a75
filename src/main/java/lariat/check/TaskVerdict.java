package lariat.check;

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
 */
public record TaskVerdict(
    String owner,
    Formula formula,
    Outcome outcome,
    @Nullable Rational moment,
    @Nullable Rational deadline,
    String explanation) {
  public boolean holds() {
    return outcome == Outcome.SATISFIED;
  }
}
