/** Turns other programs' maps and scenarios into problem files. Internal. */
@NullMarked
package lariat.importer;

import org.jspecify.annotations.NullMarked;
