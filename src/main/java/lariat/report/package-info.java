/** Shows a result as a page, a still figure or a table. Internal. */
@NullMarked
package lariat.report;

import org.jspecify.annotations.NullMarked;
