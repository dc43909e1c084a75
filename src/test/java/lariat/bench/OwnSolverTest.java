package lariat.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import lariat.bench.rows.Row;
import lariat.bench.rows.Verdict;
import lariat.io.ProblemReader;
import org.junit.jupiter.api.Test;

class OwnSolverTest {
  /** Stands in for the command line, and claims a plan that has no runs of the problem's agents. */
  static final class Liar {
    public static void main(String[] args) {
      System.out.println(
          """
          {"status": "plan", "agents": {"r1": {"prefix": [], "loop": [{"region": "nowhere", "time": "0"}], "period": "1"}}}""");
    }
  }

  @Test
  void aChildsPlanIsCheckedAgain() throws Exception {
    Path file = Path.of("benchmarks/paper/meeting.yaml");
    try (Supervisor supervisor = new Supervisor()) {
      Row row =
          new OwnSolver("smt", "auto", Liar.class, List.of())
              .run(
                  file,
                  ProblemReader.read(file),
                  new Limits(Duration.ofSeconds(60), 1000),
                  supervisor);
      assertThat(row.verdict()).isEqualTo(Verdict.INVALID);
    }
  }
}
