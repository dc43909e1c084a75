/** Campaigns: many problems against many solvers, each run in a process of its own. */
@NullMarked
package lariat.bench;

import org.jspecify.annotations.NullMarked;
