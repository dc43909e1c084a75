package lariat.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lariat.Lariat;
import lariat.check.Checker;
import lariat.engine.Cancellation;
import lariat.engine.Compromise;
import lariat.engine.Explanation;
import lariat.engine.Explanation.Kind;
import lariat.engine.Explanation.Requirement;
import lariat.engine.Optimum;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conflicts, least values and best efforts where there are orders. */
class OrderAnalysisTest {
  private static final Lariat LARIAT = new Lariat();
  private static final Options OPTIONS = Options.defaults();

  private static Problem corner(String name) {
    return Lariat.readProblem(Path.of("src/test/resources/cases/orders", name + ".yaml"));
  }

  private static Problem line(String task, String orders) {
    return Lariat.parseProblem(
        """
        parameters: {T: 90}
        agents:
          r1: {start: dock, wait: 1, links: [[dock, a, 5], [a, b, 10], [b, c, 5]], labels: {home: dock}, task: '%s'}
        orders: {%s}
        """
            .formatted(task, orders));
  }

  private static List<String> owners(Explanation explanation) {
    return explanation.conflict().stream().map(Requirement::owner).toList();
  }

  @Test
  void anOrderThatIsHopelessAloneIsTheConflict() {
    Explanation found = LARIAT.explain(corner("one-impossible"), OPTIONS);
    assertThat(found.conflict())
        .containsExactly(
            new Requirement(
                "o2", null, List.of("o2 cannot end by 12; the earliest is 20"), Kind.ORDER));
    assertThat(found.minimal()).isTrue();
  }

  /** If p's 'within' stayed without its 'after', p would be hopeless alone. */
  @Test
  void anOrderTakesTheTiesToItAlongWhenItIsDropped() {
    String orders =
        "o: {from: c, release: 50}, q: {from: a}, p: {from: a, to: {at: c, after: o.from, within: 1, takes: 0.5}, due: 30}";
    Explanation found = LARIAT.explain(line("true", orders), OPTIONS);
    assertThat(owners(found)).containsExactly("o", "p");
    assertThat(found.conflict().get(1).hints())
        .containsExactly("p cannot end by 30 with the others; the earliest is 50.5");
  }

  @Test
  void theExclusiveListsAreBlamedAndTheCollisionRuleIsNot() {
    assertThat(LARIAT.explain(corner("wide-robots-under"), OPTIONS).conflict())
        .extracting(Requirement::kind)
        .containsExactly(Kind.TASK, Kind.TASK, Kind.EXCLUSIVE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          o: {from: a, to: b, handling: 0.3, due: T}, p: {from: b, handling: 0.25, due: T} | 17.25
          o: {from: a, to: {at: b, window: [3, T]}} | 15
          o: {from: {at: a, window: [8, T]}} | 8
          o: {from: a, to: {at: c, within: T}, handling: 2} | 17
          """)
  void findsTheLeastValueExactly(String orders, String least) {
    Optimum found = LARIAT.minimize(line("true", orders), "T", OPTIONS, better -> {});
    assertThat(found.value()).isEqualTo(Rational.parse(least));
    assertThat(found.optimal()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {from: a, release: T} | start only later; see the 'release' of order o
          {from: a, handling: T, due: T} | lasts longer
          {from: {at: a, window: [T, 99]}} | opens later
          {from: a} | no task or order uses it
          """)
  void refusesWhatCouldGetHarder(String order, String why) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Minimizer.requireSuitable(line("true", "o: " + order), "T"))
        .withMessageContaining(why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true | o: {from: a, to: b, due: 15} | {} | {}
          true | o: {from: a, to: b, due: 15}, p: {from: a, to: c, due: 20, priority: 5} | {o=30} | {}
          true | o: {from: b, due: 15, priority: 3}, p: {from: dock, release: 10, due: 10, priority: 2}, q: {from: dock, release: 11, due: 11, priority: 2} | {o=11} | {}
          true | o: {from: {at: b, window: [0, 15]}, priority: 0.1}, p: {from: dock, release: 9, due: 9, priority: 99} | {p=21} | {}
          true | o: {from: a, to: c, load: 3}, p: {from: {at: a, after: o.to}}, q: {from: b} | {} | {o=its load is 3, and no robot carries more than 1, p=it comes after o.to, and o is dropped}
          true | o: {from: {at: b, window: [15, 15]}, priority: 2}, p: {from: {at: dock, window: [9, 9]}}, q: {from: {at: a, after: p.from}, priority: 2} | {} | {o=no plan serves it together with p, even with no due}
          true | o: {from: {at: b, window: [15, 15]}, due: 14}, p: {from: {at: dock, window: [9, 9]}} | {} | {o=no plan serves it together with p, even with no due}
          F[0,20] G home | o: {from: c}, p: {from: a, due: 4} | {p=1} | {o=no plan serves it, even as the only order and with no due}
          """)
  void givesUpTheLeastPriority(String task, String orders, String late, String dropped) {
    Problem problem = line(task, orders);
    Compromise found = LARIAT.bestEffort(problem, OPTIONS, better -> {});
    assertThat(found.concessions().late()).hasToString(late);
    assertThat(found.concessions().dropped()).hasToString(dropped);
    assertThat(found.concessions().optimal()).isTrue();
    Plan plan = ((Result.Solved) found.result()).plan();
    assertThat(Checker.check(problem, plan).forgiving().satisfied()).isTrue();
    assertThat(Checker.check(found.relaxed(), plan).satisfied()).isTrue();
  }

  @Test
  void aBestEffortKeepsTheTasksHard() {
    Compromise found = LARIAT.bestEffort(line("G !home", "o: {from: a}"), OPTIONS, better -> {});
    assertThat(found.result()).isInstanceOf(Result.Infeasible.class);
    assertThat(found.relaxed().orders()).isEmpty();
  }

  @Test
  void anEngineThatReadsNoOrdersDoesNotDropThemAll() {
    Problem problem = line("true", "o: {from: a}");
    assertThat(LARIAT.bestEffort(problem, OPTIONS.withEngine("automata"), better -> {}).result())
        .isInstanceOf(Result.Unknown.class);
  }

  @Test
  void aCancelledBestEffortGivesItsBestSoFar() {
    Cancellation cancellation = new Cancellation();
    Compromise found =
        LARIAT.bestEffort(
            corner("priority"),
            OPTIONS.withCancellation(cancellation),
            better -> cancellation.cancel());
    assertThat(found.result()).isInstanceOf(Result.Solved.class);
    assertThat(found.concessions().late()).isNotEmpty();
    assertThat(found.concessions().optimal()).isFalse();
  }

  /** One robot ends a delivery every 20, so five of the twenty can be in time. */
  @Test
  void anOverloadedRobotServesTheHighestPrioritiesInTime() {
    String orders =
        IntStream.rangeClosed(1, 20)
            .mapToObj(i -> "o%d: {from: a, to: b, due: 110, priority: %1$d}".formatted(i))
            .collect(Collectors.joining(", "));
    Cancellation cancellation = new Cancellation();
    Compromise found =
        LARIAT.bestEffort(
            line("true", orders),
            OPTIONS.withCancellation(cancellation),
            better -> cancellation.cancel());
    assertThat(found.concessions().dropped()).isEmpty();
    assertThat(found.concessions().late())
        .hasSize(15)
        .doesNotContainKeys("o16", "o17", "o18", "o19", "o20");
  }
}
