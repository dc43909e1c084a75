/** Loading Z3, and running its solvers under a budget. */
@NullMarked
package lariat.smt.z3;

import org.jspecify.annotations.NullMarked;
