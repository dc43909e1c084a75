/** Proofs that a problem has no plan, beyond the unsatisfiable unrolling. */
@NullMarked
package lariat.proof;

import org.jspecify.annotations.NullMarked;
