/** Pieces of lasso encodings that can be reused or replaced one at a time. Public API. */
@NullMarked
package lariat.smt.parts;

import org.jspecify.annotations.NullMarked;
