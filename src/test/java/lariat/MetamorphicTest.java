package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import lariat.bench.generate.Family;
import lariat.conformance.cases.RandomProblems;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.mitl.Rational;
import lariat.model.Problem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/**
 * Changes that mean nothing change no verdict, and later deadlines lose no plan. No oracle is
 * needed.
 */
class MetamorphicTest {
  private static final Options DEFAULT = Options.defaults().withEngine(Options.AUTO);

  @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
  void onSmallProblems(@ForAll long seed) {
    Problem problem = new RandomProblems(seed).free();
    Result first = holdsFor(problem, Options.defaults().withEngine("portfolio"));
    Statistics.collect(first instanceof Result.Solved);
    Statistics.coverage(
        coverage -> {
          coverage.check(true).count(count -> count > 20);
          coverage.check(false).count(count -> count > 20);
        });
  }

  @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
  void onMissions(@ForAll long seed) {
    Problem mission =
        Lariat.parseProblem(Family.MISSION.generate(4 + (int) (seed & 3), 12, (int) seed));
    assertThat(holdsFor(mission, DEFAULT)).isInstanceOf(Result.Solved.class);
  }

  @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
  void underReserve(@ForAll long seed) {
    holdsFor(RandomTraffic.of(seed), Options.defaults().withEngine("portfolio"));
  }

  private static Result holdsFor(Problem problem, Options options) {
    Result first = new Lariat().solve(problem, options);
    assertThat(first).as(() -> Lariat.toYaml(problem)).isNotInstanceOf(Result.Unknown.class);
    List<Problem> alike =
        new ArrayList<>(
            List.of(
                Variations.reordered(problem),
                Variations.renamed(problem),
                Variations.scaled(problem, Rational.parse("1e30")),
                Variations.scaled(problem, Rational.of(7, 1_000_003)),
                Variations.withUnreachableLink(problem, Rational.parse("100.000001"))));
    if (first instanceof Result.Solved) {
      alike.add(Variations.withLaterDeadlines(problem, Rational.ONE));
      alike.add(Variations.withLaterDeadlines(problem, Rational.of(500)));
    }
    for (Problem other : alike) {
      assertThat(new Lariat().solve(other, options))
          .as(() -> Lariat.toYaml(other))
          .isInstanceOf(first.getClass());
    }
    return first;
  }
}
