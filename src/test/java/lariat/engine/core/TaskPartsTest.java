package lariat.engine.core;

import static org.assertj.core.api.Assertions.assertThat;

import lariat.mitl.FormulaParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaskPartsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a & !(b | c);  [a, !b, !c];   [a & !(b | c)]
      a -> b;        [a -> b];      [!a, b]
      !(a -> b);     [a, !b];       [!(a -> b)]
      !(a & !b);     [!(a & !b)];   [!a, b]
      """)
  void splitsThroughNegations(String formula, String conjuncts, String disjuncts) {
    assertThat(TaskParts.conjuncts(FormulaParser.parse(formula))).hasToString(conjuncts);
    assertThat(TaskParts.disjuncts(FormulaParser.parse(formula))).hasToString(disjuncts);
  }
}
