package lariat.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lariat.mitl.Formula;
import lariat.mitl.Interval;
import lariat.model.Agent;
import lariat.model.CollectiveRun;
import lariat.model.Plan;
import lariat.model.Problem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;

@PropertyDefaults(tries = 1500)
class CheckerPropertiesTest {
  private static final List<String> OWNERS = List.of("r0", "r0", "all", "any");
  private static final Runnable NO_POLL = () -> {};

  private static Outcome expected(Problem problem, Plan plan, Formula task) {
    return new NaiveSemantics(problem, plan).holds(task, 0) ? Outcome.SATISFIED : Outcome.VIOLATED;
  }

  @Property(seed = "1")
  void teamTasksFollowTheDefinitions(@ForAll long seed) {
    RandomPlan random = new RandomPlan(seed, 3);
    Formula task = random.teamFormula(4, OWNERS);
    assertThat(Checker.check(random.problem.withTeamTasks(List.of(task)), random.plan).outcome())
        .as("%s on %s", task, random.plan)
        .isEqualTo(expected(random.problem, random.plan, task));
  }

  @Property(seed = "2")
  void ownTasksSeeOnlyTheirOwnRun(@ForAll long seed) {
    RandomPlan random = new RandomPlan(seed, 3);
    Formula task = random.formula(4, List.of("r0"));
    List<Agent> agents =
        random.problem.agents().stream()
            .map(agent -> agent.name().equals("r0") ? agent.withTasks(List.of(task)) : agent)
            .toList();
    assertThat(Checker.check(Problem.of(agents), random.plan).outcome())
        .as("%s on %s", task, random.plan)
        .isEqualTo(expected(random.problem, new Plan(Map.of("r0", random.plan.run("r0"))), task));
  }

  @Property(seed = "3", tries = 4000)
  void shortcutsNeverContradictTheWholeRun(@ForAll long seed) {
    holdShortcutsToTheWholeRun(new RandomPlan(seed, 3), seed);
  }

  /** Only in a team of this size are agents left out that never have a label. */
  @Property(seed = "8", tries = 300)
  void shortcutsHoldForTenAgents(@ForAll long seed) {
    holdShortcutsToTheWholeRun(new RandomPlan(seed, 10), seed);
  }

  @Property(seed = "6", tries = 1200)
  void longWaitsAreReadAsIfListed(@ForAll long seed) {
    RandomPlan random = new RandomPlan(seed, 3, true);
    holdShortcutsToTheWholeRun(random, seed);
    Problem avoiding = random.problem.avoidingCollisions(Set.of());
    CheckReport report = Checker.check(avoiding, random.plan);
    assertThat(report.faults()).isEmpty();
    assertThat(report.collision().map(Collision::time))
        .isEqualTo(new NaiveSemantics(avoiding, random.plan).firstCollision());
  }

  @Property(seed = "7")
  void mergedArrivalsAreThoseOfTheCollectiveRun(@ForAll long seed) {
    RandomPlan random = new RandomPlan(seed, 3, true);
    Clock clock = Clock.of(random.plan);
    Word word = View.whole(tracks(random, clock)).prefix(200, NO_POLL);
    assertThat(
            IntStream.range(0, word.size() - 1).mapToObj(slot -> clock.time(word.earliest(slot))))
        .isEqualTo(
            CollectiveRun.of(random.plan)
                .limit(word.size() - 1)
                .map(CollectiveRun.Position::time)
                .toList());
    assertThat(IntStream.range(0, word.size())).allMatch(i -> word.slotAt(word.earliest(i)) == i);
  }

  private static List<Track> tracks(RandomPlan random, Clock clock) {
    return random.problem.agents().stream()
        .map(agent -> new Track(agent, random.plan.run(agent.name()), clock))
        .toList();
  }

  private static void holdShortcutsToTheWholeRun(RandomPlan random, long seed) {
    Formula inner = random.teamFormula(3, seed % 2 == 0 ? OWNERS : List.of("r0"));
    Formula written =
        switch (Math.floorMod(seed, 7)) {
          case 0 -> Formula.always(Interval.ANY, Formula.eventually(Interval.ANY, inner));
          case 1 -> Formula.eventually(Interval.ANY, Formula.always(Interval.ANY, inner));
          default -> inner;
        };
    Clock clock = Clock.of(random.plan);
    List<Track> tracks = tracks(random, clock);
    TeamCheck team = new TeamCheck(random.problem, tracks, clock, TeamCheck.LIMIT, NO_POLL);
    Outcome truth = expected(random.problem, random.plan, written);
    Formula task = team.expand(written);
    assertThat(team.decideInParts(task).outcome())
        .as("%s on %s", task, random.plan)
        .isEqualTo(truth);
    for (View view : List.of(team.sparseViewFor(task), team.viewFor(task), View.whole(tracks))) {
      for (Word word :
          List.of(
              view.steadyFor(task, clock, Long.MAX_VALUE).lasso(NO_POLL),
              view.steadyFor(task, clock, 0).lasso(NO_POLL),
              view.prefix(1, NO_POLL),
              view.prefix(8, NO_POLL),
              view.prefix(30, NO_POLL))) {
        assertThat(team.judgeOnPrefix(task, word).outcome())
            .as("%s on %s", task, random.plan)
            .isIn(truth, Outcome.UNDECIDED);
      }
    }
  }

