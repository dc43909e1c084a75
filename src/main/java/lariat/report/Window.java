package lariat.report;

import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time in which a task wants something.
 *
 * @param to null if there is no deadline
 * @param moment when it is met or fails, or null if no one moment says so
 */
record Window(Rational from, @Nullable Rational to, @Nullable Rational moment, boolean failed) {}
