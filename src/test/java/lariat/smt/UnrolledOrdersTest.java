package lariat.smt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lariat.Lariat;
import lariat.check.Checker;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.model.Problem;
import lariat.portfolio.Deepening;
import lariat.smt.event.EventEncoding;
import lariat.smt.tick.TickEncoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders in {@code tick} and {@code event}, with no proof beside them. A wrong plan throws. */
class UnrolledOrdersTest {
  private static final List<Encoding> ENCODINGS = List.of(new TickEncoding(), new EventEncoding());
  private static final int PROBLEMS = 24;

  private static Result solve(Encoding encoding, Problem problem, int depth) {
    Options options = Options.defaults().withMaxDepth(depth);
    return new Deepening(encoding, Instance.of(problem), options, Budget.of(options)).run();
  }

  @Test
  void plansWithNoSlackAreFoundAndNoShallowDepthRefutesThem() {
    for (int seed = 0; seed < PROBLEMS; seed++) {
      RandomOrders planted = new RandomOrders(seed);
      String text = Lariat.toYaml(planted.problem);
      assertThat(Checker.check(planted.problem, planted.plan()).satisfied()).as(text).isTrue();
      for (Encoding encoding : ENCODINGS) {
        assertThat(solve(encoding, planted.problem, 40)).as(text).isInstanceOf(Result.Solved.class);
        assertThat(solve(encoding, planted.problem, 1 + seed % 4))
            .as(text)
            .isNotInstanceOf(Result.Infeasible.class);
      }
    }
  }

  @Test
  void bothDecideWhatIsALittleTighterAndAgree() {
    int refuted = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem problem = new RandomOrders(seed).tightened();
      Result first = solve(ENCODINGS.get(0), problem, 40);
      assertThat(solve(ENCODINGS.get(1), problem, 40))
          .as(() -> Lariat.toYaml(problem))
          .isInstanceOf(first.getClass())
          .isNotInstanceOf(Result.Unknown.class);
      refuted += first instanceof Result.Infeasible ? 1 : 0;
    }
    assertThat(refuted).isBetween(PROBLEMS / 4, PROBLEMS * 9 / 10);
  }

  /** The robot starts in a. A wait takes 3, and the move to b takes 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a stop takes a whole wait;          5; x: {from: {at: a, takes: 1}, to: b, due: T}
      stops start at arrivals;            3; x: {from: a, release: 1, due: T}
      instant stops share an instant;     2; x: {from: a, to: b, due: T}, y: {from: b, to: b, due: T}, z: {from: a, due: 0}
      none comes in the middle of another; 6; x: {from: {at: a, takes: 6}, due: 6}, y: {from: a, release: 1, due: T}
      two loads fit;                      2; x: {from: a, to: b, due: T}, y: {from: a, to: b, load: 1.5, due: T}
      two loads do not;                   6; x: {from: a, to: b, due: T}, y: {from: a, to: b, load: 2, due: T}
      after counts from the end;          5; x: {from: {at: b, takes: 1}}, y: {from: {at: a, after: x.from}, due: 7}, z: {from: {at: b, after: x.from}, due: T}
      within counts from the start;       5; x: {from: {at: a, takes: 3}, to: {at: b, within: T}, due: 20}
      """)
  void theLeastBoundIsExact(String name, int least, String orders) {
    String text =
        "parameters: {T: %d}\nagents: {r: {start: a, links: [[a, b, 2]], wait: 3, capacity: 2.5}}\norders: {%s}";
    for (Encoding encoding : ENCODINGS) {
      assertThat(solve(encoding, Lariat.parseProblem(text.formatted(least, orders)), 40))
          .as(name)
          .isInstanceOf(Result.Solved.class);
      assertThat(solve(encoding, Lariat.parseProblem(text.formatted(least - 1, orders)), 40))
          .as(name)
          .isInstanceOf(Result.Infeasible.class);
    }
  }

  @Test
  void manyOrdersAreLeftToThePlanner() {
    String orders =
        IntStream.range(0, 1001)
            .mapToObj(i -> "o" + i + ": {from: a, to: b}")
            .collect(Collectors.joining(", "));
    Problem problem =
        Lariat.parseProblem(
            "agents: {r: {start: a, links: [[a, b, 1]]}}\norders: {" + orders + "}");
    for (Encoding encoding : ENCODINGS) {
      assertThat(encoding.suits(Instance.of(problem))).isFalse();
      assertThat(solve(encoding, problem, 40))
          .isInstanceOfSatisfying(
              Result.Unknown.class, unknown -> assertThat(unknown.reason()).contains("too large"));
    }
  }
}
