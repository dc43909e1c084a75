package lariat.io;

import java.util.Locale;
import lariat.model.Grid;

/** Reads the {@code .map} files of the MovingAI benchmarks. */
public final class MapReader {
  private MapReader() {}

  /** Throws {@link InputException} if the text is no map, or has over 4,000,000 free cells. */
  public static Grid read(SourceText source) {
    String text = source.text();
    if (text.isBlank()) {
      throw source.error(0, "the file is empty");
    }
    int width = 0;
    int height = 0;
    int start = 0;
    while (start < text.length()) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      String line = text.substring(start, end).strip().toLowerCase(Locale.ROOT);
      if (line.equals("map")) {
        if (width == 0 || height == 0) {
          throw source.error(start, "'height' and 'width' must come before 'map'");
        }
        return rows(source, end, width, height);
      } else if (line.startsWith("width") && width == 0) {
        width = size(source, start, line, "width");
      } else if (line.startsWith("height") && height == 0) {
        height = size(source, start, line, "height");
      } else if (!line.isEmpty() && !line.startsWith("type")) {
        break;
      }
      start = end + 1;
    }
    throw source.error(
        start,
        "a MovingAI map starts with the lines 'type octile', 'height H', 'width W' and 'map'");
  }

  private static int size(SourceText source, int offset, String line, String key) {
    String digits = line.substring(key.length()).strip();
    if (!Numbers.isDigits(digits) || digits.length() > 9 || Integer.parseInt(digits) == 0) {
      throw source.error(
          offset, "the " + key + " must be a positive whole number of at most 9 digits");
    }
    return Integer.parseInt(digits);
  }

  private static Grid rows(SourceText source, int offset, int width, int height) {
    GridRows rows = new GridRows(width);
    rows.add(source.text(), offset, source::error);
    if (rows.height() != height) {
      throw source.error(
          offset, "the map has " + rows.height() + " rows, but its height is given as " + height);
    }
    return rows.build();
  }
}
