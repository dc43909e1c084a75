package lariat.space;

import static org.assertj.core.api.Assertions.assertThat;

import lariat.Lariat;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.instance.Instance;
import lariat.model.Problem;
import org.junit.jupiter.api.Test;

class RoundedStartTest {
  private static final Problem PROBLEM =
      Lariat.parseProblem(
          """
          workspace:
            links: [[a, b, 100000000000000000000]]
            wait: 1
            labels: {a: a}
          agents:
            r: {start: a, task: ['G F a', 'G (a -> F(1,2] a)']}
          """);

  @Test
  void aRoundingThatLeavesARobotNoStartIsNotUsed() {
    Instance exact = Instance.of(PROBLEM);

    assertThat(exact.fitsInLong()).isFalse();
    assertThat(Rounding.of(exact)).isSameAs(exact);
  }

  @Test
  void thePlannerDeclinesAndAnotherMethodAnswers() {
    assertThat(new Lariat().solve(PROBLEM, Options.defaults().withEncoding("leg").withAlone(true)))
        .isInstanceOf(Result.Unknown.class);
    assertThat(new Lariat().solve(PROBLEM, Options.defaults())).isInstanceOf(Result.Solved.class);
  }
}
