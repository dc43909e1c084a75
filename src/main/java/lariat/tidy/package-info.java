/** Makes a plan one that a person would drive, and looks for plans with less travel. */
@NullMarked
package lariat.tidy;

import org.jspecify.annotations.NullMarked;
