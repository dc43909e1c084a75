/** Finds the moves that meet a schedule. */
@NullMarked
package lariat.smt.leg.route;

import org.jspecify.annotations.NullMarked;
