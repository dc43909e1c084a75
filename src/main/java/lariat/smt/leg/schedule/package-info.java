/** Has Z3 choose among the demands and put them in order. */
@NullMarked
package lariat.smt.leg.schedule;

import org.jspecify.annotations.NullMarked;
