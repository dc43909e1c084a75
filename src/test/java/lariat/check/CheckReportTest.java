package lariat.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import lariat.Lariat;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two robots that stay where they are, in a and in another region. */
class CheckReportTest {
  private static CheckReport check(String region, String task, String team) {
    Problem problem =
        Lariat.parseProblem(
            """
        collisions: avoid
        workspace: {links: [[a, b, 1]], wait: 1, labels: {p: [a, b], q: a}}
        agents: {r: {start: a}, s: {start: [a, b], task: '%s'}}
        team: '%s'
        """
                .formatted(task, team));
    return Checker.check(problem, new Plan(Map.of("r", stay("a"), "s", stay(region))));
  }

  private static TimedRun stay(String region) {
    return new TimedRun(List.of(), List.of(new Visit(region, Rational.ZERO)), Rational.ONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      b; p; all.p;         every run is valid and every task holds
      b; q; all.p;         s: task violated: q
      b; p; all.q;         team task violated: all.q
      b; p; count(p) <= 1; with 2 (r, s)
      a; p; all.p;         collision: r and s are both in a at 0
      c; p; all.p;         s: the run starts in c
      """)
  void theSummaryNamesTheFirstFault(String region, String task, String team, String summary) {
    assertThat(check(region, task, team).summary()).contains(summary);
  }

  @Test
  void aMeetingInAListIsNoSwap() {
    Problem problem =
        Lariat.parseProblem(
            "exclusive: [[a, b]]\nworkspace: {links: [[a, b, 1]], wait: 1}\nagents: {r: {start: a}, s: {start: b}}");
    assertThat(Checker.check(problem, new Plan(Map.of("r", stay("a"), "s", stay("b")))).summary())
        .isEqualTo("collision: r is in a and s in b at 0, and an exclusive list has both");
  }

  @Test
  void tasksThatAFaultyRunLeavesOpenAreStillListed() {
    assertThat(check("c", "p", "all.p").tasks())
        .extracting(TaskVerdict::outcome)
        .containsExactly(Outcome.UNDECIDED, Outcome.UNDECIDED);
  }
}
