package lariat.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import lariat.check.CheckReport;
import lariat.check.Outcome;
import lariat.check.RunFault;
import lariat.check.TaskVerdict;
import lariat.cli.Text.Style;
import lariat.model.CollectiveRun;
import lariat.report.TimingText;

/** Writes the checker's report for a person. */
final class CheckText {
  private static final int MAX_FORMULA = 400;

  private CheckText() {}

  static void write(Text text, Checked checked) throws IOException {
    CheckReport report = checked.report();
    text.headline(style(checked.outcome()), word(checked.outcome()), checked.summary());
    if (!report.faults().isEmpty() || report.collision().isPresent()) {
      text.heading("runs");
    }
    for (RunFault fault : report.faults()) {
      text.entry(Style.BAD, "fault", fault.agent() + ": " + fault.description());
    }
    if (report.collision().isPresent()) {
      text.entry(Style.BAD, "collision", report.collision().get().description());
    }
    String owner = "";
    for (TaskVerdict verdict : report.tasks()) {
      if (!verdict.owner().equals(owner)) {
        owner = verdict.owner();
        text.heading(owner);
      }
      task(text, verdict);
    }
    OrderText orders = new OrderText(text, report.orders());
    orders.list(true);
    orders.loads();
    AnalysisText.warnings(text, checked.warnings());
    if (checked.trace() != null) {
      trace(text, checked.trace());
    }
  }

  static void task(Text text, TaskVerdict verdict) throws IOException {
    text.entry(Style.PLAIN, "task", Text.clipped(verdict.formula().toString(), MAX_FORMULA));
    String when = TimingText.of(verdict);
    text.entry(
        style(verdict.outcome()),
        tag(verdict),
        (when.isEmpty() ? "" : when + ": ") + verdict.explanation());
  }

  private static String tag(TaskVerdict verdict) {
    return !verdict.holds() ? word(verdict.outcome()) : verdict.moment() == null ? "holds" : "met";
  }

  private static void trace(Text text, Trace trace) throws IOException {
    text.heading("collective run up to " + trace.until());
    for (CollectiveRun.Position position : trace) {
      List<String> pieces = new ArrayList<>();
      position.regions().forEach((agent, region) -> pieces.add(agent + "=" + region));
      List<String> labels = trace.labels(position);
      for (int i = 0; i < labels.size(); i++) {
        pieces.add((i == 0 ? "{" : "") + labels.get(i) + (i + 1 < labels.size() ? "," : "}"));
      }
      text.entry(Style.PLAIN, position.time().toRounded(), pieces);
    }
  }

  static String word(Outcome outcome) {
    return outcome.name().toLowerCase(Locale.ROOT);
  }

  private static Style style(Outcome outcome) {
    return switch (outcome) {
      case SATISFIED -> Style.GOOD;
      case VIOLATED -> Style.BAD;
      case UNDECIDED -> Style.UNSURE;
    };
  }
}
