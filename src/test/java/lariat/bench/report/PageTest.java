package lariat.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import lariat.bench.rows.Column;
import lariat.bench.rows.Results;
import lariat.bench.rows.Rows;
import lariat.bench.rows.Verdict;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class PageTest {
  private static final Results RESULTS =
      new Results(
          List.of(
              Rows.of("x/meet-2<script>\u0001'.yaml", "smt", Verdict.PLAN, 0)
                  .with(Column.AGENTS, 2),
              Rows.of("x/meet-2<script>\u0001'.yaml", "automata", Verdict.PLAN, 30)
                  .with(Column.AGENTS, 2),
              Rows.of("x/meet-9.yaml", "smt", Verdict.PLAN, 400).with(Column.AGENTS, 9),
              Rows.of("x/meet-9.yaml", "automata", Verdict.TIMEOUT, 10_000)
                  .with(Column.AGENTS, 9)
                  .with(Column.NOTE, "'><script>")));

  @Test
  void plotsAreWellFormedSvg() throws Exception {
    Map<String, String> plots = Plots.of(RESULTS, Column.WALL_SECONDS);
    assertThat(plots).containsOnlyKeys("wall-cactus", "wall-scatter-automata", "wall-growth-meet");
    for (String svg : plots.values()) {
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(new InputSource(new StringReader(svg)))
                  .getDocumentElement()
                  .getTagName())
          .isEqualTo("svg");
    }
    assertThat(plots.get("wall-cactus")).contains("smt/auto (2)", "automata (1)");
    assertThat(plots.get("wall-scatter-automata")).contains("diagonal: 0; SMT faster below it: 2");
  }

  @Test
  void usersTextStaysText() {
    assertThat(Page.of(RESULTS))
        .contains("meet-2&lt;script&gt;", "solved 1 of 2 (1 timeout)")
        .doesNotContain("<script", "NaN", "Infinity");
  }

  @Test
  void aShardWithoutProblemsHasAPage() {
    assertThat(Page.of(new Results(List.of())))
        .contains("0 runs on 0 problems")
        .doesNotContain("NaN");
  }
}
