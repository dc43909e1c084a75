/** Exact numbers, intervals and MITL formulas. Public API. */
@NullMarked
package lariat.mitl;

import org.jspecify.annotations.NullMarked;
