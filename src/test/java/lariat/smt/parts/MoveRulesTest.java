package lariat.smt.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lariat.Lariat;
import lariat.Prover;
import lariat.Trials;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.instance.Robot;
import lariat.mitl.FormulaParser;
import lariat.model.Problem;
import lariat.smt.Constraints;
import lariat.smt.z3.Z3Constraints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Rules on single moves that random problems seldom press on: they forbid no more than they must.
 */
class MoveRulesTest {
  @ParameterizedTest
  @EnumSource(names = {"TICK", "EVENT"})
  void aLaneThatOneRobotMayCrossEachWayForbidsOnlyTheSwap(Prover prover) {
    Problem team =
        Lariat.parseProblem(
            """
      agents:
        r:
          start: [a, c]
          edges: [[a, b, 1], [a, d, 1], [c, b, 1], [c, d, 1], [b, e, 1], [d, e, 1], [e, e, 1]]
          labels: {before: a, after: b}
        s:
          start: [b, f]
          edges: [[b, a, 1], [b, g, 1], [f, a, 1], [f, g, 1], [a, h, 1], [g, h, 1], [h, h, 1]]
          labels: {before: b, after: a}
      collisions: avoid
      """);
    for (int denied = 0; denied < 16; denied++) {
      Object[] signs = new Object[4];
      for (int i = 0; i < signs.length; i++) {
        signs[i] = (denied >> i & 1) == 0 ? "" : "!";
      }
      // The disjunction keeps the atoms from narrowing the robots' maps beforehand.
      String task =
          "(%sr.before & %ss.before & X (%sr.after & %ss.after)) | (r.after & s.after)"
              .formatted(signs);
      assertThat(prover.solve(team.withTeamTasks(List.of(FormulaParser.parse(task)))))
          .as(task)
          .isInstanceOf(denied == 0 ? Result.Infeasible.class : Result.Solved.class);
    }
  }

  /** Only plug-ins use these parts. */
  @Test
  void anEncodingMayFixARunAndWhereItsLoopStarts() {
    Instance instance = Instance.of(Trials.line("1", "F goal"));
    Robot robot = instance.robots().get(0);
    Arrivals fixed = Arrivals.along(new int[] {0, 1, 2, 2}, robot);
    assertThat(fixed.size()).isEqualTo(4);
    Arrivals slow =
        Arrivals.within((region, tick) -> region < tick || tick == 0, instance, robot, 3, () -> {});
    assertThat(slow.at(2)).containsExactly(0, 1);
    try (Z3Constraints constraints = new Z3Constraints(Budget.of(Options.defaults()), false)) {
      Loop loop = Loop.from(2, constraints, instance, 3);
      assertThat(List.of(loop.startsAt(1), loop.startsAt(2), loop.settled()))
          .containsExactly(Constraints.FALSE, Constraints.TRUE, Constraints.FALSE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tick", "event"})
  void standingDependsOnHowASlowMoveEnds(String encoding) {
    Options options = Options.defaults().withEncoding(encoding).withMaxDepth(20);
    Problem team =
        Lariat.parseProblem(
            """
      agents:
        r: {start: [a, b], edges: [[a, b, 4], [b, b, 4], [b, c, 4], [c, b, 4]], labels: {p: [a, b], q: c}}
        s: {start: d, edges: [[d, d, 1]]}
      """);
    for (String task :
        List.of(
            "F[1,1] r@p",
            "G r@p",
            "F[1,1] r@p & F[4,4] r.q",
            "F[1,1] r@p & G F r.q",
            "F[1,1] !r@p & G !r.q",
            "G[1,3] !r@p & F[5,5] r@p",
            "G F (r.p & !r@p) & G !r.q")) {
      Problem problem = team.withTeamTasks(List.of(FormulaParser.parse(task)));
      assertThat(new Lariat().solve(problem, options) instanceof Result.Solved)
          .as(task)
          .isEqualTo(Prover.AUTOMATA.solve(problem) instanceof Result.Solved);
    }
  }
}
