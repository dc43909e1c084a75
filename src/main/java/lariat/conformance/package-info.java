/** The suite that holds an encoding against the checker and the automata engine. Public API. */
@NullMarked
package lariat.conformance;

import org.jspecify.annotations.NullMarked;
