package lariat.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import lariat.InputException;
import lariat.Lariat;
import lariat.check.Checker;
import lariat.check.TaskVerdict;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.io.OutputFile;
import lariat.io.ResultFile;
import lariat.io.ResultWriter;
import lariat.model.Problem;
import lariat.search.Stopped;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lariat solve}. */
@Command(
    description = "Find a plan, or prove that there is none.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lariat solve benchmarks/paper/meeting.yaml",
      "  lariat solve benchmarks/paper/meeting.yaml --set T=8 -o plan.json",
      "  lariat solve problem.yaml --encoding event --timeout 10 --verbose"
    })
final class SolveCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final ProblemArgument problemArgument = new ProblemArgument();
  @Mixin private final SearchOptions search = new SearchOptions();

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "How to print the result (default: text).")
  private Format format = Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "RESULT.json",
      description = "Also write the result to this file, as JSON.")
  private @Nullable Path output;

  @Option(
      names = {"-v", "--verbose"},
      description =
          "Print each step of the search with its sizes and times, and every route in full.")
  private boolean verbose;

  @Mixin final HelpOption help = new HelpOption();

  private volatile @Nullable Problem problem;

  SolveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws Exception {
    if (output != null && UserFiles.isStandard(output)) {
      output = null;
      format = Format.JSON;
    }
    if (output != null) {
      UserFiles.requireSafeOutput(output, problemArgument.file);
    }
    Options options = search.options();
    try (Watchdog watchdog = new Watchdog(terminal, options.timeout())) {
      ResultFile answer =
          ResultFile.of(answer(options, watchdog)).withParameters(problemArgument.overrides);
      deliver(answer, watchdog);
      return ExitCode.of(answer.result());
    }
  }

  private Result answer(Options options, Watchdog watchdog) throws Exception {
    ProgressLine progress = new ProgressLine(terminal, verbose);
    try {
      return watchdog.run(() -> solve(options.withListener(progress), watchdog), progress::redraw);
    } catch (Stopped stopped) {
      String phase = problem == null ? "while reading the problem" : progress.status();
      return new Result.Unknown(
          stopped.reason() + (phase.isEmpty() ? "" : " (" + phase + ")"),
          Statistics.of(options.engine(), null)
              .with(Statistics.SOLVE_MILLIS, terminal.elapsed().toMillis()));
    } finally {
      progress.end();
    }
  }

  private Result solve(Options options, Watchdog watchdog) {
    Problem read = problemArgument.read(terminal, Map.of());
    problem = read;
    try {
      return new Lariat()
          .solve(
              read,
              options.withTimeout(watchdog.remaining()).withCancellation(watchdog.cancellation()));
    } catch (IllegalArgumentException unknownName) {
      throw new InputException("lariat: " + unknownName.getMessage(), unknownName);
    }
  }

  /** A fault in writing the file does not keep the answer from standard output, nor the reverse. */
  private void deliver(ResultFile answer, Watchdog watchdog) throws Exception {
    boolean abandoned =
        watchdog.cancellation().isCancelled() && answer.result() instanceof Result.Unknown;
    try {
      if (output != null && !abandoned) {
        OutputFile.write(output, ResultWriter.toJson(answer));
      }
    } finally {
      if (format == Format.JSON) {
        terminal.out().write(ResultWriter.toJson(answer));
      } else {
        new ResultText(terminal, verbose)
            .write(answer.result(), verdicts(answer.result(), watchdog));
      }
      terminal.out().flush();
    }
  }

  /**
   * When each task is met. The plan has passed already, so it is shown without them if time is up.
   */
  private List<TaskVerdict> verdicts(Result result, Watchdog watchdog) throws Exception {
    try {
      return result instanceof Result.Solved solved
          ? watchdog.run(
              () -> Checker.check(requireNonNull(problem), solved.plan()).tasks(), () -> {})
          : List.of();
    } catch (Stopped stopped) {
      return List.of();
    }
  }
}
