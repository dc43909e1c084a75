/** What the engines share behind the public API: their contract, limits and scheduler. */
@NullMarked
package lariat.search;

import org.jspecify.annotations.NullMarked;
