/** Guesses at routes, round which the tick encoding lays its corridors. */
@NullMarked
package lariat.smt.tick.sketch;

import org.jspecify.annotations.NullMarked;
