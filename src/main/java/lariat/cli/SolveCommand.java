package lariat.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import lariat.InputException;
import lariat.LariatException;
import lariat.analysis.Warnings;
import lariat.check.Checker;
import lariat.check.TaskVerdict;
import lariat.engine.Optimum;
import lariat.engine.Options;
import lariat.engine.Result;
import lariat.engine.Statistics;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import lariat.io.OutputFile;
import lariat.io.ResultFile;
import lariat.io.ResultReader;
import lariat.io.ResultWriter;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.state.Amnesty;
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
      "  lariat solve benchmarks/paper/meeting.yaml --minimize T",
      "  lariat solve benchmarks/missions/mission-8-14.yaml --improve 5",
      "  lariat solve benchmarks/paper/meeting-late-charger.yaml --explain",
      "  lariat solve problem.yaml --encoding event --timeout 10 --verbose"
    })
final class SolveCommand implements Callable<Integer> {
  /** A larger file is kept unread, since a long plan takes seconds to read. */
  private static final long LARGEST_UNKNOWN = 1 << 20;

  private final Terminal terminal;

  @Mixin private final ProblemArgument problemArgument = new ProblemArgument();

  @Mixin private final StateOption state = new StateOption();
  @Mixin private final SearchOptions search = new SearchOptions();
  @Mixin private final PluginOption plugins = new PluginOption();

  @Option(
      names = "--minimize",
      paramLabel = "NAME",
      description = "Find the least value of this parameter that has a plan.")
  private @Nullable String minimize;

  @Option(
      names = "--improve",
      paramLabel = "SECONDS",
      description = "Go on for this long, within the time limit, for plans with less travel.")
  private @Nullable Rational improve;

  @Option(
      names = "--explain",
      description = "If there is no plan, say which requirements conflict.")
  private boolean explain;

  @Option(
      names = "--best-effort",
      description = "Let orders be late or dropped, those of least priority first.")
  private boolean bestEffort;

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
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write a report: .html, .svg or .csv, as 'lariat report' does.")
  private @Nullable Path report;

  @Option(
      names = "--certificate",
      paramLabel = "FOLDER",
      description = "If there is no plan, write the proof here, for any SMT solver to check.")
  private @Nullable Path certificate;

  @Option(
      names = "--routes",
      description = "Print every route and task after the summary, however large the team.")
  private boolean routes;

  @Option(
      names = {"-v", "--verbose"},
      description =
          "Print each step of the search with its sizes and times, and every route in full.")
  private boolean verbose;

  @Mixin final HelpOption help = new HelpOption();

  private volatile @Nullable Problem problem;

