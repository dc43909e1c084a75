/** Makes a plan one that a person would drive, and looks for plans with less travel. */
@NullMarked
package lariat.improve;

import org.jspecify.annotations.NullMarked;
