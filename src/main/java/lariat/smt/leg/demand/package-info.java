/** Reads tasks as demands on single robots, over instants that are still to be chosen. */
@NullMarked
package lariat.smt.leg.demand;

import org.jspecify.annotations.NullMarked;
