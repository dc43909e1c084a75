package lariat.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import lariat.Lariat;
import lariat.check.CheckReport;
import lariat.check.Checker;
import lariat.engine.Delays;
import lariat.engine.Dispatch;
import lariat.engine.Simulation;
import lariat.mitl.Formula;
import lariat.mitl.FormulaParser;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.Stop;
import lariat.model.TimedRun;
import lariat.model.Visit;
import lariat.model.Wts;
import org.junit.jupiter.api.Test;

/** The guarantees of a dispatch, on planted plans. {@code -Ddispatches=N} sets how many. */
class DispatchPropertiesTest {
  private static final int ROUNDS = Integer.getInteger("dispatches", 60);
  private static final Lariat LARIAT = new Lariat();

  /**
   * Up to ten times as long. Most steps are on time, since it is the difference that is dangerous.
   */
  private static IntUnaryOperator delays(Random random) {
    return length -> random.nextInt(3) > 0 ? length : length + random.nextInt(9 * length + 1);
  }

  @Test
  void withoutDelayThePlanComesBack() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomTraffic traffic = new RandomTraffic(new Random(seed), seed % 2 == 0);
      Problem problem = withTasksThatHold(traffic, new Random(seed));
      Dispatch dispatch = LARIAT.dispatch(problem, traffic.plan, null);
      Replay replay = new Replay(problem, dispatch, length -> length);
      replay.arrivals.forEach(
          (agent, visits) -> {
            for (int i = 0;
                i < visits.size() && visits.get(i).time().compareTo(dispatch.until()) <= 0;
                i++) {
              assertThat(visits.get(i)).isEqualTo(traffic.plan.run(agent).visit(i));
            }
          });
      traffic
          .plan
          .services()
          .forEach(
              (order, service) ->
                  assertThat(Rational.of(replay.stopStarts.get(Stop.Name.from(order))))
                      .isEqualTo(service.from()));
      Simulation simulation =
          LARIAT.simulate(
              problem, traffic.plan, null, Delays.defaults().withSlow(Rational.ZERO).withRuns(1));
      assertThat(simulation.allKept()).as("seed %s: %s", seed, simulation).isTrue();
      assertThat(simulation.worstDelay()).isEqualTo(Rational.ZERO);
    }
  }

  @Test
  void noDelayCausesACollisionOrADeadlockWhereverTheListIsCut() {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      RandomTraffic traffic = new RandomTraffic(random, seed % 2 == 0);
      Problem problem = withTasksThatHold(traffic, random);
      Dispatch longest = LARIAT.dispatch(problem, traffic.plan, Rational.of(90));
      Dispatch cut = LARIAT.dispatch(problem, traffic.plan, Rational.of(random.nextInt(90)));
      new Replay(problem, cut, delays(random));
      cut.steps()
          .forEach(
              (agent, steps) ->
                  assertThat(steps)
                      .isEqualTo(
                          longest.steps().get(agent).stream()
                              .filter(step -> step.start().compareTo(cut.until()) < 0)
                              .toList()));
      Simulation simulation =
          LARIAT.simulate(
              traffic.problem,
              traffic.plan,
              cut.until(),
              Delays.defaults().withSlow(Rational.of(9)).withRuns(2));
      assertThat(simulation.collisions() + simulation.deadlocks()).isZero();
    }
  }

  @Test
  void aTaskWithoutDeadlinesSurvivesDelayUnlessAWarningNamesIt() {
    int secured = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Random random = new Random(seed);
      RandomTraffic traffic = new RandomTraffic(random, false);
      Problem problem = withTasksThatHold(traffic, random);
      Dispatch dispatch = LARIAT.dispatch(problem, traffic.plan, null);
      List<Formula> team = new ArrayList<>(problem.teamTasks());
      team.removeIf(
          task ->
              dispatch.warnings().stream()
                  .anyMatch(warning -> warning.contains("break " + task + ":")));
      secured += team.size();
      for (int round = 0; round < 3; round++) {
        requireTasks(
            problem.withTeamTasks(team), new Replay(problem, dispatch, delays(random)), seed);
      }
    }
    assertThat(secured).isGreaterThan(ROUNDS / 2);
  }

  /**
   * Lets each robot repeat with a period of its own, and asks the checker whether they ever clash.
   */
  @Test
  void exactlyThePlansThatBreakReserveAreRefused() {
    int refused = 0;
    int passed = 0;
    for (int seed = 0; seed < 5 * ROUNDS; seed++) {
      Random random = new Random(seed);
      Map<String, TimedRun> runs = new LinkedHashMap<>();
      List<Agent> agents = new ArrayList<>();
      for (String name : List.of("p", "q")) {
        Graph graph =
            Graph.builder()
                .link(name, "x", Rational.ONE)
                .link("x", "y", Rational.ONE)
                .build()
                .withWait(Rational.ONE);
        agents.add(new Agent(name, new Wts(graph, List.of(name), Map.of()), List.of()));
        List<Visit> loop = new ArrayList<>();
        int before = random.nextInt(1, 10);
        int period = 6 * random.nextInt(3, 7);
        for (int time = 0; time < period; time++) {
          int out = time - before;
          loop.add(new Visit(out < 0 || out > 2 ? name : out == 1 ? "y" : "x", Rational.of(time)));
        }
        runs.put(name, new TimedRun(List.of(), loop, Rational.of(period)));
      }
      Set<String> shared = List.of(Set.<String>of(), Set.of("x"), Set.of("x", "y")).get(seed % 3);
      Problem problem = Problem.of(agents).avoidingCollisions(shared);
      Plan plan = new Plan(runs);
      if (Checker.check(problem, plan).satisfied()) {
        Throwable refusal = catchThrowable(() -> LARIAT.dispatch(problem, plan, Rational.ONE));
        assertThat(refusal == null)
            .as("seed %s: %s", seed, refusal)
            .isEqualTo(Checker.check(problem.reservingRegions(shared), plan).satisfied());
        refused += refusal instanceof RefusedPlanException ? 1 : 0;
        passed += refusal == null ? 1 : 0;
      }
    }
    assertThat(List.of(refused, passed)).allMatch(count -> count > ROUNDS / 10);
  }

  /** Adds tasks about order and about least durations, as far as the plan meets them. */
  private static Problem withTasksThatHold(RandomTraffic traffic, Random random) {
    Problem problem = traffic.problem;
    List<Agent> agents = new ArrayList<>();
    for (Agent agent : problem.agents()) {
      List<Formula> tasks = new ArrayList<>();
      for (String form :
          List.of(
              "F (G[0,#] a & F !a)",
              "G (a & !b -> G[0,#] !b)",
              "F (a & F[#,inf) b)",
              "F (a U[#,inf) !a)",
              "G (!b -> !b W G[0,#] b)")) {
        Formula task = FormulaParser.parse(form.replace("#", "" + random.nextInt(1, 6)));
        if (random.nextBoolean()
            && Checker.check(
                    Problem.of(List.of(agent.withTasks(List.of(task)))),
                    new Plan(Map.of(agent.name(), traffic.plan.run(agent.name()))))
                .satisfied()) {
          tasks.add(task);
        }
      }
      agents.add(agent.withTasks(tasks));
    }
    List<Formula> team = new ArrayList<>();
    for (String form :
        List.of(
            "F (? & ?)",
            "!? U ?",
            "G (? -> ?)",
            "F (? & F (? & !?))",
            "G count(a) <= 1",
            "F G[0,2] (? & ?)")) {
      StringBuilder text = new StringBuilder();
      form.chars()
          .forEach(
              c ->
                  text.append(
                      c != '?'
                          ? "" + (char) c
                          : "r"
                              + random.nextInt(agents.size())
                              + (random.nextInt(4) == 0 && !form.contains("[") ? "@" : ".")
                              + (random.nextBoolean() ? "a" : "b")));
      Formula task = FormulaParser.parse(text.toString());
      if (random.nextBoolean()
          && Checker.check(problem.withTeamTasks(List.of(task)), traffic.plan).satisfied()) {
        team.add(task);
      }
    }
    return problem.withAgents(agents).withTeamTasks(team);
  }

  /** Has the checker judge a replay, on maps in which each move takes what it took. */
  private static void requireTasks(Problem problem, Replay replay, int seed) {
    List<Agent> agents = new ArrayList<>();
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    for (Agent agent : problem.agents()) {
      List<Visit> real = replay.arrivals.get(agent.name());
      List<Visit> run = new ArrayList<>(List.of(new Visit("0", Rational.ZERO)));
      GraphBuilder path = Graph.builder().edge("0", "0", Rational.ONE);
      Map<String, Set<String>> labels = Map.of("a", new HashSet<>(), "b", new HashSet<>());
      for (int i = 0; i < real.size(); i++) {
        if (i > 0) {
          Visit last = run.get(i - 1);
          boolean moves = !real.get(i).region().equals(real.get(i - 1).region());
          run.add(new Visit(moves ? "" + i : last.region(), real.get(i).time()));
          path.edge(last.region(), run.get(i).region(), real.get(i).time().minus(last.time()));
        }
        for (String label : labels.keySet()) {
          if (agent.wts().carries(real.get(i).region(), label)) {
            labels.get(label).add(run.get(i).region());
          }
        }
      }
      agents.add(agent.withWts(new Wts(path.build().withWait(Rational.ONE), List.of("0"), labels)));
      runs.put(
          agent.name(),
          new TimedRun(
              run.subList(0, run.size() - 1), List.of(run.get(run.size() - 1)), Rational.ONE));
    }
    CheckReport report =
        Checker.check(Problem.of(agents).withTeamTasks(problem.teamTasks()), new Plan(runs));
    assertThat(report.satisfied())
        .as("seed %s: %s", seed, report.tasks().stream().filter(task -> !task.holds()).toList())
        .isTrue();
  }

  @Test
  void theSimulatorSeesWhatWrongEdgesCause() {
    int collisions = 0;
    for (int seed = 0; seed < 10; seed++) {
      RandomTraffic traffic = new RandomTraffic(new Random(seed), true);
      DependencyGraph graph = new Dispatcher(traffic.problem, traffic.plan).graph(Rational.of(60));
      Executor executor =
          new Executor(traffic.problem, graph, Delays.defaults().withSlow(Rational.of(9)));
      List<Action> all =
          graph.itineraries().stream().flatMap(own -> own.actions().stream()).toList();
      all.forEach(action -> action.after.clear());
      collisions += executor.nextRun().hasCollision() ? 1 : 0;
      all.get(0).after.add(all.get(0));
      assertThat(executor.nextRun().hasDeadlock()).isTrue();
    }
    assertThat(collisions).isGreaterThan(5);
  }
}
