package lariat.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lariat.InputException;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Wts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample files: each bad one names its place and cause, and each odd form reads right. */
class ProblemCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  static Stream<String> badRows() throws IOException {
    return Files.readAllLines(CASES.resolve("bad/errors.tsv")).stream().skip(1);
  }

  @ParameterizedTest
  @MethodSource("badRows")
  void aBadFileGivesItsPlaceAndCause(String row) {
    String[] cells = row.split("\t");
    assertThatThrownBy(() -> ProblemReader.read(CASES.resolve("bad").resolve(cells[0])))
        .isInstanceOfSatisfying(
            InputException.class,
            error -> {
              String[] placeAndCause =
                  error.getMessage().lines().findFirst().orElseThrow().split(": ", 2);
              assertThat(placeAndCause[0]).matches(".*" + cells[0] + ":\\d+:\\d+");
              assertThat(placeAndCause[1]).contains(cells[1]);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      anchors.yaml; F[0,4] goal
      bom-crlf.yaml; F[0,1] X1 & F[0,2] Küche & F[0,4] Goal & F[0,3] on
      notepad-utf16.yaml; F[0,1] X1 & F[0,2] Küche & F[0,4] Goal & F[0,3] on
      names-as-typed.yaml; F[0,1] X1 & F[0,2] Küche & F[0,4] Goal & F[0,3] on
      names-as-typed-too-tight.yaml; F[0,1] X1 & F[0,2] Küche & F[0,4] Goal & F[0,2] on
      endless-windows.yaml; F[5,inf) goal & F(5,inf) home & F[5,inf) goal & F[5,inf) home
      folded-formula.yaml; F[0,4] goal & G F home
      leading-bang-alone.yaml; !goal
      leading-bang-spaced.yaml; !home
      leading-bang.yaml; !home U[0,4] goal
      letter-runs.yaml; G F goal & F G !home
      spin.yaml; G F goal & F[3,4] goal & !G home
      strict-bound.yaml; F[0,3.5) goal
      symbols-too-tight.yaml; F[0,3] goal
      symbols.yaml; G F[0,7] goal & G (goal -> X !goal)
      tabs.json; F[0,4] goal
      windows-map.yaml; F[0,4] goal & !F[0,3] goal
      words.yaml; G F[0,7] goal & !(home U goal)
      """)
  void aFormReadsAsItsPlainSpelling(String file, String task) {
    assertThat(first(file).tasks()).singleElement().hasToString(task);
  }

  @Test
  void namesAreTheTextTyped() {
    Agent agent = first("notepad-utf16.yaml");
    Graph graph = agent.wts().graph();
    assertThat(agent.name()).isEqualTo("no");
    assertThat(IntStream.range(0, graph.size()).mapToObj(graph::name))
        .containsExactly("007", "7", "1.10", "1.1", "null");
  }

  @Test
  void aLongChainIsOneConjunction() {
    assertThat(first("long-flat-chain.yaml").tasks().get(0).operands()).hasSize(5000);
  }

  @Test
  void tasksAreOptional() {
    assertThat(first("no-tasks.yaml").tasks()).isEmpty();
  }

  @Test
  void aWindowsMapHasItsWallAndCells() {
    Wts wts = first("windows-map.yaml").wts();
    assertThat(wts.graph().size()).isEqualTo(5);
    assertThat(wts.graph().find("1,0")).isNegative();
    assertThat(wts.starts()).containsExactly("0,0");
    assertThat(wts.labels()).isEqualTo(Map.of("goal", Set.of("2,0")));
  }

  private static Agent first(String file) {
    return ProblemReader.read(CASES.resolve("forms").resolve(file)).agents().get(0);
  }
}
