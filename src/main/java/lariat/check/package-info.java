/** The definitions, evaluated on a plan, with no logic from any engine. Public API. */
@NullMarked
package lariat.check;

import org.jspecify.annotations.NullMarked;
