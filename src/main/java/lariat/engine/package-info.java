/** What every engine shares: options, results, progress and cancellation. Public API. */
@NullMarked
package lariat.engine;

import org.jspecify.annotations.NullMarked;
