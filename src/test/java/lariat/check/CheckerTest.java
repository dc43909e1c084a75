package lariat.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import lariat.Lariat;
import lariat.mitl.FormulaParser;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.model.Visit;
import lariat.model.Wts;
import lariat.report.TimingText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {

  private static final Graph LINE =
      Graph.builder()
          .link("a", "b", Rational.ONE)
          .link("b", "c", Rational.of(2))
          .build()
          .withWait(Rational.ONE);
  private static final Map<String, Set<String>> LABELS = Map.of("a", Set.of("a"), "b", Set.of("b"));

  /** Visits such as {@code "a@0 b@1"}. */
  private static List<Visit> visits(String text) {
    return Stream.of(text.split(" "))
        .filter(visit -> !visit.isEmpty())
        .map(visit -> new Visit(visit.split("@")[0], Rational.parse(visit.split("@")[1])))
        .toList();
  }

  private static CheckReport checkOne(String prefix, String loop, String period, String task) {
    Agent agent =
        new Agent("r", new Wts(LINE, List.of("a"), LABELS), List.of(FormulaParser.parse(task)));
    return Checker.measure(
        Problem.of(List.of(agent)),
        new Plan(Map.of("r", new TimedRun(visits(prefix), visits(loop), Rational.parse(period)))),
        () -> {});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "''; b@0; 1; the run starts in b, not in a",
            "''; a@1; 1; the run starts at time 1, not at 0",
        "a@0; c@1; 1; at 1: there is no move from a to c",
            "a@0; z@1; 1; there is no region named z (at 1)",
        "a@0; b@1.5; 1; at 1.5: the move from a to b takes 1, not 1.5",
            "a@0 b@1; b@0; 1; at 0: the move from b to b takes 1, not -1",
        "''; a@0 b@1; 3; the loop does not close with period 3: the move from b to a takes 1, not 2"
      })
  void findsFaultsOfRuns(String prefix, String loop, String period, String fault) {
    CheckReport report = checkOne(prefix, loop, period, "true");
    assertThat(report.faults()).containsExactly(new RunFault("r", fault));
    assertThat(report.outcome()).isEqualTo(Outcome.VIOLATED);
  }

  @Test
  void findsMissingAndUnknownAgents() {
    Plan plan = shuttles(1, "true").plan();
    CheckReport report =
        Checker.check(
            Problem.of(List.of(new Agent("r", new Wts(LINE, List.of("a"), LABELS), List.of()))),
            plan);
    assertThat(report.faults()).extracting(RunFault::agent).containsExactly("r", "r0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "F[0,5] b; true; 2; 5; b holds at 2",
            "F[0,1] b; false; 1; 1; b holds at no position in [0,1], only later at 2",
        "F (b & F[2,4] b); true; 4; 6; 'b & F[2,4] b' holds at 2: b holds at 4",
            "G a; false; 2; ; a fails at 2",
        "G F b; true; ; ; 'F b' holds throughout [0,inf)",
            "a U[3,9] b; false; 2; ; a fails at 2, while b is still awaited",
        "X[2,3] a; false; 1; ; the next position comes at 1, outside [2,3]",
            "b R a; false; 2; ; a fails at 2",
        "F[1e30,1e30] b; true; 1e30; 1e30; b holds at 1000000000000000000000000000000"
      })
  void explainsItsVerdicts(
      String task, boolean holds, String moment, String deadline, String words) {
    TaskVerdict verdict = checkOne("a@0", "a@1 b@2", "2", task).tasks().get(0);
    assertThat(verdict.holds()).isEqualTo(holds);
    assertThat(verdict.moment()).isEqualTo(moment == null ? null : Rational.parse(moment));
    assertThat(verdict.deadline()).isEqualTo(deadline == null ? null : Rational.parse(deadline));
    assertThat(verdict.explanation()).isEqualTo(words);
  }

  /** The robot is at a until 1, at b from 2 to 6, and at a from 7 on. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "F[0,240] G[0,3] b; at 2, with 238 to spare; 240",
        "F[0,500] G a; at 7, with 493 to spare; 500",
        "F[0,9] (b U[3,inf) b); at 5, with 7 to spare (tightest at 2);",
        "F[0,3] (b & F[0,20] a); at 7, with 1 to spare (tightest at 2); 22",
        "F[0,20] (b & F[0,5] a); at 7, with 4 to spare; 11",
        "F (b & F a); at 7;",
        "F[0,4] (b & F a); at 7, with 2 to spare (tightest at 2);",
        "F[4,10] b; at 4, with 6 to spare; 10",
        "F[0,5) b; at 2, with just under 3 to spare; 5",
        "F[0,7/3] b; at 2, with 0.333 to spare; 7/3",
        "F[2,2] b; at 2, with 0 to spare; 2",
        "a U[0,6] b; at 2, with 4 to spare; 6",
        "X[0,3] a; at 1, with 2 to spare; 3",
        "!G[0,6] a; at 2, with 4 to spare; 6",
        "F[0,3] b & F[5,20] a; at 7, with 1 to spare (tightest at 2); 20",
        "F[0,3] b | F[5,20] a; at 2, with 13 to spare (tightest at 7); 3",
        "F[0,3] b | F b; at 2; 3",
        "F[0,3] b -> F[5,20] a; at 7, with 13 to spare; 20",
        "G (b -> F[0,8] a); with 3 to spare (tightest at 7);",
        "G (b <-> b & F[1,8] a); with 3 to spare (tightest at 7);",
        "G[0,3] F[0,9] a; with 4 to spare (tightest at 7);",
        "G F[0,5] a; with 0 to spare (tightest at 7);",
        "G (a & b -> F[0,5] a); '';",
        "G[0,1.5] a; at 1.5; 1.5",
        "!F[0,1] b; at 1; 1",
        "F[0,1] b; at 1; 1"
      })
  void saysHowMuchTimeThereIsToSpare(String task, String timing, String deadline) {
    TaskVerdict verdict = checkOne("a@0 a@1 b@2 b@3 b@4 b@5 b@6", "a@7", "1", task).tasks().get(0);
    assertThat(TimingText.of(verdict)).isEqualTo(timing);
    assertThat(verdict.deadline()).isEqualTo(deadline == null ? null : Rational.parse(deadline));
  }

  @Test
  void aLongChainIsMetWithItsLastLink() {
    String chain = "F[0,4] (a & F[0,4] (b & ".repeat(15) + "true" + "))".repeat(15);
    assertThat(TimingText.of(checkOne("a@0", "a@1 b@2", "2", chain).tasks().get(0)))
        .startsWith("at 30, with 3 to spare");
  }

  @Test
  void anEnormousCommonPeriodLeavesALowerBoundAtWorst() {
    Team once = shuttles(100, "F[0,1100] all.b");
    assertThat(TimingText.of(Checker.measure(once.problem(), once.plan(), () -> {}).tasks().get(0)))
        .isEqualTo("at 1099, with 1 to spare");
    Team again = shuttles(100, "G F[0,2000] r7.a");
    assertThat(
            TimingText.of(Checker.measure(again.problem(), again.plan(), () -> {}).tasks().get(0)))
        .startsWith("with 993 to spare");
    Team gaps = shuttles(100, "G (r7.b & !r7@b & r9.b -> F[0,2000] r7.a)");
    assertThat(TimingText.of(Checker.measure(gaps.problem(), gaps.plan(), () -> {}).tasks().get(0)))
        .isEqualTo("with at least 994 to spare");
  }

  @Test
  void takesAThousandLevels() {
    assertThat(checkOne("a@0", "a@1 b@2", "2", "X ".repeat(1000) + "b").satisfied()).isTrue();
    assertThat(checkOne("a@0", "a@1 b@2", "2", "X ".repeat(999) + "b").satisfied()).isFalse();
  }

  private record Team(Problem problem, Plan plan) {}

  /** Agent i shuttles between a and b, 1000 + i each way, so the common period is enormous. */
  private static Team shuttles(int agents, String task) {
    List<Agent> team = new ArrayList<>();
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    for (int i = 0; i < agents; i++) {
      team.add(
          new Agent(
              "r" + i,
              new Wts(
                  Graph.builder().link("a", "b", Rational.of(1000 + i)).build(),
                  List.of("a"),
                  LABELS),
              List.of()));
      runs.put(
          "r" + i,
          new TimedRun(List.of(), visits("a@0 b@" + (1000 + i)), Rational.of(2000 + 2 * i)));
    }
    return new Team(
        Problem.of(team).withTeamTasks(List.of(FormulaParser.parse(task))), new Plan(runs));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "F[0,1100] all.b; SATISFIED",
        "F[0,1098] all.b; VIOLATED",
        "G (all.a | any.b) | X X r1.b; SATISFIED",
        "G F[0,2000] r7.a & G F[0,2100] r9.b; SATISFIED",
        "G (r0.a -> F[0,1000] r0.b); SATISFIED",
        "F G r5.a; VIOLATED",
        "G (r0.a -> X r0.a); VIOLATED",
        "G F (r0.a & r1.b); SATISFIED",
        "G F all.b; SATISFIED"
      })
  void doesNotUnrollAnEnormousCommonPeriod(String task, Outcome outcome) {
    Team team = shuttles(100, task);
    assertThat(Checker.check(team.problem(), team.plan()).outcome()).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "F[0,1000] any.b; SATISFIED",
        "F[0,999] any.b; VIOLATED",
        "G F count(b) >= 2; SATISFIED",
        "G count(b) <= 2; SATISFIED",
        "G count(b) <= 1; VIOLATED",
        "F all.b; VIOLATED",
        "G !all.b; SATISFIED",
        "G count(a) >= 18; SATISFIED"
      })
  void agentsThatNeverHaveALabelCountAsLackingIt(String task, Outcome outcome) {
    Team two = shuttles(2, task);
    List<Agent> agents = new ArrayList<>(two.problem().agents());
    Map<String, TimedRun> runs = new LinkedHashMap<>(two.plan().runs());
    for (int i = 0; i < 18; i++) {
      agents.add(new Agent("idle" + i, new Wts(LINE, List.of("a"), LABELS), List.of()));
      runs.put("idle" + i, new TimedRun(List.of(), visits("a@0"), Rational.ONE));
    }
    Problem problem = Problem.of(agents).withTeamTasks(two.problem().teamTasks());
    assertThat(Checker.check(problem, new Plan(runs)).outcome()).isEqualTo(outcome);
  }

  @Test
  void saysSoWhenItReachesItsLimit() {
    Team team = shuttles(4, "G (all.b -> !any.a)");
    CheckReport report = Checker.check(team.problem(), team.plan(), 5000, () -> {});
    assertThat(report.outcome()).isEqualTo(Outcome.UNDECIDED);
    assertThat(report.summary()).contains("limit of 5000 arrivals");
  }

  @Test
  void findsACollisionThatLiesFarAhead() {
    List<Agent> agents = new ArrayList<>();
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    for (long away : List.of(1_000_000_000L, 1_000_000_001L)) {
      String home = "home" + away;
      Graph graph =
          Graph.builder()
              .edge(home, "hub", Rational.of(away))
              .edge("hub", home, Rational.ONE)
              .build();
      agents.add(new Agent(home, new Wts(graph, List.of(home), Map.of()), List.of()));
      runs.put(
          home, new TimedRun(List.of(), visits(home + "@0 hub@" + away), Rational.of(away + 1)));
    }
    assertThat(
            Checker.check(Problem.of(agents).avoidingCollisions(Set.of()), new Plan(runs))
                .summary())
        .endsWith("are both in hub at " + (1_000_000_001L * 1_000_000_002L - 1));
  }

  @Test
  void stopsWhenThePollThrows() {
    Team team = shuttles(100, "G (all.b -> !any.a)");
    AtomicInteger polls = new AtomicInteger();
    assertThatThrownBy(
            () ->
                Checker.check(
                    team.problem(),
                    team.plan(),
                    () -> {
                      if (polls.incrementAndGet() > 1000) {
                        throw new IllegalStateException("enough");
                      }
                    }))
        .hasMessage("enough");
  }

  @Test
  void aBreachOfReserveNamesWhatIsHeld() {
    Problem lane =
        Lariat.parseProblem(
            "{collisions: reserve, workspace: {links: [[u, v, 2]]}, agents: {a: {start: u}, b: {start: v}}}");
    Plan plan = new Plan(Map.of("a", shuttle("u", "v"), "b", shuttle("v", "u")));
    assertThat(Checker.check(lane, plan).summary())
        .matches("collision: a and b both hold [uv] at 0");
    assertThat(Checker.check(lane.reservingRegions(Set.of("u", "v")), plan).summary())
        .isEqualTo("collision: a and b head for each other between v and u at 0");
    Problem listed = lane.allowingCollisions().withExclusive(List.of(Set.of("v")));
    assertThat(Checker.check(listed, plan).satisfied()).isTrue();
    TimedRun stays = new TimedRun(List.of(), List.of(new Visit("v", Rational.ZERO)), Rational.ONE);
    Problem waiting =
        listed.withAgents(
            listed.agents().stream()
                .map(
                    agent ->
                        agent.withWts(
                            new Wts(
                                agent.wts().graph().withWait(Rational.ONE),
                                agent.wts().starts(),
                                Map.of())))
                .toList());
    assertThat(
            Checker.check(
                    waiting.reservingRegions(Set.of("u", "v")),
                    new Plan(Map.of("a", shuttle("u", "v"), "b", stays)))
                .summary())
        .contains("a holds v and b holds v at 0, and an exclusive list has that region");
  }

  private static TimedRun shuttle(String from, String to) {
    return new TimedRun(
        List.of(),
        List.of(new Visit(from, Rational.ZERO), new Visit(to, Rational.of(2))),
        Rational.of(4));
  }
}
