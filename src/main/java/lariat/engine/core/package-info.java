/**
 * The {@code Engine} interface, and what engines and analyses share: limits, the gate of the
 * checker and the splitting of tasks.
 */
@NullMarked
package lariat.engine.core;

import org.jspecify.annotations.NullMarked;
