/**
 * The {@code Engine} interface, and what engines and analyses share: limits, the scheduler, the
 * splitting of tasks and the proof by shortest paths.
 */
@NullMarked
package lariat.engine.core;

import org.jspecify.annotations.NullMarked;
