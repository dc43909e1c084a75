package lariat.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lariat.InputException;
import lariat.bench.Campaign;
import lariat.bench.Case;
import lariat.bench.OwnSolver;
import lariat.bench.report.Page;
import lariat.bench.report.Plots;
import lariat.bench.rows.Column;
import lariat.bench.rows.Csv;
import lariat.bench.rows.Journal;
import lariat.bench.rows.Results;
import lariat.bench.rows.Row;
import lariat.bench.rows.Verdict;
import lariat.io.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lariat bench}. */
@Command(
    description = "Time solvers on folders of problems, and compare their verdicts.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footerHeading = "%nExamples:%n",
    footer = {
      "  lariat bench benchmarks --engine smt,automata --timeout 5 --report bench.html",
      "  lariat bench benchmarks --shard 1/2 --csv a.csv",
      "  lariat bench --merge a.csv b.csv --csv all.csv --report bench.html"
    })
final class BenchCommand implements Callable<Integer> {
  private static final Set<String> MERGE_FLAGS = Set.of("--merge", "--csv", "--report", "--plots");

  private final Terminal terminal;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FOLDER",
      description = "Folders of problems, or problem files; with --merge, CSV files.")
  private List<Path> inputs = new ArrayList<>();

  @Mixin private final CampaignOptions runs = new CampaignOptions();

  @Option(names = "--merge", description = "Run nothing; join the rows of earlier campaigns.")
  private boolean merge;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description =
          "Write the rows here, not to standard output, and skip the runs that the file already has.")
  private Path csv = UserFiles.STANDARD;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write one page with plots and the table.")
  private @Nullable Path report;

  @Option(names = "--plots", paramLabel = "FOLDER", description = "Write each plot as an SVG file.")
  private @Nullable Path plots;

  @Mixin final HelpOption help = new HelpOption();

  BenchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  @SuppressWarnings("try")
  public Integer call() throws IOException, InterruptedException {
    List<Row> rows = new ArrayList<>();
    try (Interrupt interrupt = new Interrupt(terminal, () -> {})) {
      try {
        return conclude(merge ? merge() : run(rows));
      } catch (UncheckedIOException e) {
        throw requireNonNull(e.getCause());
      } catch (CancellationException interrupted) {
        tally(new Results(rows));
        terminal.tell(
            "lariat: interrupted"
                + (UserFiles.isStandard(csv) ? "" : "; the same command resumes"));
        return ExitCode.UNKNOWN;
      }
    }
  }

  private List<String> tally(Results results) {
    for (String solver : results.solvers()) {
      terminal.tell(solver + ": " + results.tally(solver));
    }
    List<String> objections = results.objections();
    objections.forEach(objection -> terminal.tell("wrong verdict: " + objection));
    return objections;
  }

  private int conclude(Results results) {
    List<String> objections = tally(results);
    if (report != null) {
      OutputFile.write(report, Page.of(results));
    }
    if (plots != null) {
      for (Column time : Plots.TIMES) {
        for (Map.Entry<String, String> plot : Plots.of(results, time).entrySet()) {
          OutputFile.write(plots.resolve(plot.getKey() + ".svg"), plot.getValue());
        }
      }
    }
    return objections.isEmpty() ? ExitCode.OK : ExitCode.NO;
  }

  private Results merge() throws IOException {
    for (var flag : requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
      if (!MERGE_FLAGS.contains(flag.longestName())) {
        throw new InputException(
            "lariat: --merge runs nothing, so " + flag.longestName() + " does not apply");
      }
    }
    Results results = Results.merge(inputs);
    prepareOutputs(inputs);
    if (UserFiles.isStandard(csv)) {
      terminal.out().write(Csv.text(results.rows()));
    } else {
      // Whatever is there must be a campaign's file that nobody is writing.
      Journal.earlier(csv);
      OutputFile.write(csv, Csv.text(results.rows()));
    }
    return results;
  }

  private Results run(List<Row> rows) throws InterruptedException {
    List<Case> cases = Case.find(inputs);
    Campaign campaign = runs.campaign(cases);
    prepareOutputs(cases.stream().map(Case::file).toList());
    if (UserFiles.isStandard(csv)) {
      print(Csv.header());
      run(campaign, rows, row -> print(Csv.line(row)));
    } else {
      rows.addAll(campaign.resume(csv));
      if (!rows.isEmpty()) {
        terminal.tell(
            "resuming "
                + csv
                + ": "
                + rows.size()
                + " runs done, "
                + campaign.remaining()
                + " to go");
      }
      try (Journal journal = new Journal(csv, rows)) {
        run(campaign, rows, journal::append);
      }
    }
    return new Results(rows);
  }

  private void run(Campaign campaign, List<Row> rows, Consumer<Row> sink)
      throws InterruptedException {
    int total = rows.size() + campaign.remaining();
    campaign.run(
        commandLine(),
        (problem, solver) -> {
          if (terminal.showsProgress()) {
            String line =
                Text.harmless(
                    "[" + (rows.size() + 1) + "/" + total + "] " + problem + " " + solver);
            terminal.tellRaw(
                line.substring(0, Math.min(line.length(), terminal.width() - 1)) + "\r");
          }
        },
        row -> {
          terminal.tellRaw(terminal.showsProgress() ? "\033[K" : "");
          sink.accept(row);
          rows.add(row);
          terminal.tell(
              "["
                  + rows.size()
                  + "/"
                  + total
                  + "] "
                  + row.problem()
                  + " "
                  + row.solver()
                  + ": "
                  + row.verdict()
                  + row.number(Column.WALL_SECONDS)
                      .map(wall -> ", " + Text.seconds(wall.movePointRight(3).longValue()))
                      .orElse("")
                  + (row.verdict() == Verdict.ERROR
                          || row.text(Column.NOTE).startsWith(OwnSolver.WARNING)
                      ? " (" + row.text(Column.NOTE) + ")"
                      : ""));
        });
  }

  private void print(String text) {
    try {
      terminal.out().append(text).flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Finds fault with the outputs now, not after hours of runs. */
  private void prepareOutputs(List<Path> read) {
    Path[] kept = read.toArray(Path[]::new);
    if (!UserFiles.isStandard(csv)) {
      UserFiles.requireSafeOutput(csv, kept);
    }
    if (report != null) {
      if (UserFiles.isStandard(report)
          || report.toAbsolutePath().normalize().equals(csv.toAbsolutePath().normalize())) {
        throw new InputException("lariat: --report needs a file of its own");
      }
      UserFiles.requireSafeOutput(report, kept);
    }
    if (plots != null) {
      try {
        Files.createDirectories(plots);
      } catch (IOException e) {
        throw new InputException("cannot make the folder " + plots + "; choose another path", e);
      }
      OutputFile.requireWritable(plots.resolve("plot.svg"));
    }
  }

  /** The command as a shell would take it. */
  private String commandLine() {
    return requireNonNull(spec).commandLine().getParseResult().originalArgs().stream()
        .map(word -> word.matches("[\\w./,=:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", "lariat bench ", ""));
  }
}
