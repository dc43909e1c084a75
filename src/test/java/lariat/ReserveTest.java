package lariat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import lariat.RandomPlanted.Size;
import lariat.check.Checker;
import lariat.conformance.cases.RandomProblems;
import lariat.engine.Result;
import lariat.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every method under {@code collisions: reserve}. */
class ReserveTest {
  /** Two robots cross a centre, which takes 5 to reach and 1 to leave. */
  private static final String CROSSING =
      """
      collisions: reserve
      workspace: {wait: 1, links: [[west, centre, 5], [north, centre, 5], [centre, east, 1], [centre, south, 1]]}
      agents:
        a: {start: west, labels: {mid: centre, goal: east}, task: 'F[0,#] (mid & F[0,1] goal)'}
        b: {start: north, labels: {mid: centre, goal: south}, task: 'F[0,#] (mid & F[0,1] goal)'}
      """;

  /** Two robots change ends on one lane. */
  private static final String LANE =
      """
      collisions: reserve
      shared: [u, v]
      workspace: {wait: 1, links: [[u, v, 4]]}
      agents:
        a: {start: u, labels: {goal: v}, task: 'F[0,#] goal'}
        b: {start: v, labels: {goal: u}, task: 'F[0,#] goal'}
      """;

  /** Two robots ride a lift, which is taken from when one sets out for it. */
  private static final String LIFT =
      """
      collisions: reserve
      shared: [hall, roof]
      exclusive: [[low, high]]
      workspace: {wait: 1, links: [[hall, low, 2], [low, high, 1], [high, roof, 1]], labels: {goal: roof}}
      agents:
        a: {start: hall, task: 'F[0,#] goal'}
        b: {start: hall, task: 'F[0,#] goal'}
      """;

  /** A count goes by where robots are, so b may set out while a is still in the zone. */
  private static final String COUNTED =
      """
      collisions: reserve
      workspace: {wait: 1, links: [[p, out, 2], [far, q, 6]], labels: {zone: [p, q]}}
      team: G count(zone) <= 1
      agents:
        a: {start: p, task: 'G[0,5] zone'}
        b: {start: far, task: 'F[0,#] zone'}
      """;

  @ParameterizedTest
  @EnumSource(names = {"LEG", "TICK", "AUTOMATA"})
  void aPlanWithNoSlackIsFoundAndNoneWithLess(Prover prover) {
    List<String> texts = List.of(CROSSING, LANE, LIFT, COUNTED);
    List<Integer> deadlines = List.of(11, 8, 8, 6);
    for (int i = 0; i < texts.size(); i++) {
      assertThat(prover.solve(problem(texts.get(i), deadlines.get(i))))
          .as(texts.get(i))
          .isInstanceOf(Result.Solved.class);
      assertThat(prover.solve(problem(texts.get(i), deadlines.get(i) - 1)))
          .as(texts.get(i))
          .isInstanceOf(prover == Prover.LEG ? Result.Unknown.class : Result.Infeasible.class);
    }
  }

  @Test
  void theScheduleProofCountsTheWayIn() {
    String star = CROSSING.replace(", 1]", ", 5]").replace("F[0,1] goal", "true");
    assertThat(Prover.SCHEDULE.solve(problem(star, 14))).isInstanceOf(Result.Infeasible.class);
    assertThat(Prover.SCHEDULE.solve(problem(star, 15))).isInstanceOf(Result.Unknown.class);
  }

  @ParameterizedTest
  @EnumSource(names = {"LIVENESS", "AUTOMATA"})
  void aFullRingCannotTurn(Prover prover) {
    Problem ring =
        Lariat.parseProblem(
            """
        collisions: reserve
        workspace: {wait: 1, links: [[x, y, 3], [y, z, 3], [z, x, 3]]}
        agents: {a: {start: x, labels: {goal: z}, task: F goal}, b: {start: y}, c: {start: z}}
        """);
    assertThat(prover.solve(ring)).isInstanceOf(Result.Infeasible.class);
    assertThat(Prover.AUTOMATA.solve(ring.avoidingCollisions(ring.shared())))
        .isInstanceOf(Result.Solved.class);
  }

  @Test
  void theAutomataEngineAgreesWithTheCheckerOnPinnedRuns() {
    int kept = 0;
    for (int seed = 0; seed < 400; seed++) {
      RandomProblems random = new RandomProblems(seed * 7919L);
      Problem problem = random.reserving(random.pinned().withTeamTasks(List.of()));
      boolean holds = Checker.check(problem, RandomProblems.onlyRuns(problem)).satisfied();
      assertThat(Prover.AUTOMATA.solve(problem))
          .as(() -> Lariat.toYaml(problem))
          .isInstanceOf(holds ? Result.Solved.class : Result.Infeasible.class);
      kept += holds && problem.agents().size() > 1 ? 1 : 0;
    }
    assertThat(kept).isGreaterThan(30);
  }

  @ParameterizedTest
  @CsvSource({
    "LEG, 60, 30, 0",
    "TICK, 60, 30, 18",
    "EVENT, 40, 12, 9",
    "SCHEDULE, 60, 0, 9",
    "LIVENESS, 20, 0, 4"
  })
  void theOthersAgreeWithTheAutomataEngine(Prover prover, int problems, int plans, int proofs) {
    Trials.agrees(prover, "traffic", problems, plans, proofs);
  }

  @ParameterizedTest
  @EnumSource(names = {"SCHEDULE", "LIVENESS", "TICK", "EVENT", "LEG", "AUTOMATA"})
  void noPlantedProblemIsRefuted(Prover prover) {
    List<Problem> planted =
        IntStream.range(0, 30)
            .boxed()
            .flatMap(seed -> new RandomPlanted(seed, Size.SMALL).reserving().stream())
            .toList();
    assertThat(planted)
        .hasSizeGreaterThan(8)
        .allSatisfy(problem -> Trials.neverRefutes(prover, problem));
  }

  private static Problem problem(String text, int deadline) {
    return Lariat.parseProblem(text.replace("#", Integer.toString(deadline)));
  }
}
