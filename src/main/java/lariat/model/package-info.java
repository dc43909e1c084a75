/** Problems and plans: transition systems, agents and timed runs. Public API. */
@NullMarked
package lariat.model;

import org.jspecify.annotations.NullMarked;
