package lariat.importer;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lariat.InputException;
import lariat.io.Names;
import lariat.io.SourceText;
import lariat.model.Grid;
import org.jspecify.annotations.Nullable;

/**
 * One agent in a MovingAI scenario: bucket, map, width, height, start, goal and a distance. The
 * older form has no width and height.
 */
final class ScenarioRow {
  static final int START = 4;
  static final int GOAL = 6;
  private static final int MAP = 1;
  private static final int WIDTH = 2;
  private static final int COLUMNS = 9;
  private static final int OLD_COLUMNS = 7;
  private static final Pattern LINE = Pattern.compile("(?m)^[ \\t]*\\S.*$");
  private static final Pattern BETWEEN_TABS = Pattern.compile("[^\\t ]([^\\t]*[^\\t ])?");
  private static final Pattern BETWEEN_SPACES = Pattern.compile("\\S+");

  private final SourceText source;
  private final int offset;
  private final List<MatchResult> cells;

  private ScenarioRow(SourceText source, MatchResult line) {
    this.source = source;
    offset = line.start();
    List<MatchResult> tabbed = BETWEEN_TABS.matcher(line.group()).results().toList();
    cells = fits(tabbed) ? tabbed : BETWEEN_SPACES.matcher(line.group()).results().toList();
    if (!fits(cells)) {
      throw source.error(
          offset,
          "a row of a .scen file has 9 columns (bucket, map, width, height, start x and y, goal x and y, distance), or 7 without width and height, not "
              + cells.size());
    }
  }

  private static boolean fits(List<MatchResult> cells) {
    return cells.size() == COLUMNS || cells.size() == OLD_COLUMNS;
  }

  private MatchResult cell(int column) {
    return cells.get(column > MAP ? column - (COLUMNS - cells.size()) : column);
  }

  /** The rows in order. One is parsed only when it is asked for. */
  static Iterator<ScenarioRow> read(SourceText source) {
    return lines(source).map(line -> new ScenarioRow(source, line)).iterator();
  }

  static int count(SourceText source) {
    return (int) lines(source).count();
  }

  private static Stream<MatchResult> lines(SourceText source) {
    return LINE.matcher(source.text())
        .results()
        .filter(line -> !line.group().strip().toLowerCase(Locale.ROOT).startsWith("version"));
  }

  String map() {
    return cells.get(MAP).group();
  }

  InputException mapError(String cause) {
    return error(MAP, cause);
  }

  /** The name of the cell at the start or the goal; null if it is blocked. */
  @Nullable String freeCell(int column, Grid grid) {
    if (cells.size() == COLUMNS
        && (number(WIDTH) != grid.width() || number(WIDTH + 1) != grid.height())) {
      throw error(
          WIDTH,
          "this row is for another map than the one given, which is "
              + grid.width()
              + " wide and "
              + grid.height()
              + " high");
    }
    String cell = cellName(column);
    if (number(column) >= grid.width() || number(column + 1) >= grid.height()) {
      throw error(column, "the cell " + cell + " is outside the map");
    }
    return grid.regionAt(number(column), number(column + 1)) < 0 ? null : cell;
  }

  String cellName(int column) {
    return number(column) + "," + number(column + 1);
  }

  InputException error(int column, String cause) {
    return source.error(offset + cell(column).start(), cause);
  }

  private int number(int column) {
    String text = cell(column).group();
    if (!text.matches("[0-9]{1,9}")) {
      throw error(column, "expected a whole number, but found " + Names.quote(text));
    }
    return Integer.parseInt(text);
  }
}
