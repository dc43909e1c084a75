package lariat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.TimedRun;
import lariat.model.Visit;
import org.junit.jupiter.api.Test;

class ResultTextTest {
  private static String text(int agents, String... regions) throws IOException {
    List<Visit> visits =
        IntStream.range(0, regions.length)
            .mapToObj(i -> new Visit(regions[i], Rational.of(i)))
            .toList();
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    for (int i = 0; i < agents; i++) {
      runs.put(
          "r" + i,
          new TimedRun(
              visits.subList(0, regions.length - 1),
              List.of(visits.get(regions.length - 1)),
              Rational.ONE));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), out, out, false, false, Map.of("COLUMNS", "50"));
    new ResultText(terminal, false)
        .write(new Result.Solved(new Plan(runs), Statistics.of("smt", null)), List.of());
    terminal.out().flush();
    return out.toString(UTF_8);
  }

  @Test
  void foldsWaitsAndWrapsBetweenStops() throws IOException {
    assertThat(text(1, "a", "b", "b", "b", "c", "d", "e", "f"))
        .isEqualTo(
            """
        plan: found and checked (smt)

        r0
          route      a @0 → b @1..3 → c @4 → d @5 → e @6
                     → f @7
          loop       waits in f from 7 on (period 1)
        """);
  }

  @Test
  void shortensTheRoutesOfALargeTeam() throws IOException {
    assertThat(text(100, "a", "b", "c", "d", "e", "f", "g"))
        .contains("a @0 → b @1 → (3 more) → f @5 → g @6", "--verbose");
  }
}
