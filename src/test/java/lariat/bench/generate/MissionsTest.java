package lariat.bench.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lariat.Lariat;
import lariat.check.CheckReport;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.io.ProblemReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissionsTest {
  @TempDir Path folder;

  @Test
  void thePlantedRunsMeetTheMission() {
    for (int seed = 0; seed < 300; seed++) {
      CheckReport report = Planted.mission(1 + seed % 9, 7 + seed % 4, seed).check();
      assertThat(report.satisfied()).as("seed %d: %s", seed, report.summary()).isTrue();
    }
  }

  /** A plan that the checker rejects makes the solve throw. Depth, not time, ends each search. */
  @Test
  void legSolvesNearlyAllMissions() throws IOException {
    int solved = 0;
    for (int seed = 0; seed < 60; seed++) {
      String text = Family.MISSION.generate(2 + seed % 7, 12, seed);
      Result result =
          new Lariat()
              .solve(
                  ProblemReader.read(Files.writeString(folder.resolve("m.yaml"), text, UTF_8)),
                  Options.defaults().withEncoding("leg").withMaxDepth(4));
      assertThat(result).as(text).isNotInstanceOf(Result.Infeasible.class);
      solved += result instanceof Result.Solved ? 1 : 0;
    }
    assertThat(solved).isGreaterThanOrEqualTo(57);
  }
}
