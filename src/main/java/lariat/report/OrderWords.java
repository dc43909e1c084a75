package lariat.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import lariat.check.CheckReport;
import lariat.check.OrderVerdict;
import lariat.check.OrderVerdict.Status;
import lariat.mitl.Rational;

/** Puts the verdicts on orders into words, for the text and the page alike. */
public final class OrderWords {
  /** The worst come first, and then those with the least slack. */
  public static final Comparator<OrderVerdict> BY_URGENCY =
      Comparator.comparing(OrderVerdict::status, Comparator.reverseOrder())
          .thenComparing(OrderVerdict::slack, Comparator.nullsLast(Comparator.naturalOrder()));

  private OrderWords() {}

  public static String status(OrderVerdict verdict) {
    return word(verdict.status());
  }

  private static String word(Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  /** Such as {@code r1: stores @3 → lab @10, slack 4}. */
  public static String explanation(OrderVerdict verdict) {
    Rational slack = verdict.slack();
    return verdict.explanation()
        + (slack != null && verdict.status() == Status.SERVED
            ? ", slack " + slack.toRounded()
            : "");
  }

  /** Such as {@code 7 served, 1 late, 2 dropped}. */
  public static String tally(List<OrderVerdict> verdicts) {
    StringJoiner tally = new StringJoiner(", ");
    for (Status status : Status.values()) {
      long count = verdicts.stream().filter(verdict -> verdict.status() == status).count();
      if (count > 0) {
        tally.add(count + " " + word(status));
      }
    }
    return tally.toString();
  }

  /** When the last stop ends, of the orders that are served or late. */
  public static Optional<Rational> makespan(List<OrderVerdict> verdicts) {
    return Duty.byAgent(verdicts).values().stream()
        .flatMap(duty -> duty.calls().stream())
        .filter(call -> call.verdict().status() != Status.VIOLATED)
        .map(Duty.Call::end)
        .max(Comparator.naturalOrder());
  }

  /** Whether late or dropped orders are a plan's only faults. */
  public static boolean isBestEffort(CheckReport report) {
    return !report.satisfied() && report.forgiving().satisfied();
  }

  /** The report's summary, for one who accepts a best effort. */
  public static String forgivingSummary(CheckReport report) {
    return isBestEffort(report)
        ? "every run is valid and every task holds; orders: " + tally(report.orders())
        : report.forgiving().summary();
  }
}
