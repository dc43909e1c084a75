/** The automata method of Nikou, Tumova and Dimarogonas, built on the fly. */
@NullMarked
package lariat.automata;

import org.jspecify.annotations.NullMarked;
