package lariat.bench;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import lariat.InputException;
import lariat.bench.rows.Column;
import lariat.bench.rows.Row;
import lariat.bench.rows.Verdict;
import lariat.check.CheckReport;
import lariat.check.Checker;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.io.ResultReader;
import lariat.model.Plan;
import lariat.model.Problem;

/**
 * One of Lariat's engines, run as {@code lariat solve} in a JVM started just like this one.
 *
 * @param main the command line's main class
 * @param flags more arguments for {@code solve}
 */
public record OwnSolver(String engine, String encoding, Class<?> main, List<String> flags)
    implements Solver {
  /** The child keeps its own time limit, and is stopped only if it overruns by this much. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  private static final Set<Integer> ANSWERING_EXITS = Set.of(0, 1, 3);

  /** Begins the note of a run in which one encoding failed and another answered. */
  public static final String WARNING = "lariat: warning: ";

  private static final String UNKNOWN_NAME = "lariat: there is no e";

  @Override
  public Row run(Path file, Problem problem, Limits limits, Supervisor supervisor)
      throws IOException, InterruptedException {
    Supervisor.Exit exit =
        supervisor.run(command(file, limits), "", limits.withTime(limits.time().plus(GRACE)));
    if (exit.complaint().contains(UNKNOWN_NAME)) {
      throw new InputException(exit.complaint());
    }
    if (exit.exceeded() != null
        || !ANSWERING_EXITS.contains(exit.code())
        || exit.output().isEmpty()) {
      return exit.failure();
    }
    Result result;
    try {
      result =
          ResultReader.read(exit.output().getBytes(StandardCharsets.UTF_8), "the result").result();
    } catch (InputException unreadable) {
      return exit.figures().with(Campaign.error(unreadable));
    }
    Statistics statistics = result.statistics();
    Long millis = statistics.figures().get(Statistics.SOLVE_MILLIS);
    Row row =
        exit.figures()
            .with(Column.SOLVE_SECONDS, millis == null ? null : Duration.ofMillis(millis))
            .with(Column.DEPTH, statistics.figures().get(Statistics.DEPTH))
            .with(Column.STATES, statistics.figures().get(Statistics.STATES));
    if (result instanceof Result.Unknown unknown) {
      Verdict verdict =
          unknown.reason().contains("memory")
              ? Verdict.MEMOUT
              : exit.wall().compareTo(limits.time()) >= 0 ? Verdict.TIMEOUT : Verdict.UNKNOWN;
      return row.with(Row.of(verdict, unknown.reason()));
    }
    String winner = Objects.requireNonNullElse(statistics.encoding(), statistics.engine());
    return row.with(Column.WINNER, winner.equals(engine) ? null : winner)
        .with(
            result instanceof Result.Solved solved
                ? check(problem, solved.plan())
                : Row.of(Verdict.INFEASIBLE, ""))
        .with(Row.EMPTY.with(Column.NOTE, warning(exit)));
  }

  /** An encoding's fault must not go unseen because another one answered. */
  private static String warning(Supervisor.Exit exit) {
    int start = exit.complaint().indexOf(WARNING);
    return start < 0 ? "" : exit.complaint().substring(start);
  }

  /** The child's word is not taken: the plan is checked again as it was written. */
  private static Row check(Problem problem, Plan plan) {
    CheckReport report = Checker.check(problem, plan);
    Row row =
        switch (report.outcome()) {
          case SATISFIED -> Row.of(Verdict.PLAN, "");
          case VIOLATED -> Row.of(Verdict.INVALID, report.summary());
          case UNDECIDED -> Row.of(Verdict.UNKNOWN, report.summary());
        };
    return row.with(Column.TRAVEL, plan.travel())
        .with(
            Column.PLAN_LENGTH,
            plan.runs().values().stream()
                .mapToLong(run -> run.prefix().size() + run.loop().size())
                .sum());
  }

  private List<String> command(Path file, Limits limits) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Without these, the machine's size would set a lower limit than the campaign's.
    command.add("-Xmx" + limits.megabytes() + "m");
    command.add("-Dlariat.z3.memory=" + limits.megabytes());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.removeIf(flag -> flag.startsWith("-Dlariat.launcher="));
    String classPath = System.getProperty("java.class.path");
    boolean oneJar = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
    command.addAll(oneJar ? List.of("-jar", classPath) : List.of("-cp", classPath, main.getName()));
    command.addAll(
        List.of(
            "solve",
            "--format=json",
            "--engine=" + engine,
            "--timeout=" + BigDecimal.valueOf(limits.time().toMillis(), 3)));
    if (!encoding.isEmpty()) {
      command.add("--encoding=" + encoding);
    }
    command.addAll(flags);
    command.addAll(List.of("--", file.toString()));
    return command;
  }
}
