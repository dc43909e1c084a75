package lariat.io;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionCensusTest {
  private static void requireAtMostThree(String agents) {
    RegionCensus.require(
        SourceText.decode(Samples.utf8("agents: {" + agents + "}\n"), "p.yaml"), 3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r: {links: [[a, b, 1], [c, d, 1]]}",
        "r: {Edges: [[a, b, 1]], links: [[b, c, 1]], regions: [d]}"
      })
  void refusesTheFirstRegionTooMany(String agents) {
    int column = "agents: {".length() + agents.lastIndexOf('d') + 1;
    assertThatThrownBy(() -> requireAtMostThree(agents))
        .hasMessageStartingWith("p.yaml:1:" + column + ": " + GridRows.REGION_LIMIT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "r: {links: [[a, b, 1], [b, c, 2], [c, a, 3]]}",
        "r: {links: [[a, b, 1]]}, s: {links: [[c, d, 1]]}",
        "r: {links: [[[0, 1], [2, 3], 4]], regions: [[5, 6], [7, 8]]}",
        "r: {start: links, task: [a, b, c, d, e]}",
        "r: {links: [[a, b, 1], [b, c, 2"
      })
  void countsOnlyOneAgentsDistinctNames(String agents) {
    assertThatCode(() -> requireAtMostThree(agents)).doesNotThrowAnyException();
  }
}
