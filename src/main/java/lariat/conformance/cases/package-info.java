/** The problems that the conformance suite poses. */
@NullMarked
package lariat.conformance.cases;

import org.jspecify.annotations.NullMarked;
