/** The command line: one class a command. */
@NullMarked
package lariat.cli;

import org.jspecify.annotations.NullMarked;
