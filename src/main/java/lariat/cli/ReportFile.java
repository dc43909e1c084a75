package lariat.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import lariat.InputException;
import lariat.check.CheckReport;
import lariat.check.Checker;
import lariat.check.Outcome;
import lariat.engine.Result;
import lariat.engine.core.Stopped;
import lariat.io.OutputFile;
import lariat.io.ResultFile;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.report.OrderWords;
import lariat.report.PlanCsv;
import lariat.report.Report;
import lariat.state.Amnesty;
import org.jspecify.annotations.Nullable;

/** Where a report goes. The end of the file's name says which kind it is. */
final class ReportFile {
  /** A report gives its verdict within so many bytes. */
  private static final int HEAD = 1 << 16;

  private final Path path;
  private final String kind;
  private final String title;

  /** Refuses a path that cannot be written, before any work is spent. */
  ReportFile(Path path, Path problemFile, Path... otherInputs) {
    this.path = path;
    kind = path.toString().replaceFirst("(?s).*(?=\\.)", "").toLowerCase(Locale.ROOT);
    if (!List.of(".html", ".htm", ".svg", ".csv").contains(kind)) {
      throw new InputException(
          Text.harmless("cannot write " + path + ": a report's name ends in .html, .svg or .csv"));
    }
    UserFiles.requireSafeOutput(
        path, Stream.concat(Stream.of(problemFile), Stream.of(otherInputs)).toArray(Path[]::new));
    title =
        UserFiles.isStandard(problemFile) ? "Lariat" : String.valueOf(problemFile.getFileName());
  }

  boolean isTable() {
    return kind.equals(".csv");
  }

  /**
   * As {@link #write}, within the time limit. A search that gave up does not replace the report of
   * one that did not.
   */
  void update(Problem problem, ResultFile file, Terminal terminal, Watchdog watchdog)
      throws Exception {
    if (file.result() instanceof Result.Unknown && !isTable() && mayHoldAnswer()) {
      terminal.tell("lariat: " + path + " keeps its earlier report, since this answer is unknown");
      return;
    }
    try {
      save(watchdog.finish(() -> draft(problem, file, null)), terminal);
    } catch (Stopped stopped) {
      terminal.tell(
          "lariat: "
              + path
              + " is not written, since "
              + stopped.reason()
              + "; 'lariat report' makes it from a result that -o has saved");
    }
  }

  private boolean mayHoldAnswer() {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      String head = new String(in.readNBytes(HEAD), StandardCharsets.UTF_8);
      return !head.isEmpty() && !Report.showsUnknown(head);
    } catch (IOException unreadable) {
      return true;
    }
  }

  int write(Problem problem, ResultFile file, @Nullable Rational until, Terminal terminal) {
    return save(draft(problem, file, until), terminal);
  }

  /** What to write, if anything, and what to say about the file. */
  private record Draft(OutputFile.@Nullable Content content, String remark, int exitCode) {}

  /**
   * Pictures show any result. A table may drive robots, so it needs a plan that passes the check,
   * if only as a best effort.
   */
  private Draft draft(Problem problem, ResultFile file, @Nullable Rational until) {
    if (!isTable()) {
      Report report = new Report(title, problem, file);
      String text = kind.equals(".svg") ? report.svg() : report.html();
      return new Draft(out -> out.write(text), "", ExitCode.OK);
    }
    if (!(file.result() instanceof Result.Solved solved)) {
      return new Draft(null, "is not written, since there is no plan", ExitCode.of(file.result()));
    }
    Plan plan = solved.plan();
    CheckReport check =
        Checker.check(
            file.concessions() == null ? problem : Amnesty.of(problem, () -> {}).problem(), plan);
    Outcome outcome = check.forgiving().outcome();
    if (outcome != Outcome.SATISFIED) {
      return new Draft(
          null, "is not written: " + check.forgiving().summary(), ExitCode.of(outcome));
    }
    return new Draft(
        new PlanCsv(plan, check.orders(), until),
        check.satisfied() ? "" : "holds a best effort: " + OrderWords.tally(check.orders()),
        ExitCode.OK);
  }

  private int save(Draft draft, Terminal terminal) {
    if (draft.content != null) {
      OutputFile.write(path, draft.content);
    }
    if (!draft.remark.isEmpty()) {
      terminal.tell("lariat: " + path + " " + draft.remark);
    }
    return draft.exitCode;
  }
}
