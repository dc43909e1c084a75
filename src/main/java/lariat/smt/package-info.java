/** The interface that an encoding implements, and the constraints that it writes. Public API. */
@NullMarked
package lariat.smt;

import org.jspecify.annotations.NullMarked;
