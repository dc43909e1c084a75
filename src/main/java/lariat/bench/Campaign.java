package lariat.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import lariat.InputException;
import lariat.LariatException;
import lariat.bench.rows.Column;
import lariat.bench.rows.Journal;
import lariat.bench.rows.Row;
import lariat.bench.rows.Verdict;
import lariat.io.ProblemReader;
import lariat.model.Problem;

/** Every solver on every case, some number of times. */
public final class Campaign {
  private static final List<Column> CONDITIONS =
      List.of(Column.DIGEST, Column.TIMEOUT_SECONDS, Column.MEMORY_MB);

  /** A run, with the cells of its row that are known beforehand. */
  private record PendingRun(Path file, Solver solver, Row heading) {}

  private final Map<List<String>, PendingRun> pending = new LinkedHashMap<>();
  private final Limits limits;

  public Campaign(List<Case> cases, List<Solver> solvers, int repeats, Limits limits) {
    this.limits = limits;
    for (Case problem : cases) {
      Row shared =
          Row.EMPTY
              .with(Column.PROBLEM, problem.file())
              .with(Column.EXPECTED, problem.expected())
              .with(Column.DIGEST, problem.digest())
              .with(Column.TIMEOUT_SECONDS, limits.time())
              .with(Column.MEMORY_MB, limits.megabytes());
      for (int run = 1; run <= repeats; run++) {
        for (Solver solver : solvers) {
          Row heading =
              shared
                  .with(Column.ENGINE, solver.engine())
                  .with(Column.ENCODING, solver.encoding())
                  .with(Column.RUN, run);
          pending.put(heading.key(), new PendingRun(problem.file(), solver, heading));
        }
      }
    }
  }

  /**
   * Strikes off the runs that a file already has, and returns its rows with today's expected
   * verdicts.
   *
   * @throws InputException if such a run had other limits or another version of its problem
   */
  public List<Row> resume(Path file) {
    Map<String, Row> headings = new HashMap<>();
    pending.values().forEach(job -> headings.put(job.heading.problem(), job.heading));
    List<Row> rows = new ArrayList<>();
    for (Row row : Journal.earlier(file)) {
      Row heading = headings.getOrDefault(row.problem(), row);
      for (Column condition : CONDITIONS) {
        if (!row.text(condition).equals(heading.text(condition))) {
          throw new InputException(
              file
                  + ": cannot resume, since "
                  + row.problem()
                  + " was run with "
                  + condition
                  + " "
                  + row.text(condition)
                  + " and now has "
                  + heading.text(condition)
                  + "; name a new file");
        }
      }
      pending.remove(row.key());
      rows.add(row.with(Column.EXPECTED, heading.text(Column.EXPECTED)));
    }
    return rows;
  }

  public int remaining() {
    return pending.size();
  }

  /**
   * Makes the remaining runs, one at a time.
   *
   * @param command the command line to record
   * @param starting hears of each run's problem and solver
   * @param finished takes each row
   * @throws java.util.concurrent.CancellationException if this process is being ended
   */
  public void run(String command, BiConsumer<String, String> starting, Consumer<Row> finished)
      throws InterruptedException {
    Row origin = Row.EMPTY.with(Column.MACHINE, Machine.describe()).with(Column.COMMAND, command);
    try (Supervisor supervisor = new Supervisor()) {
      for (PendingRun job : pending.values()) {
        starting.accept(job.heading.problem(), job.heading.solver());
        finished.accept(job.heading.with(origin).with(run(job, supervisor)));
      }
    } catch (IOException e) {
      throw new LariatException("cannot run a child process: " + e.getMessage(), e);
    }
  }

  private Row run(PendingRun job, Supervisor supervisor) throws IOException, InterruptedException {
    try {
      Problem problem;
      try {
        problem = ProblemReader.read(job.file);
      } catch (InputException bad) {
        return error(bad);
      }
      return job.solver
          .run(job.file, problem, limits, supervisor)
          .with(Column.AGENTS, problem.agents().size());
    } catch (OutOfMemoryError tooLarge) {
      return Row.of(Verdict.MEMOUT, "bench itself ran out of memory on this problem");
    }
  }

  static Row error(InputException bad) {
    return Row.of(Verdict.ERROR, String.valueOf(bad.getMessage()).lines().findFirst().orElse(""));
  }
}
