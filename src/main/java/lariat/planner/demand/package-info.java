/** Reads tasks as demands on single robots, over instants that are still to be chosen. */
@NullMarked
package lariat.planner.demand;

import org.jspecify.annotations.NullMarked;
