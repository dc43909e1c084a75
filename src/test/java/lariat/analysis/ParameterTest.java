package lariat.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import lariat.Lariat;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bisection is sound only over values that never lose a plan as they grow. */
class ParameterTest {
  private static Scale scale(String task) {
    String problem =
        "parameters: {T: 9}\nagents: {r: {start: a, links: [[a, b, 1]], labels: {p: b}, task: '%s'}}";
    return Parameter.scale(Lariat.parseProblem(problem.formatted(task)), "T", Rational.ONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      p <-> F[0,T] p;      stands under <->
      G (p <-> F[0,T] p);  stands under <->
      G[0,T] p;            widens
      F[0,T] p -> p;       widens
      F[T,20] p;           narrows
      F[T,T] p;            both ends
      F p;                 no task uses it
      """)
  void refusesWhatCouldGetHarder(String task, String why) {
    assertThatIllegalArgumentException().isThrownBy(() -> scale(task)).withMessageContaining(why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      G F[0,T] p;              AT_TICK;    0; true
      !G[2,T) p;               PAST_TICK;  2; false
      G[T,20] p;               PAST_TICK;  0; true
      F[1,T) p & F[1,T] !p;    MIXED;      1; false
      F[1,T] p & F[1,T) !p;    MIXED;      1; false
      F[1,T) p & F[3,T] !p;    MIXED;      3; true
      """)
  void startsWhereNoIntervalIsEmpty(
      String task, Scale.Stepping stepping, int floor, boolean closed) {
    Scale scale = scale(task);
    assertThat(scale.stepping()).isEqualTo(stepping);
    assertThat(scale.floor()).isEqualTo(new Interval.Bound(Rational.of(floor), closed, null));
  }
}
