package lariat.proof;

import static org.assertj.core.api.Assertions.assertThat;

import lariat.Lariat;
import lariat.instance.Instance;
import lariat.mitl.Rational;
import lariat.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TravelBoundTest {
  /** On a line, r starts at 3 and s at 9. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      true;                          0
      F r.p1;                        1
      F r.p0 & F r.p7 & F r.p1;      5
      F r.p1 & F s@p7;               2
      G F r.p1 & G[1,5] F r.p7;      1
      r.p7 U r.p1;                   1
      F !r@p3;                       0.5
      F any.p7;                      1
      F any.p7 & F any.p0;           1.5
      F r.p1 & (F r.p0 | F s.p0);    1.5
      F r.p7 & (F r.p1 | F s.p1);    4
      F (count(p7) >= 2);            3
      """)
  void isTheShortestTourAndTheDearestChoice(String team, String bound) {
    Problem problem =
        Lariat.parseProblem(
            """
        workspace: {grid: "....................", wait: 1, speed: 2, labels: {p0: [0, 0], p1: [1, 0], p3: [3, 0], p7: [7, 0]}}
        agents: {r: {start: [3, 0]}, s: {start: [9, 0]}, t: {start: [19, 0]}}
        team: '%s'
        """
                .formatted(team));
    assertThat(TravelBound.of(Instance.of(problem), () -> {})).isEqualTo(Rational.parse(bound));
  }
}
