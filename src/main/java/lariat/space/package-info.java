/** Zones, their distances, and where robots must go. */
@NullMarked
package lariat.space;

import org.jspecify.annotations.NullMarked;
