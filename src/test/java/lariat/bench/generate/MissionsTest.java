package lariat.bench.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lariat.Lariat;
import lariat.check.Checker;
import lariat.check.Outcome;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.io.ProblemReader;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.TimedRun;
import lariat.model.Visit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissionsTest {
  @TempDir Path folder;

  @Test
  void thePlantedRunsMeetTheMission() throws IOException {
    for (int seed = 0; seed < 300; seed++) {
      Missions missions = new Missions(1 + seed % 9, 7 + seed % 4, new Random(seed * 7919L));
      Draft draft = new Draft();
      missions.write(draft);
      Problem problem =
          ProblemReader.read(Files.writeString(folder.resolve("m.yaml"), draft.text(), UTF_8));
      var report = Checker.check(problem, planted(missions));
      assertThat(report.faults()).as("seed %d", seed).isEmpty();
      assertThat(report.collision()).as("seed %d", seed).isEmpty();
      assertThat(report.tasks())
          .as("seed %d", seed)
          .allMatch(task -> task.outcome() == Outcome.SATISFIED);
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

  private static Plan planted(Missions missions) {
    Site site = missions.site();
    Map<String, TimedRun> runs = new LinkedHashMap<>();
    for (Walk walk : missions.walks()) {
      List<Visit> visits =
          walk.arrivals.stream()
              .map(
                  arrival ->
                      new Visit(
                          site.name(arrival.place()).replaceAll("[\\[\\] ]", ""),
                          Rational.of(arrival.time(), site.unit())))
              .toList();
      runs.put(
          "r" + (walk.robot + 1),
          new TimedRun(
              visits.subList(0, walk.loop),
              visits.subList(walk.loop, visits.size()),
              Rational.of(walk.period, site.unit())));
    }
    return new Plan(runs);
  }
}
