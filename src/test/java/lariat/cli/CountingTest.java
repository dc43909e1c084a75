package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts and {@code @} through the commands, and the manual's recipes. */
class CountingTest {
  private static final String SITE =
      """
      workspace:
        start: dock
        links: [[dock, lift, 1], [lift, hall, 2], [hall, pick, 1], [hall, drop, 4]]
        wait: 1
        labels: {dock: dock, lift: lift, hall: hall, pick: pick, drop: drop}
      agents:
        r1: {task: %s}
        r2: {}
        r3: {speed: 2}
      team: %s
      """;

  @TempDir Path folder;

  private static Run run(String task, String team, String... command) {
    return Run.withInput(SITE.formatted(task, team), command);
  }

  /** Each recipe has a plan with something that it allows, and none with what it is to forbid. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      Stay for a time; G[7,inf) !r1.hall | G[9,inf) r1.drop; G (r1@hall -> F[0,2] r1.pick) & G (r1.pick -> G r1.pick) & G !r1.drop & F[0,5] r1.pick
      One at a time; F[0,9] all.hall; F (r1.lift & r2.lift)
      At least k; G !r1.hall; G !r1.hall & G !r2.hall
      Whoever can; G !r1.pick & G !r3.pick; G[5,8] !any@pick
      In this order; F[0,9] r1.drop; F[0,8] r1.drop
      Every so often; F r1.pick; F r1.drop
      Hand over; F[0,9] r2.drop; G[5,inf) !r2@hall
      """)
  void eachRecipeMeansWhatItSays(String name, String allowed, String forbidden) throws IOException {
    String[] row =
        Files.readAllLines(Path.of("docs/formulas.md")).stream()
            .filter(line -> line.startsWith("| " + name))
            .findFirst()
            .orElseThrow()
            .split("\\s*\\|\\s*");
    String recipe = row[3].replace("`", "");
    boolean own = row[2].equals("`task`");
    for (String more : List.of(allowed, forbidden)) {
      String team = "['" + (own ? "true" : recipe) + "', '" + more + "']";
      Run run = run("'" + (own ? recipe : "true") + "'", team, "solve", "-");
      assertThat(run.exit()).as(run.toString()).isEqualTo(more.equals(allowed) ? 0 : 1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      F count(lift) < 2; true; 7:16; belongs in 'team'
      F r1@lift; true; 7:16; so write lift
      true; G count(lift) <= 1.5; 10:24; whole number
      true; G count(lift) <= -1; 10:24; whole number
      true; G count(lift) <= T; 10:24; whole number
      true; G count(lift); 10:20; needs one of
      true; G count(lift) => 1; 10:21; needs one of
      true; G count(lift & hall) < 2; 10:20; one label
      true; G count(@lft) < 2; 10:9; did you mean 'lift'
      true; G count(r1.lift) < 2; 10:9; bare label
      true; F r1@hall & F r9@hall; 10:21; no agent named 'r9'
      true; F any@hal; 10:9; did you mean 'hall'
      true; F @hall; 10:9; needs an agent
      true; F r1@; 10:12; a label after
      """)
  void aMisuseHasItsPlaceAndCause(String task, String team, String place, String cause) {
    Run run = run(task, team, "solve", "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(":" + place + ":", cause);
  }

  @Test
  void theCheckerNamesWhoIsCounted() {
    String plan = folder.resolve("plan.json").toString();
    assertThat(
            run("true", "'F[1,1] (r1.lift & r2.lift & r3.dock)'", "solve", "-", "-o", plan).exit())
        .isZero();
    assertThat(run("true", "G count(lift) <= 1", "check", "-", plan).words())
        .contains("'count(lift) <= 1' fails at 1 with 2 (r1, r2)");
  }

  @Test
  void aConflictNamesTheCountAndTheDeadlineThatHelps() {
    Run run =
        run(
            "true",
            "[G count(lift) <= 1, 'F[0,3] count(@hall) >= 2', F any.drop]",
            "solve",
            "-",
            "--explain");
    assertThat(run.words())
        .contains("these 2 requirements", "G count(lift) <= 1", "the earliest is 4");
  }

  @Test
  void thePageDrawsTheWindowsOfACount() throws IOException {
    Path page = folder.resolve("plan.html");
    String team = "['G F[0,9] count(@hall) >= 2', G F count(hall) = 0]";
    assertThat(run("true", team, "solve", "-", "--report", page.toString()).exit()).isZero();
    assertThat(Files.readString(page)).contains("count(@hall) &gt;= 2", "to spare");
  }

  @Test
  void aCountCostsRobotsTimesBound() {
    StringBuilder text =
        new StringBuilder(
            "workspace: {links: [[a, b, 1]], wait: 1, start: a, labels: {b: b}}\nteam: F count(b) = 20\nagents:\n");
    IntStream.range(0, 40).forEach(robot -> text.append("  r").append(robot).append(": {}\n"));
    for (String encoding : List.of("tick", "event")) {
      Run run =
          Run.withInput(
              text.toString(), "export", "-", "--to=smt2", "--depth=3", "--encoding=" + encoding);
      assertThat(run.out().lines().filter(line -> line.startsWith("(declare")).count())
          .isBetween(40L, 3 * 4 * 40 * 20L);
    }
  }
}
