/** The planner that users know as the encoding {@code leg}. See {@code encodings/leg.md}. */
@NullMarked
package lariat.planner;

import org.jspecify.annotations.NullMarked;
