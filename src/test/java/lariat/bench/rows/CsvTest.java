package lariat.bench.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("rows.csv"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", "+a", "-a", "@a", "\t=a", " =a", "'a", "''", "a,\"b\"", "a\r\nb", "#é"})
  void textComesBackAndIsNeverAFormula(String name) throws IOException {
    Row row = Rows.of(name, "automata", Verdict.PLAN, 5).with(Column.NOTE, name);
    assertThat(Csv.line(row)).doesNotContainPattern("(^|,)\"?\\s*[=+@-]");
    assertThat(Csv.read(file(Csv.text(List.of(row))))).containsExactly(row);
  }

  @Test
  void aRowCutShortAnywhereIsLeftOut() throws IOException {
    Row row = Rows.of("a, b", "automata", Verdict.PLAN, 5);
    String line = Csv.line(row);
    for (int cut = 0; cut < line.length(); cut++) {
      assertThat(Csv.read(file(Csv.header() + line + line.substring(0, cut))))
          .hasSize(cut == line.length() - 1 ? 2 : 1)
          .containsOnly(row);
    }
  }

  @Test
  void faultsNameTheirLine() {
    String bad =
        Csv.text(List.of(Rows.of("a", "automata", Verdict.PLAN, 5).with(Column.PEAK_MB, "much")));
    assertThatThrownBy(() -> Csv.read(file(bad)))
        .hasMessageContaining("rows.csv:2: peak_mb cannot be 'much'");
    assertThatThrownBy(() -> Csv.read(file("name,age\n")))
        .hasMessageContaining("rows.csv:1: this is not the header");
  }

  @Test
  void twoCampaignsCannotShareAFile() throws IOException {
    Path file = file("");
    Row row = Rows.of("a", "automata", Verdict.PLAN, 5);
    try (Journal journal = new Journal(file, List.of())) {
      journal.append(row);
      assertThatThrownBy(() -> Journal.earlier(file)).hasMessageContaining("another campaign");
    }
    assertThat(Journal.earlier(file)).containsExactly(row);
  }

  @Test
  void aFileFromBeforeTravelStillOpens() throws IOException {
    Row row = Rows.of("a", "automata", Verdict.PLAN, 5);
    String older =
        Csv.text(List.of(row.with(Column.TRAVEL, "7/3")))
            .replace("travel,", "")
            .replace("7/3,", "");
    assertThat(Csv.read(file(older))).containsExactly(row);
  }
}
