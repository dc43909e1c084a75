/** Runs the encodings, the planner, the proofs and the automata engine side by side. */
@NullMarked
package lariat.portfolio;

import org.jspecify.annotations.NullMarked;
