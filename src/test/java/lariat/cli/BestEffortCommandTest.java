package lariat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import lariat.engine.Concessions;
import lariat.io.ResultFile;
import lariat.io.ResultReader;
import lariat.mitl.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code solve} where orders cannot all be served, as a user sees it. */
class BestEffortCommandTest {
  private static final String CORNERS = "src/test/resources/cases/orders/";
  private static final String LINE =
      """
      parameters: {T: 90}
      agents:
        r1: {start: dock, wait: 1, links: [[dock, a, 5], [a, b, 10]], labels: {end: b}, task: '%s'}
      orders: {%s}
      """;

  @TempDir Path folder;

  private static ResultFile read(Run run) {
    return ResultReader.read(run.out().getBytes(UTF_8), "output");
  }

  private static Run solve(String task, String orders, String flags) {
    return Run.withInput(
        LINE.formatted(task, orders), ("solve - --best-effort " + flags).split(" "));
  }

  @Test
  void aLateOrderIsListedAndOnlyAForgivingCheckPassesIt() {
    String problem = CORNERS + "one-impossible.yaml";
    Path result = folder.resolve("result.json");
    Run run = Run.of("solve", problem, "--best-effort", "-o", result.toString());
    assertThat(run.exit()).isZero();
    assertThat(run.words()).contains("no plan gives up less priority late o2 by 8");
    assertThat(ResultReader.read(result).concessions())
        .isEqualTo(new Concessions(Map.of("o2", Rational.of(8)), Map.of(), true));
    assertThat(Run.of("check", problem, result.toString()).exit()).isEqualTo(1);
    assertThat(Run.of("check", problem, result.toString(), "--best-effort").exit()).isZero();
  }

  @Test
  void aDroppedOrderHasItsReasonInTheResultAndOnThePage() throws IOException {
    Path page = folder.resolve("page.html");
    Run run =
        Run.of(
            "solve",
            CORNERS + "too-heavy.yaml",
            "--best-effort",
            "--format",
            "json",
            "--report",
            page.toString());
    String reason = "its load is 3, and no robot carries more than 2";
    assertThat(run.words()).contains("\"dropped\": [ { \"order\": \"o2\", \"reason\": \"" + reason);
    assertThat(read(run).concessions())
        .isEqualTo(new Concessions(Map.of(), Map.of("o2", reason), true));
    assertThat(Files.readString(page)).contains(reason);
  }

  @Test
  void aConflictNamesAnOrder() {
    Run run = Run.of("solve", CORNERS + "one-impossible.yaml", "--explain", "--format", "json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.words()).contains("\"conflict\": [ { \"order\": \"o2\", \"hint\"");
    assertThat(read(run).conflict())
        .extracting(ResultFile.ConflictMember::order)
        .containsExactly("o2");
  }

  /** With p first T could be 1, but o would then be later than 15. */
  @Test
  void minimizingAndImprovingMakeNoOrderLater() {
    Run run =
        solve(
            "true",
            "o: {from: b, due: 9}, p: {from: dock, release: 1, due: T}",
            "--minimize T --improve 0.2 --format json");
    assertThat(read(run).parameters()).containsEntry("T", Rational.of(30));
    assertThat(run.words()).contains("\"late\": { \"o\": \"6\" }");
  }

  @Test
  void aDueThatIsMissedIsNotMinimized() {
    assertThat(solve("true", "o: {from: b, release: 99, due: T}", "--minimize T").words())
        .contains("T stays at 90, since a smaller value would make o later still");
    assertThat(solve("true", "o: {from: a, to: b, load: 2, due: T}", "--minimize T").words())
        .contains("T stays at 90, since only dropped orders use it");
  }

  @Test
  void tasksWithNoPlanAreExplained() {
    Run run = solve("F[0,9] end", "o: {from: b, due: 9}", "--explain");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.words()).contains("even alone r1 F[0,9] end");
  }
}
