/** Has Z3 choose among the demands and put them in order. */
@NullMarked
package lariat.planner.schedule;

import org.jspecify.annotations.NullMarked;
