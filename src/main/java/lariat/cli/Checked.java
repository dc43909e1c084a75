package lariat.cli;

import java.util.List;
import lariat.check.CheckReport;
import lariat.check.Outcome;
import lariat.report.OrderWords;
import org.jspecify.annotations.Nullable;

/**
 * All that {@code check} has found out.
 *
 * @param forgives whether late and dropped orders pass
 */
record Checked(CheckReport report, boolean forgives, List<String> warnings, @Nullable Trace trace) {
  Outcome outcome() {
    return (forgives ? report.forgiving() : report).outcome();
  }

  String summary() {
    if (forgives) {
      return OrderWords.forgivingSummary(report);
    }
    return report.summary()
        + (OrderWords.isBestEffort(report)
            ? "; only late or dropped orders are at fault, which --best-effort accepts"
            : "");
  }
}
