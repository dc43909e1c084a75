/** Turns a plan into steps that are safe under delay, and executes them with delays. */
@NullMarked
package lariat.dispatch;

import org.jspecify.annotations.NullMarked;
