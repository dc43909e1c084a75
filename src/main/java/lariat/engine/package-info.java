/**
 * What the engines take and give: options, results, progress and cancellation. Public API. The
 * engines' own interface is {@code lariat.engine.core.Engine}.
 */
@NullMarked
package lariat.engine;

import org.jspecify.annotations.NullMarked;
