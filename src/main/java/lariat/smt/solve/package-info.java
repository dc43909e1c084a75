/** The SMT engine: deepening, and the table of methods. */
@NullMarked
package lariat.smt.solve;

import org.jspecify.annotations.NullMarked;
