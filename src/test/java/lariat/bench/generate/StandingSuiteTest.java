package lariat.bench.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import lariat.bench.Case;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandingSuiteTest {
  /** A file that drifts from its generator would no longer have a verdict known by construction. */
  @ParameterizedTest
  @ValueSource(strings = {"benchmarks/teams", "benchmarks/loops", "benchmarks/missions"})
  void eachFileIsWhatItsFirstLineGenerates(String folder) throws IOException {
    for (Case problem : Case.find(List.of(Path.of(folder)))) {
      String[] words = Files.readAllLines(problem.file()).get(0).split(" ", -1);
      Family family = Family.valueOf(words[3].toUpperCase(Locale.ROOT));
      assertThat(problem.file())
          .hasContent(
              family.generate(
                  Integer.parseInt(words[5]),
                  Integer.parseInt(words[7]),
                  Long.parseLong(words[9])));
      assertThat(problem.expected()).isEqualTo(family.verdict());
    }
  }
}
