/** Proofs that a problem has no plan, beyond the unsatisfiable unrolling. */
@NullMarked
package lariat.smt.proof;

import org.jspecify.annotations.NullMarked;
