package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.instance.Instance;
import lariat.instance.Window;
import lariat.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Where a method changes its ways for large numbers, it must still refute nothing that has a plan.
 */
class ThresholdTest {
  private static final Options BRIEF = Options.defaults().withTimeout(Duration.ofMillis(150));

  /** The goal is two moves away, and the first takes 1. */
  private static Problem line(String second, String task) {
    return Lariat.parseProblem(
        "agents: {r: {start: a, links: [[a, b, 1], [b, c, %s]], wait: 1, labels: {home: a, goal: c}, task: '%s'}}"
            .formatted(second, task));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      2;             F[0,401] goal
      2;             F[0,5000] goal & G F[0,5000] home
      2;             F[2,403] goal
      2;             G[0,401] !goal & F goal
      2;             G[401,402] goal
      2;             G[401,inf) goal
      2;             home U[401,402] !home
      101;           F[102,102] goal
      101;           G[0,101] !goal & F[0,102] goal
      101;           F X[101,101] goal & G F home
      2;             F[0,576460752303423487] goal
      2;             F[0,576460752303423488] goal
      2;             F[0,1e30] goal
      2;             G[576460752303423488,inf) goal
      2;             G[1e30,2e30] goal & F[3e30,4e30] home
      2;             F[1e30,1e30] goal & F[2e30,2e30] home
      68719476735;   F[68719476736,68719476736] goal & G[0,68719476735] !goal
      68719476736;   F[68719476737,68719476737] goal & G[0,68719476736] !goal
      1e20;          F (!home & !goal & X[1e20,1e20] goal)
      1e20;          F[0,2e20] (goal & X[1e20,1e20] !goal)
      """)
  void nobodyRefutes(String second, String task) {
    for (Prover prover : Prover.values()) {
      assertThat(prover.solve(line(second, task), BRIEF))
          .as("%s", prover)
          .isNotInstanceOf(Result.Infeasible.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      2;           F[0,576460752303423487] goal;    true
      2;           F[0,576460752303423488] goal;    false
      2;           F[576460752303423487,inf) goal;  true
      2;           F[576460752303423488,inf) goal;  false
      68719476735; F goal;                          true
      68719476736; F goal;                          false
      """)
  void anInstanceKnowsWhenItsLongsAreOnlyBounds(String second, String task, boolean fits) {
    assertThat(Instance.of(line(second, task)).fitsInLong()).isEqualTo(fits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      576460752303423487; 576460752303423487; 576460752303423487
      576460752303423488; 576460752303423488; 2305843009213693952
      18446744073709551617; 576460752303423488; 2305843009213693952
      """)
  void aWindowIsCutDownOutwards(BigInteger ticks, long lower, long upper) {
    assertThat(new Window(ticks, ticks).lower()).isEqualTo(lower);
    assertThat(new Window(ticks, ticks).upper()).isEqualTo(upper);
  }

  /** Without the brief limit, since a longer window makes the system smaller, not larger. */
  @ParameterizedTest
  @CsvSource({"401", "5000", "1e30"})
  void aWindowTooLongToCountStillGivesTime(String deadline) {
    assertThat(Prover.LIVENESS.solve(line("2", "F[0," + deadline + "] goal")))
        .isInstanceOf(Result.Unknown.class);
    assertThat(Prover.LIVENESS.solve(line("2", "F[0," + deadline + "] goal & G (!home -> X home)")))
        .isInstanceOf(Result.Infeasible.class);
  }
}
