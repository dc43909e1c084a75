/** Routes in ticks, who has reserved what, and the search for one robot's way between that. */
@NullMarked
package lariat.motion;

import org.jspecify.annotations.NullMarked;
