/** The event encoding: one step a position, with rational time. */
@NullMarked
package lariat.smt.event;

import org.jspecify.annotations.NullMarked;
