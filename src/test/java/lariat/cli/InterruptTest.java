package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Ctrl-C, which the launcher passes on as SIGTERM, to a JVM of its own. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InterruptTest {
  @TempDir Path folder;

  /** The signal comes once standard error has shown the cue. */
  private Run interruptedAt(String cue, String... args) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(args));
    Path out = folder.resolve("out");
    Process process = new ProcessBuilder(command).redirectOutput(out.toFile()).start();
    try (BufferedReader err = process.errorReader()) {
      assertThat(err.lines().anyMatch(line -> line.contains(cue))).isTrue();
      process.toHandle().destroy();
      String rest = err.lines().collect(Collectors.joining("\n"));
      return new Run(process.waitFor(), Files.readString(out), rest);
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void theBestPlanSoFarIsPrintedSavedAndDrawn() throws Exception {
    String problem = "benchmarks/missions/mission-8-14.yaml";
    String result = folder.resolve("plan.json").toString();
    Path page = folder.resolve("plan.html");
    Run run =
        interruptedAt(
            "a plan with travel",
            "solve",
            problem,
            "--improve=60",
            "-o",
            result,
            "--report=" + page);
    assertThat(run.exit()).isEqualTo(143);
    assertThat(run.out()).startsWith("plan").contains("is the least that was found");
    assertThat(Run.of("check", problem, result).exit()).isZero();
    assertThat(page).content().contains("data-visits");
  }

  @Test
  void aCampaignGivesItsTally() throws Exception {
    Run run = interruptedAt("[1/", "bench", Run.PAPER, "--csv=" + folder.resolve("rows.csv"));
    assertThat(run.exit()).isEqualTo(143);
    assertThat(run.err()).contains("smt/auto: solved", "interrupted; the same command resumes");
  }
}
