/** Questions that take several searches, over any engine: conflicts and best parameters. */
@NullMarked
package lariat.analysis;

import org.jspecify.annotations.NullMarked;