  /** The answer to give if the search has to be abandoned. */
  private volatile @Nullable Answer soFar;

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
      UserFiles.requireSafeOutput(output, state.among(problemArgument.file));
      plugins.protectFrom(output);
    }
    ReportFile reportFile = report == null ? null : reportFile(report);
    CertificateFolder folder =
        certificate == null
            ? null
            : new CertificateFolder(
                certificate, Stream.of(output, report).filter(Objects::nonNull).toList());
    Options options = search.options(plugins.flags().isEmpty());
    Duration improving =
        improve == null ? Duration.ZERO : SearchOptions.limit("--improve", improve);
    try (Watchdog watchdog = new Watchdog(terminal, options.timeout())) {
      Answer answer = answer(options, improving, watchdog);
      ResultFile file;
      try {
        file = deliver(answer, watchdog);
      } finally {
        if (folder != null) {
          keepCertificate(answer, folder);
        }
      }
      Problem read = problem;
      if (reportFile != null && read != null && !isAbandoned(answer, watchdog)) {
        reportFile.update(read, file, terminal, watchdog);
      }
      return ExitCode.of(answer.result());
    }
  }

  /** Whatever the answer, no earlier certificate stays. */
  private void keepCertificate(Answer answer, CertificateFolder folder) {
    folder.replace(answer.certificate());
    if (answer.result() instanceof Result.Infeasible && answer.certificate().isEmpty()) {
      terminal.tell(
          "lariat: there is no certificate, since no proof that can be written in SMT-LIB was found"
              + " in the time left; the verdict stands");
    }
  }

  private ReportFile reportFile(Path path) {
    if (output != null
        && output.toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize())) {
      throw new InputException("lariat: -o and --report need different files");
    }
    return new ReportFile(path, problemArgument.file, state.among());
  }

  private static boolean isAbandoned(Answer answer, Watchdog watchdog) {
    return watchdog.cancellation().isCancelled() && answer.result() instanceof Result.Unknown;
  }

  private Answer answer(Options options, Duration improving, Watchdog watchdog) throws Exception {
    ProgressLine progress = new ProgressLine(terminal, verbose);
    Options watched = options.withListener(progress).withCancellation(watchdog.cancellation());
    try {
      return watchdog.run(
          () -> solve(watched, improving, watchdog, progress), () -> tick(progress));
    } catch (LariatException fault) {
      progress.forget(fault);
      throw fault;
    } catch (Stopped stopped) {
      Answer best = soFar;
      if (best != null) {
        return best;
      }
      String phase = problem == null ? "while reading the problem" : progress.status();
      Result unknown =
          new Result.Unknown(
              stopped.reason()
                  + (phase.isEmpty() ? "" : " (" + phase + ")")
                  + (stopped.reason().equals(Budget.TIME_IS_UP) ? "; try a longer --timeout" : ""),
              Statistics.of(options.engine(), null)
                  .with(Statistics.SOLVE_MILLIS, terminal.elapsed().toMillis()));
      return Answer.of(unknown);
    } finally {
      progress.end();
    }
  }

  private void tick(ProgressLine progress) {
    progress.redraw();
    // Later, one method may run out of memory and leave the others to go on.
    if (problem == null) {
      Heap.requireRoom();
    }
  }

  private Answer solve(
      Options options, Duration improving, Watchdog watchdog, ProgressLine progress) {
    Problem read = state.applyTo(problemArgument.read(terminal, Map.of()));
    problem = read;
    Inquiry asked =
        new Inquiry(plugins.lariat(), read, options, watchdog, progress, answer -> soFar = answer)
            .certifying(certificate != null);
    try {
      Answer first =
          bestEffort
              ? asked.bestEffort(minimize, explain, improving)
              : minimize == null ? asked.solve(explain) : asked.minimize(minimize, explain);
      return improving.isZero() ? first : asked.improve(first, improving, report != null);
    } catch (IllegalArgumentException refused) {
      throw new InputException("lariat: " + refused.getMessage(), refused);
    }
  }

  /** A fault in writing the file does not keep the answer from standard output, nor the reverse. */
  private ResultFile deliver(Answer answer, Watchdog watchdog) throws Exception {
    Map<String, Rational> values = new LinkedHashMap<>(problemArgument.overrides);
    Optimum optimum = answer.optimum();
    if (minimize != null && optimum != null && optimum.result() instanceof Result.Solved) {
      values.put(minimize, optimum.value());
      problem = requireNonNull(problem).withParameters(values);
    }
    Future<List<TaskVerdict>> times = format == Format.JSON ? null : inspect(answer, this::measure);
    List<String> warnings =
        await(
            "warnings",
            inspect(answer, (read, plan) -> Warnings.of(read, plan, () -> {})),
            watchdog);
    ResultFile file = answer.toFile(values, warnings);

    try {
      if (output != null && !isAbandoned(answer, watchdog)) {
        save(file, output, watchdog);
      }
    } finally {
      if (format == Format.JSON) {
        ResultWriter.write(file, terminal.out());
      } else {
        new ResultText(terminal, routes || verbose)
            .write(problem, answer.result(), await("tasks' times", times, watchdog));
        AnalysisText.write(new Text(terminal), problem, answer);
        AnalysisText.warnings(new Text(terminal), warnings);
      }
      terminal.out().flush();
    }
    return file;
  }

  /** The plan has passed the checker, which need not look for collisions again. */
  private List<TaskVerdict> measure(Problem read, Plan plan) {
    Problem asked = bestEffort ? Amnesty.of(read, () -> {}).problem() : read;
    asked = asked.state().isPresent() ? asked : asked.allowingCollisions();
    return Checker.measure(asked, plan, () -> {}).tasks();
  }

  /** A search that gave up does not replace the answer of one that did not. */
  private void save(ResultFile file, Path target, Watchdog watchdog) throws Exception {
    if (file.result() instanceof Result.Unknown && mayHoldAnswer(target, watchdog)) {
      terminal.tell(
          "lariat: " + target + " keeps its earlier result, since this answer is unknown");
    } else {
      OutputFile.write(target, out -> ResultWriter.write(file, out));
    }
  }

  /** A file that cannot be read may hold anything. */
  private static boolean mayHoldAnswer(Path file, Watchdog watchdog) throws Exception {
    try {
      return Files.isRegularFile(file)
          && Files.size(file) > 0
          && (Files.size(file) > LARGEST_UNKNOWN
              || !(watchdog.run(() -> ResultReader.read(file), () -> {}).result()
                  instanceof Result.Unknown));
    } catch (InputException | IOException | Stopped unread) {
      return true;
    }
  }

  /** Begins some remarks on the plan, if there is one, on a thread of their own. */
  private <T> @Nullable Future<List<T>> inspect(
      Answer answer, BiFunction<Problem, Plan, List<T>> remarks) {
    return answer.result() instanceof Result.Solved solved
        ? Watchdog.start(() -> remarks.apply(requireNonNull(problem), solved.plan()))
        : null;
  }

  /** The plan has passed already, so it is shown without its remarks if time is up. */
  private <T> List<T> await(String what, @Nullable Future<List<T>> remarks, Watchdog watchdog)
      throws Exception {
    try {
      return remarks == null ? List.of() : watchdog.await(remarks);
    } catch (Stopped stopped) {
      terminal.tell(
          "lariat: the "
              + what
              + " are left out ("
              + stopped.reason()
              + "); 'lariat check' gives them");
      return List.of();
    }
  }
}
