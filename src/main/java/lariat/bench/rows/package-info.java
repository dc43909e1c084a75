/** What a campaign records, and its CSV file. */
@NullMarked
package lariat.bench.rows;

import org.jspecify.annotations.NullMarked;
