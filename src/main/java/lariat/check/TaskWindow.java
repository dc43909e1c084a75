package lariat.check;

import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the plan's time in which a task wants something.
 *
 * @param from when it opens
 * @param to when it closes, or null if it never does
 * @param moment the time in it at which that is met or fails, or null if no one moment says so
 * @param failed whether the moment is a failure
 */
public record TaskWindow(
    Rational from, @Nullable Rational to, @Nullable Rational moment, boolean failed) {}