  @Property(seed = "4", tries = 4000)
  void theFirstCollisionIsTheFirstOnTheUnrolledRun(@ForAll long seed) {
    RandomPlan random = new RandomPlan(seed, 3 + Math.floorMod(seed, 5));
    Problem problem = random.problem.avoidingCollisions(seed % 3 == 0 ? Set.of("0") : Set.of());
    assertThat(Checker.check(problem, random.plan).collision().map(Collision::time))
        .as("%s", random.plan)
        .isEqualTo(new NaiveSemantics(problem, random.plan).firstCollision());
  }

  @Property(seed = "14", tries = 1000)
  void theFirstMeetingInAListIsTheFirstOnTheUnrolledRun(@ForAll long seed) {
    RandomPlan random = new RandomPlan(seed, 3 + Math.floorMod(seed, 5));
    Problem listed =
        random.problem.withExclusive(
            seed % 2 == 0
                ? List.of(Set.of("0", "2"))
                : List.of(Set.of("0"), Set.of("1", "2"), Set.of("2", "3")));
    Problem problem =
        seed % 3 == 0 ? listed.avoidingCollisions(Set.of("0")) : listed.allowingCollisions();
    Optional<Collision> found = Checker.check(problem, random.plan).collision();
    assertThat(found.map(Collision::time))
        .as("%s", random.plan)
        .isEqualTo(new NaiveSemantics(problem, random.plan).firstCollision());
    found
        .filter(Collision::isExclusive)
        .ifPresent(
            met -> {
              assertThat(met.isSwap()).isFalse();
              assertThat(problem.exclusive())
                  .anyMatch(list -> list.containsAll(List.of(met.region(), met.otherRegion())));
            });
  }

  @Property(seed = "15", tries = 4000)
  void theFirstCommonHoldIsTheFirstOnTheUnrolledRun(@ForAll long seed) {
    Random choice = new Random(~seed);
    RandomPlan random = new RandomPlan(seed, 3 + choice.nextInt(9), choice.nextInt(20) == 0);
    Set<String> shared = Set.copyOf(List.of("0", "1", "2", "3").subList(0, choice.nextInt(5)));
    Problem listed =
        random.problem.withExclusive(
            List.of(Set.of("0", "4"), Set.of("5", "6")).subList(0, choice.nextInt(3)));
    Problem problem = listed.reservingRegions(shared);
    NaiveSemantics naive = new NaiveSemantics(problem, random.plan);
    Optional<Collision> found = Checker.check(problem, random.plan).collision();
    assertThat(found.map(Collision::time)).as("%s", random.plan).isEqualTo(naive.firstCommonHold());

    found.ifPresent(
        met -> {
          assertThat(naive.moveAt(met.agent(), met.time())).contains(met.region());
          assertThat(naive.moveAt(met.otherAgent(), met.time())).contains(met.otherRegion());
          assertThat(met.isSwap() && !shared.containsAll(Set.of(met.region(), met.otherRegion())))
              .isFalse();
        });
  }

  @Property(seed = "5")
  void periodicStaysFirstMeetWhereCountingSaysSo(@ForAll long seed) {
    Random random = new Random(seed);
    int start = random.nextInt(99);
    int period = 1 + random.nextInt(99);
    int otherStart = random.nextInt(99);
    int otherPeriod = 3 + random.nextInt(99);
    int length = 1 + random.nextInt(3);
    BigInteger counted =
        IntStream.range(0, 300)
            .map(turn -> start + turn * period)
            .filter(time -> time >= otherStart && (time - otherStart) % otherPeriod < length)
            .mapToObj(BigInteger::valueOf)
            .findFirst()
            .orElse(null);
    assertThat(stay(start, 1, period).firstArrivalDuring(stay(otherStart, length, otherPeriod)))
        .isEqualTo(counted);
  }

  private static Stay stay(int start, int length, int period) {
    return new Stay(
        0, BigInteger.valueOf(start), BigInteger.valueOf(length), BigInteger.valueOf(period));
  }
}
