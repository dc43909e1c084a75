/** The tick encoding: one step a tick, in pure SAT. */
@NullMarked
package lariat.smt.tick;

import org.jspecify.annotations.NullMarked;
