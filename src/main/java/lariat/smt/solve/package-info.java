/** The SMT engine: deepening, and the race between encodings. */
@NullMarked
package lariat.smt.solve;

import org.jspecify.annotations.NullMarked;
