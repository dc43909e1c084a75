/** A problem compiled for the engines: whole ticks, normal forms and distances. Public API. */
@NullMarked
package lariat.instance;

import org.jspecify.annotations.NullMarked;
