package lariat.bench.rows;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of one solver on one problem. A figure that is not known is empty text. */
public record Row(Map<Column, String> cells) {
  public static final Row EMPTY = new Row(Map.of());

  private static final String NOT_POSED = "not posed: ";

  public Row {
    cells = Map.copyOf(cells);
  }

  public static Row of(Verdict verdict, String note) {
    return EMPTY.with(Column.VERDICT, verdict).with(Column.NOTE, note);
  }

  /** Lariat could not put the problem to a peer, which is no loss of the peer's. */
  public static Row notPosed(String reason) {
    return of(Verdict.UNKNOWN, NOT_POSED + reason);
  }

  public boolean wasPosed() {
    return !text(Column.NOTE).startsWith(NOT_POSED);
  }

  public String text(Column column) {
    return cells.getOrDefault(column, "");
  }

  public Optional<BigDecimal> number(Column column) {
    return Optional.of(text(column)).filter(text -> !text.isEmpty()).map(BigDecimal::new);
  }

  public String problem() {
    return text(Column.PROBLEM);
  }

  /** Such as {@code smt/tick} or {@code automata}. */
  public String solver() {
    return text(Column.ENGINE)
        + (text(Column.ENCODING).isEmpty() ? "" : "/" + text(Column.ENCODING));
  }

  public Verdict verdict() {
    return Verdict.valueOf(text(Column.VERDICT).toUpperCase(Locale.ROOT));
  }

  /** What tells this run from the others of its campaign. */
  public List<String> key() {
    return List.of(problem(), solver(), text(Column.RUN));
  }

  /** A duration is written in seconds, and null as nothing. */
  public Row with(Column column, @Nullable Object value) {
    String text =
        value instanceof Duration duration
            ? BigDecimal.valueOf(duration.toNanos(), 9)
                .setScale(6, RoundingMode.CEILING)
                .stripTrailingZeros()
                .toPlainString()
            : Objects.toString(value, "");
    return with(new Row(Map.of(column, text)));
  }

  public Row with(Row other) {
    Map<Column, String> both = new EnumMap<>(Column.class);
    both.putAll(cells);
    both.putAll(other.cells);
    both.values().removeIf(String::isEmpty);
    return new Row(both);
  }
}
