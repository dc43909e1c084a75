package lariat.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plan a day long, whose file is larger than any problem may be. */
class LongPlanTest {
  private static final String UNANSWERED =
      "agents: {r: {start: a, links: [[a, b, 1]], labels: {b: b}, task: 'X X X b'}}";

  @TempDir Path folder;

  private String problem(int robots) throws IOException {
    StringBuilder text =
        new StringBuilder(
            """
            workspace: {start: dock, wait: 1, labels: {dock: dock}}
            team: G (count(dock) < 2 -> F[0,5] true)
            agents:
            """);
    for (int i = 0; i < robots; i++) {
      text.append(
          "  r%d: {links: [[dock, hall, 30]], task: 'dock U[86000,86400] !dock'}\n".formatted(i));
    }
    return Files.writeString(folder.resolve("day.yaml"), text).toString();
  }

  @Test
  void whatSolveWritesIsCheckedShownAndKept() throws IOException {
    String problem = problem(18);
    Path result = folder.resolve("plan.json");
    Path page = folder.resolve("plan.html");
    assertThat(Run.of("solve", problem, "-o", result.toString()).exit()).isZero();
    long size = Files.size(result);
    assertThat(size).isGreaterThan(64 << 20);
    assertThat(Run.of("check", problem, result.toString()).out()).startsWith("satisfied");
    assertThat(Run.of("report", problem, result.toString(), "-o", page.toString()).exit()).isZero();
    assertThat(Files.size(page)).isLessThan(2 << 20);
    assertThat(giveUpInto(result).err()).contains("keeps its earlier result");
    assertThat(Files.size(result)).isEqualTo(size);

    Files.writeString(result, "]", StandardOpenOption.APPEND);
    assertThat(Run.of("check", problem, result.toString()).err())
        .containsPattern("plan.json:15[0-9]{5}:[12]: not valid JSON");
  }

  @Test
  void anUnknownReplacesNoFileThatItCannotRead() throws IOException {
    Path file =
        Files.writeString(folder.resolve("plan.json"), "{\"format\": 2, \"status\": \"plan\"}");
    assertThat(giveUpInto(file).err()).contains("keeps");
    assertThat(file).content().contains("\"format\": 2");
    Files.writeString(file, "");
    giveUpInto(file);
    assertThat(file).content().contains("unknown", "a greater --max-depth");
  }

  private static Run giveUpInto(Path file) {
    Run run =
        Run.withInput(
            UNANSWERED, "solve", "-", "--encoding=event", "--max-depth=1", "-o", file.toString());
    assertThat(run.exit()).as(run.out()).isEqualTo(3);
    return run;
  }
}
