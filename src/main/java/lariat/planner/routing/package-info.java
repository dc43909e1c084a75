/** Finds the moves that meet a schedule. */
@NullMarked
package lariat.planner.routing;

import org.jspecify.annotations.NullMarked;
