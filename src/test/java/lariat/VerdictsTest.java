package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lariat.check.Checker;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.io.ProblemReader;
import lariat.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The paper's examples and the corners of the semantics, through each complete encoding and the
 * default.
 */
class VerdictsTest {
  static Stream<Arguments> cases() throws IOException {
    List<Arguments> cases = new ArrayList<>();
    for (String folder :
        List.of(
            "benchmarks/paper",
            "src/main/resources/lariat/conformance/cases/corners",
            "src/test/resources/cases/forms",
            "src/test/resources/cases/orders")) {
      List<String> rows = Files.readAllLines(Path.of(folder, "expected.tsv"));
      for (String row : rows.subList(1, rows.size())) {
        for (String encoding :
            folder.startsWith("src/test") ? List.of("auto") : List.of("auto", "event", "tick")) {
          cases.add(
              Arguments.of(Path.of(folder, row.split("\t")[0]), encoding, row.split("\t")[1]));
        }
      }
    }
    return cases.stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void givesTheKnownVerdict(Path file, String encoding, String verdict) {
    Problem problem = ProblemReader.read(file);
    Result result = new Lariat().solve(problem, Options.defaults().withEncoding(encoding));
    assertThat(result)
        .isInstanceOf(verdict.equals("plan") ? Result.Solved.class : Result.Infeasible.class);
    if (result instanceof Result.Solved solved) {
      assertThat(Checker.check(problem, solved.plan()).satisfied()).isTrue();
    }
  }
}
