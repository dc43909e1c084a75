/** Problems in the languages of other tools. */
@NullMarked
package lariat.export;

import org.jspecify.annotations.NullMarked;
