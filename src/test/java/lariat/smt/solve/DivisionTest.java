package lariat.smt.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lariat.Lariat;
import lariat.Prover;
import lariat.RandomPlanted;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.instance.Instance;
import lariat.instance.Terrains;
import lariat.model.Problem;
import lariat.search.Budget;
import org.junit.jupiter.api.Test;

/** What an answer for a part means for the whole. */
class DivisionTest {
  private static final Budget BUDGET = Budget.of(Options.defaults());

  private static Division divide(Problem problem) {
    Terrains terrains = new Terrains();
    return new Division(problem, Instance.of(problem, terrains), terrains, true);
  }

  @Test
  void aRobotThatFailsAloneRefutesTheTeamAndOneThatSucceedsShowsNothing() {
    Division division =
        divide(
            Lariat.parseProblem(
                """
        workspace: {start: a, links: [[a, b, 1]], wait: 1, labels: {goal: b}}
        agents: {able: {task: F goal}, idle: {}, torn: {task: 'F[0,25] goal & G[0,25] !goal'}}
        team: G F all.goal
        """));
    List<Result> answers = new ArrayList<>();
    for (Part loner : division.loners()) {
      answers.add(division.judge(loner, Prover.AUTOMATA.solve(loner.problem()), BUDGET));
    }
    assertThat(answers).hasSize(2);
    assertThat(answers.get(0)).isNull();
    assertThat(answers.get(1))
        .isInstanceOfSatisfying(
            Result.Infeasible.class,
            proof -> assertThat(proof.argument()).endsWith("even with torn alone"));
  }

  @Test
  void everyPartOfAProblemWithAPlanHasOne() {
    int divided = 0;
    for (int seed = 0; seed < 600; seed++) {
      Problem problem =
          new RandomPlanted(seed, RandomPlanted.Size.SMALL).problem().allowingCollisions();
      Division division = divide(problem);
      divided += division.groups().isEmpty() || problem.teamTasks().isEmpty() ? 0 : 1;
      for (Part part :
          Stream.concat(division.groups().stream(), division.loners().stream()).toList()) {
        assertThat(Prover.AUTOMATA.solve(part.problem()))
            .as(() -> Lariat.toYaml(problem))
            .isInstanceOf(Result.Solved.class);
      }
    }
    assertThat(divided).isGreaterThan(10);
  }
}
