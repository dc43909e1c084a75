package lariat.check;

import static org.assertj.core.api.Assertions.assertThat;

import lariat.Lariat;
import lariat.mitl.FormulaParser;
import lariat.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConjunctsTest {
  private static final Problem TEAM =
      Lariat.parseProblem(
          """
      workspace: {start: a, links: [[a, b, 1]], labels: {p: b}}
      agents: {r: {}, s: {}}
      """);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      G all.p;          [G r.p, G s.p]
      !F any@p;         [G !r@p, G !s@p]
      F G all@p;        [F G r@p, F G s@p]
      !F G all.p;       [!F G all.p]
      F G[0,3] all.p;   [F G[0,3] all.p]
      """)
  void splitsOnlyIntoPartsThatMeanTheSameTogether(String task, String parts) {
    assertThat(Conjuncts.of(FormulaParser.parse(task), TEAM::agentsNamedBy)).hasToString(parts);
  }
}
