package lariat.improve;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lariat.Lariat;
import lariat.RandomPlanted;
import lariat.check.Checker;
import lariat.conformance.cases.RandomProblems;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.model.Visit;
import lariat.space.Reachable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class TidierTest {
  private static final Options RAW = Options.defaults().withTidying(false).withMaxDepth(6);

  @Property(tries = 1500, seed = "1")
  void leavesNoRoundTripThatWaitingCouldReplace(@ForAll long seed) {
    RandomPlanted random = new RandomPlanted(seed, RandomPlanted.Size.SMALL);
    Problem problem = random.problem();
    Plan tidy = tidy(problem, random.plan());
    assertThat(Checker.check(problem, tidy).satisfied()).as(Lariat.toYaml(problem)).isTrue();
    assertThat(tidy.travel()).isLessThanOrEqualTo(random.plan().travel());
    assertThat(RoundTrips.replacedByWaiting(problem, tidy))
        .as("%s%n%s", Lariat.toYaml(problem), tidy)
        .noneMatch(plan -> Checker.check(problem, plan).satisfied());
    Statistics.label("shorter").collect(tidy.travel().compareTo(random.plan().travel()) < 0);
    Statistics.label("shorter")
        .coverage(coverage -> coverage.check(true).percentage(share -> share > 50));
    Statistics.label("still travels").collect(tidy.travel().signum() > 0);
    Statistics.label("still travels")
        .coverage(coverage -> coverage.check(true).percentage(share -> share > 30));
  }

  @Test
  void keepsTripsWhoseWaitsWouldBeTooManyToList() {
    Problem problem =
        Lariat.parseProblem(
            """
            workspace: {links: [[a, b, 1000000], [b, c, 1000000]], wait: 1, labels: {c: c}}
            agents:
              r: {start: a, task: ['G[0,6000000) !c', 'F c']}
            """);
    List<Visit> prefix = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      prefix.add(new Visit(i % 2 == 0 ? "a" : "b", Rational.of(i * 1_000_000L)));
    }
    List<Visit> rest = List.of(new Visit("c", Rational.of(6_000_000)));
    Plan plan = new Plan(Map.of("r", new TimedRun(prefix, rest, Rational.ONE)));

    assertThat(tidy(problem, plan)).isEqualTo(plan);
  }

  /** The editor's own table must be exact, or the tidier would fall back on its slow way. */
  @Test
  void editsUnderReserveNeedNoCheckerAndMissNothing() {
    int shortened = 0;
    for (int seed = 0; seed < 500; seed++) {
      RandomPlanted random = new RandomPlanted(seed, RandomPlanted.Size.SMALL);
      for (Problem problem : random.reserving().stream().toList()) {
        PlanEditor editor =
            new PlanEditor(Instance.of(Reachable.part(problem)), random.plan(), false, () -> {});
        for (Robot robot : editor.instance.robots()) {
          new Trimmer(editor, robot, false).dropNeedlessTrips();
          new Trimmer(editor, robot, false).shortenWays();
          new Hastener(editor).hasten(robot);
        }
        assertThat(Checker.check(problem, editor.plan()).collision()).as("seed %d", seed).isEmpty();
        assertThat(RoundTrips.replacedByWaiting(problem, tidy(problem, random.plan())))
            .as("seed %d", seed)
            .noneMatch(plan -> Checker.check(problem, plan).satisfied());
        shortened += editor.edits() > 0 ? 1 : 0;
      }
    }
    assertThat(shortened).isGreaterThan(80);
  }

  @Property(tries = 150, seed = "2")
  void leavesNoneInThePlansOfAnyMethod(@ForAll long seed) {
    Problem problem = new RandomProblems(seed).free();
    for (Options options :
        List.of(
            RAW.withEncoding("leg").withMaxDepth(2),
            RAW.withEncoding("tick"),
            RAW.withEngine("automata"))) {
      if (new Lariat().solve(problem, options) instanceof Result.Solved solved) {
        assertThat(RoundTrips.replacedByWaiting(problem, tidy(problem, solved.plan())))
            .as(Lariat.toYaml(problem))
            .noneMatch(plan -> Checker.check(problem, plan).satisfied());
      }
    }
  }

  @Test
  void takesTheShortWayAtOnceAndRests() {
    Problem problem = line("F[0,20] goal");
    Plan tidy =
        tidy(problem, plan(4, "a", "a", "b", "a", "b", "b", "c", "b", "c", "d", "c", "d", "c"));
    assertThat(tidy).isEqualTo(plan(1, "a", "b", "c", "d"));
  }

  @Test
  void keepsAStayThatADriveThroughWouldMeetToo() {
    Problem problem = line("F (goal & G[0,2] goal & F home)");
    Plan tidy = tidy(problem, plan(1, "a", "b", "c", "d", "d", "d", "d", "d", "c", "b", "a"));
    assertThat(tidy).isEqualTo(plan(1, "a", "b", "c", "d", "d", "d", "c", "b", "a"));
  }

  @Test
  void aRobotThatIsDoneAfterOneTurnRests() {
    Plan tidy = tidy(line("F goal & G F home"), plan(6, "a", "b", "c", "d", "c", "b"));
    assertThat(tidy).isEqualTo(plan(1, "a", "b", "c", "d", "c", "b", "a"));
  }

  @Test
  void shortensAPatrol() {
    Problem problem = line("G F[0,12] goal & G F[0,12] home");
    Plan tidy = tidy(problem, plan(10, "a", "b", "a", "b", "c", "d", "c", "c", "b", "b"));
    assertThat(tidy).isEqualTo(plan(6, "a", "b", "c", "d", "c", "b"));
  }

  @Test
  void aNamedEncodingKeepsItsOwnPlanUnlessAsked() {
    Problem problem = line("F[5,20] goal");
    Options named = Options.defaults().withEncoding("tick");
    assertThat(new Lariat().solve(problem, named).statistics().figures())
        .doesNotContainKey("tidyMillis");
    assertThat(new Lariat().solve(problem, named.withTidying(true)).statistics().figures())
        .containsKey("tidyMillis");
    assertThat(new Lariat().solve(problem, Options.defaults()).statistics().figures())
        .containsKey("tidyMillis");
  }

  private static Plan tidy(Problem problem, Plan plan) {
    return new Tidier(Instance.of(Reachable.part(problem)), false)
        .tidy(plan, plan, Duration.ofMinutes(1), Budget.of(Options.defaults()));
  }

  private static Problem line(String task) {
    return Lariat.parseProblem(
        """
        workspace:
          links: [[a, b, 1], [b, c, 1], [c, d, 1]]
          wait: 1
          labels: {home: a, goal: d}
        agents: {r: {start: a, task: "%s"}}
        """
            .formatted(task));
  }

  private static Plan plan(int period, String... regions) {
    List<Visit> visits = new ArrayList<>();
    for (String region : regions) {
      visits.add(new Visit(region, Rational.of(visits.size())));
    }
    int loop = visits.size() - period;
    return new Plan(
        Map.of(
            "r",
            new TimedRun(
                visits.subList(0, loop),
                visits.subList(loop, visits.size()),
                Rational.of(period))));
  }
}
