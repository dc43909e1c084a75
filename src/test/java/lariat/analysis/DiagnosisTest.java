package lariat.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import lariat.Lariat;
import lariat.bench.generate.Family;
import lariat.engine.Explanation;
import lariat.engine.Options;
import lariat.mitl.FormulaParser;
import lariat.model.Agent;
import lariat.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
  @ParameterizedTest
  @ValueSource(strings = {"smt", "automata"})
  void oneAgentOfALargeTeamIsBlamed(String engine) {
    Problem team = Lariat.parseProblem(Family.PATROL.generate(12, 12, 1));
    List<Agent> agents = new ArrayList<>(team.agents());
    Agent last = agents.remove(11);
    agents.add(
        last.withTasks(List.of(FormulaParser.parse("F home & F[0,25] post & G[0,25] !post"))));
    Explanation explanation =
        new Lariat().explain(team.withAgents(agents), Options.defaults().withEngine(engine));
    assertThat(explanation.conflict())
        .extracting(member -> member.owner() + ": " + member.formula())
        .containsExactly(last.name() + ": F[0,25] post", last.name() + ": G[0,25] !post");
    assertThat(explanation.minimal()).isTrue();
  }

  @Test
  void aJobForAnyOfManyGetsOneHintForEachOfItsDeadlines() {
    StringBuilder text =
        new StringBuilder(
            "workspace: {wait: 1, start: a, links: [[a, b, 9]], labels: {b: b}}\nagents:\n");
    StringJoiner job = new StringJoiner(" | ", "team: ", "\n");
    for (int robot = 1; robot <= 8; robot++) {
      text.append("  r" + robot + ": {}\n");
      job.add("F[0,5] r" + robot + "@b");
    }
    Explanation explanation =
        new Lariat().explain(Lariat.parseProblem(text.toString() + job), Options.defaults());
    assertThat(explanation.conflict())
        .singleElement()
        .satisfies(
            member ->
                assertThat(member.hints())
                    .singleElement()
                    .asString()
                    .endsWith("the earliest is 9"));
  }
}
