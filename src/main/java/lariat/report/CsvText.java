package lariat.report;

import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Lines of CSV. Text that a spreadsheet would take for a formula is stored after an apostrophe. */
public final class CsvText {
  private static final String GUARDED = "=+-@\t\r\n '";

  private CsvText() {}

  public static String line(List<String> cells) {
    return CSVFormat.DEFAULT.format(cells.stream().map(CsvText::guard).toArray()) + "\n";
  }

  private static String guard(String text) {
    return !text.isEmpty() && GUARDED.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
