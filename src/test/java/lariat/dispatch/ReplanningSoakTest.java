package lariat.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import lariat.Lariat;
import lariat.RandomPlanted;
import lariat.bench.generate.Family;
import lariat.check.CheckReport;
import lariat.check.Checker;
import lariat.engine.Compromise;
import lariat.engine.Delays;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Simulation;
import lariat.io.StateWriter;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Order;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.State;
import lariat.model.Stop;
import lariat.model.TimedRun;
import lariat.state.Amnesty;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/**
 * Plans, simulates, takes the state and plans again, twice over. {@code -Dreplans=N} sets the
 * number of times that it plans again, and {@code -Dreplans.from} the first seed. With N given, it
 * saves each {@code unknown}; a failure always leaves its files in {@code target}.
 */
class ReplanningSoakTest {
  private static final Lariat LARIAT = new Lariat();
  private static final Options BRIEF =
      Options.defaults().withTimeout(Duration.ofMillis(Integer.getInteger("replans.millis", 500)));

  private final Map<String, Integer> tally = new TreeMap<>();
  private int rounds;
  private int seed = Integer.getInteger("replans.from", 0);

  @Test
  void eachRoundEndsInACheckedPlanOrATrueReason() {
    for (; rounds < Integer.getInteger("replans", 8); seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Problem problem = problem(seed, random);
      Plan plan =
          LARIAT.solve(problem, BRIEF) instanceof Result.Solved solved ? solved.plan() : null;
      for (int turn = 0; turn < 2 && plan != null; turn++, rounds++) {
        try {
          Problem old = problem;
          problem = disturb(old, plan, random);
          plan =
              replan(
                  problem,
                  turn > 0
                      ? List.of(plan)
                      : List.of(plan, Continuation.of(problem, LARIAT.dispatch(old, plan, null))));
        } catch (RuntimeException | AssertionError fault) {
          throw new AssertionError(
              "seed " + seed + ", with its files in " + save(problem, seed), fault);
        }
      }
    }
    if (System.getProperty("replans") != null) {
      System.out.println(rounds + " rounds: " + tally);
    }
    assertThat(tally).containsKey("Solved");
  }

  private static Problem problem(int seed, Random random) {
    int agents = random.nextInt(2, 5);
    Problem problem =
        switch (seed % 4) {
          case 0 -> new RandomPlanted(seed, RandomPlanted.Size.SMALL).problem();
          case 1 -> Lariat.parseProblem(Family.MISSION.generate(agents, 8, seed));
          default -> Lariat.parseProblem(Family.ORDERS.generate(agents, 8, seed, 2 * agents));
        };
    return problem.reservingRegions(problem.shared());
  }

  /**
   * The problem in a state of a delayed run, as a file gives it, perhaps with a block, a failure or
   * a new order.
   */
  private static Problem disturb(Problem problem, Plan plan, Random random) {
    Dispatcher dispatcher = new Dispatcher(problem, plan);
    Agent agent = problem.agents().get(random.nextInt(problem.agents().size()));
    Delays delays =
        Delays.defaults()
            .withSeed(random.nextLong())
            .withSlow(Rational.of(random.nextInt(3), 10))
            .withHoldUp(agent.name(), Rational.of(random.nextInt(3) * 3L), dispatcher.now);
    Rational time =
        dispatcher.now.plus(
            Rational.of(
                dispatcher
                    .usualEnd()
                    .minus(dispatcher.now)
                    .times(Rational.of(random.nextInt(80), 100))
                    .floor()));
    State state = new Simulator(dispatcher, delays).stateAt(time);
    TimedRun run = plan.run(agent.name());
    int position = random.nextInt(run.prefix().size() + run.loop().size());
    String region = run.visit(position).region();
    String next = run.visit(run.afterWaits(position)).region();
    List<Order> orders = new ArrayList<>(problem.orders());
    switch (random.nextInt(8)) {
      case 0 -> state = state.withBlocked(Set.of(region), state.blockedLinks());
      case 1 ->
          state =
              state.withBlocked(
                  state.blockedRegions(),
                  region.equals(next) ? List.of() : List.of(new State.Link(region, next)));
      case 2 -> state = state.withFailed(Set.of(agent.name()));
      case 3 -> orders.add(Order.of("new" + orders.size(), Stop.at(region)));
      default -> {}
    }
    return Lariat.parseState(StateWriter.toYaml(state), problem.withState(null).withOrders(orders));
  }

  /**
   * The new plan, if there is one. It is no true {@code infeasible} if a candidate passes the
   * check.
   */
  private @Nullable Plan replan(Problem problem, List<Plan> candidates) {
    Result result = LARIAT.solve(problem, BRIEF);
    boolean hasPlan =
        candidates.stream().anyMatch(plan -> Checker.check(problem, plan).satisfied());
    count("", problem, result, hasPlan);
    if (result instanceof Result.Solved solved) {
      assertThat(Checker.check(problem, solved.plan())).matches(CheckReport::satisfied);
      Simulation undelayed =
          LARIAT.simulate(problem, solved.plan(), null, Delays.defaults().withSlow(Rational.ZERO));
      assertThat(undelayed).matches(Simulation::allKept);
      return solved.plan();
    }
    Problem lenient = Amnesty.of(problem, () -> {}).problem();
    Compromise compromise = LARIAT.bestEffort(problem, BRIEF, better -> {});
    count(
        "best effort ",
        problem,
        compromise.result(),
        candidates.stream().anyMatch(plan -> Checker.check(lenient, plan).forgiving().satisfied()));
    if (compromise.result() instanceof Result.Solved solved) {
      assertThat(Checker.check(lenient, solved.plan()).forgiving()).matches(CheckReport::satisfied);
      Simulation delayed =
          LARIAT.simulate(problem, solved.plan(), null, Delays.defaults().withRuns(1));
      assertThat(delayed.collisions() + delayed.deadlocks()).isZero();
      return solved.plan();
    }
    return null;
  }

  private void count(String kind, Problem problem, Result result, boolean hasPlan) {
    assertThat(hasPlan && result instanceof Result.Infeasible)
        .as("%s%s, but the old steps still pass", kind, result)
        .isFalse();
    String name = kind + result.getClass().getSimpleName();
    tally.merge(name, 1, Integer::sum);
    if (result instanceof Result.Unknown unknown && System.getProperty("replans") != null) {
      System.out.println(
          save(problem, seed) + (hasPlan ? " has a plan, but " : ": ") + kind + unknown.reason());
    }
    if (hasPlan) {
      tally.merge(name + " where the old steps pass", 1, Integer::sum);
    }
  }

  private static Path save(Problem problem, int seed) {
    try {
      Path folder = Files.createDirectories(Path.of("target", "replan-" + seed));
      Files.writeString(folder.resolve("problem.yaml"), Lariat.toYaml(problem));
      Files.writeString(
          folder.resolve("state.yaml"), problem.state().map(StateWriter::toYaml).orElse(""));
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
