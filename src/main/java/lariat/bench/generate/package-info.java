/** Seeded families of problems whose verdict is known by construction. */
@NullMarked
package lariat.bench.generate;

import org.jspecify.annotations.NullMarked;
