/** Problem, map and result files: reading with located errors, and writing. */
@NullMarked
package lariat.io;

import org.jspecify.annotations.NullMarked;
