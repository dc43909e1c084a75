/** The leg encoding: each robot on its own timeline, one step an errand. */
@NullMarked
package lariat.smt.leg;

import org.jspecify.annotations.NullMarked;
