package lariat.check;

import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A task's time to spare: the most by which all its deadlines could come sooner, at once, with the
 * plan still meeting it.
 *
 * @param time the figure
 * @param precision how to read it
 * @param tightest a window that has no more to spare than that, or null if none is known
 */
public record Spare(Rational time, Precision precision, @Nullable TaskWindow tightest) {
  /** How the figure relates to the deadlines that the plan would meet. */
  public enum Precision {
    /** They can come sooner by this much, and by no more. */
    EXACTLY,
    /** They can come sooner by anything less, since the tightest is an open bound. */
    JUST_UNDER,
    /** They can come sooner by this much; the team's common period is too long to say more. */
    AT_LEAST
  }

  /** When the tightest window is met, or null. */
  public @Nullable Rational moment() {
    return tightest == null ? null : tightest.moment();
  }

  /** Such as {@code 2}, {@code just under 2} or {@code at least 2}. */
  @Override
  public String toString() {
    return switch (precision) {
      case EXACTLY -> time.toRounded();
      case JUST_UNDER -> "just under " + time.toRounded();
      case AT_LEAST -> "at least " + time.toRounded();
    };
  }
}
