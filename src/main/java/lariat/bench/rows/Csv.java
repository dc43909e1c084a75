package lariat.bench.rows;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lariat.InputException;
import lariat.report.CsvText;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Rows as CSV. Text that a spreadsheet would take for a formula is stored after an apostrophe. */
public final class Csv {
  private static final List<String> NAMES =
      Arrays.stream(Column.values()).map(Column::toString).toList();

  private Csv() {}

  public static String header() {
    return String.join(",", NAMES) + "\n";
  }

  public static String line(Row row) {
    return CsvText.line(Arrays.stream(Column.values()).map(row::text).toList());
  }

  public static String text(List<Row> rows) {
    return header() + rows.stream().map(Csv::line).collect(Collectors.joining());
  }

  /** Leaves out a last row whose writing was cut short. */
  public static List<Row> read(Path file) {
    String text;
    try {
      text =
          new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
    } catch (IOException e) {
      throw new InputException(
          file + ": " + (Files.exists(file) ? "cannot be read as a file" : "there is no such file"),
          e);
    }
    try {
      return parse(text, file);
    } catch (InputException broken) {
      int whole = text.lastIndexOf('\n') + 1;
      if (whole == 0) {
        throw broken;
      }
      return parse(text.substring(0, whole), file);
    }
  }

  private static List<Row> parse(String text, Path file) {
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVFormat.DEFAULT.parse(new StringReader(text))) {
      for (CSVRecord record : parser) {
        String place = file + ":" + parser.getCurrentLineNumber() + ": ";
        if (record.getRecordNumber() > 1) {
          rows.add(row(record, place));
        } else if (!record.toList().equals(NAMES)) {
          throw new InputException(
              place
                  + "this is not the header that bench writes; name a campaign's file, or a new one");
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file + ": this is not CSV: " + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
          e);
    }
    return rows;
  }

  private static Row row(CSVRecord record, String place) {
    if (record.size() != NAMES.size()) {
      throw new InputException(
          place + "a row needs " + NAMES.size() + " cells, not " + record.size());
    }
    Map<Column, String> cells = new EnumMap<>(Column.class);
    Iterator<String> stored = record.iterator();
    for (Column column : Column.values()) {
      String cell = stored.next();
      String text = cell.startsWith("'") ? cell.substring(1) : cell;
      if (!column.accepts(text)) {
        throw new InputException(place + column + " cannot be '" + text + "'");
      }
      cells.put(column, text);
    }
    return Row.EMPTY.with(new Row(cells));
  }
}
