/** A campaign's plots and its HTML page. */
@NullMarked
package lariat.bench.report;

import org.jspecify.annotations.NullMarked;
