package lariat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lariat.check.Checker;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.mitl.FormulaParser;
import lariat.mitl.Rational;
import lariat.model.Agent;
import lariat.model.Graph;
import lariat.model.GraphBuilder;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.model.Visit;
import lariat.model.Wts;
import org.junit.jupiter.api.Test;

class ResultTextTest {
  private static String text(int agents, boolean inFull, int loop, String... regions)
      throws IOException {
    List<Visit> visits =
        IntStream.range(0, regions.length)
            .mapToObj(i -> new Visit(regions[i], Rational.of(i)))
            .toList();
    GraphBuilder graph = Graph.builder();
    for (int i = 0; i < regions.length; i++) {
      graph.edge(regions[i], regions[i + 1 < regions.length ? i + 1 : i + 1 - loop], Rational.ONE);
    }
    Wts wts =
        new Wts(
            graph.build(),
            List.of("a"),
            Map.of("home", Set.of("a"), "desk", Set.of("b"), "unnamed", Set.of("c")));
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    List<Agent> team = new ArrayList<>();
    for (int i = 0; i < agents; i++) {
      int turn = regions.length - loop;
      runs.put(
          "r" + i,
          new TimedRun(
              visits.subList(0, turn), visits.subList(turn, regions.length), Rational.of(loop)));
      team.add(
          new Agent(
              "r" + i, wts, List.of(FormulaParser.parse("home & F[0," + (200 - i) + "] desk"))));
    }
    Problem problem = Problem.of(team);
    Plan plan = new Plan(runs);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), out, out, false, false, Map.of("COLUMNS", "50"));
    new ResultText(terminal, inFull)
        .write(
            problem,
            new Result.Solved(plan, Statistics.of("smt", null)),
            Checker.measure(problem, plan, () -> {}).tasks());
    terminal.out().flush();
    return out.toString(UTF_8);
  }

  private static String words(String text) {
    return text.replaceAll("\\s+", " ");
  }

  @Test
  void foldsWaitsAndWrapsBetweenStops() throws IOException {
    assertThat(text(1, false, 1, "a", "b", "b", "b", "c", "d", "e", "f"))
        .isEqualTo(
            """
        plan: found and checked (smt)

        summary
          travel     5
          tightest   r0: home & F[0,200] desk is met at 1,
                     with 199 to spare
          r0         travel 5: home @0 → desk @1

        r0
          route      a @0 → b @1..3 → c @4 → d @5 → e @6
                     → f @7
          loop       waits in f from 7 on (period 1)
          task       home & F[0,200] desk
          met        at 1, with 199 to spare: desk holds
                     at 1
        """);
  }

  @Test
  void aLargeTeamGetsTheSummaryAloneUnlessAsked() throws IOException {
    String summary = words(text(100, false, 1, "a", "b", "c"));
    assertThat(summary)
        .contains(
            "travel 200 in all tightest r99: home & F[0,101] desk is met at 1, with 100 to spare",
            "r95: home",
            "r99 travel 2: home @0 → desk @1",
            "--routes")
        .doesNotContain("r94: home", "c @2");
    assertThat(words(text(100, true, 1, "a", "b", "c")))
        .contains("r99 travel 2", "r99 route a @0 → b @1 → c @2")
        .doesNotContain("--routes");
  }

  @Test
  void theSummaryTellsWhatRepeatsAndFoldsManyReturns() throws IOException {
    assertThat(words(text(1, false, 2, "a", "c", "b")))
        .contains("travel 3: home @0 → every 2: desk @2 r0");
    assertThat(words(text(1, false, 1, ("a b ".repeat(10) + "c").split(" "))))
        .contains("home @0 → desk @1 → desk @19 (17 returns not shown)");
  }
}
