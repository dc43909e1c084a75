/** What the engines share behind the public API: their contract, limits and races. */
@NullMarked
package lariat.search;

import org.jspecify.annotations.NullMarked;
