package lariat.space;

import static org.assertj.core.api.Assertions.assertThat;

import lariat.Lariat;
import lariat.model.Problem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReachableTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void cutsWhatNobodyReachesAndKeepsTheRuleOnCollisions(boolean avoids) {
    Problem avoiding =
        Lariat.parseProblem(
            """
      workspace: {links: [[a, b, 1], [far, away, 0.001]], wait: 1, labels: {goal: [b, far]}}
      agents: {r: {start: a, task: F goal}, s: {start: b}}
      collisions: avoid
      """);
    Problem part = Reachable.part(avoids ? avoiding : avoiding.allowingCollisions());
    assertThat(part.avoidsCollisions()).isEqualTo(avoids);
    assertThat(part.agents().get(0).wts().graph().size()).isEqualTo(2);
    assertThat(part.agents().get(0).wts().labels().get("goal")).containsExactly("b");
  }
}
