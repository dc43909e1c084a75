package lariat.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lariat.check.Checker;
import lariat.check.OrderVerdict;
import lariat.cli.Text.Style;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.report.Duty;
import lariat.report.OrderWords;

/** Writes who serves which order and when, and when robots are loaded. */
final class OrderText {
  private static final int MOST_IN_FULL = 20;
  private static final int MOST_IN_SHORT = 5;

  private final Text text;
  private final List<OrderVerdict> verdicts;
  private final Map<String, Duty> duties;

  OrderText(Text text, List<OrderVerdict> verdicts) {
    this.text = text;
    this.verdicts = verdicts;
    duties = verdicts.isEmpty() ? Map.of() : Duty.byAgent(verdicts);
  }

  /** Judges the orders alone. That is quick, so they are shown even when time is up. */
  static OrderText of(Text text, Problem problem, Plan plan) {
    if (problem.orders().isEmpty()) {
      return new OrderText(text, List.of());
    }
    Problem bare =
        problem
            .withTeamTasks(List.of())
            .allowingCollisions()
            .withExclusive(List.of())
            .withAgents(
                problem.agents().stream().map(agent -> agent.withTasks(List.of())).toList());
    return new OrderText(text, Checker.check(bare, plan).orders());
  }

  /** Whether there are too many to list unasked. */
  boolean isLong() {
    return verdicts.size() > MOST_IN_FULL;
  }

  void tally() throws IOException {
    if (!verdicts.isEmpty()) {
      text.entry(
          Style.PLAIN,
          "orders",
          OrderWords.tally(verdicts)
              + OrderWords.makespan(verdicts)
                  .map(end -> "; the last stop ends at " + end.toRounded())
                  .orElse(""));
    }
  }

  /** Such as {@code , 3 orders, loaded for 22}; empty if the problem has no orders. */
  String share(String agent) {
    if (verdicts.isEmpty()) {
      return "";
    }
    Duty duty = duties.getOrDefault(agent, Duty.NONE);
    Rational loaded = Rational.ZERO;
    for (Duty.Stretch stretch : duty.stretches()) {
      loaded = loaded.plus(stretch.until().minus(stretch.from()));
    }
    return ", "
        + duty.orders()
        + (duty.orders() == 1 ? " order" : " orders")
        + (loaded.signum() > 0 ? ", loaded for " + loaded.toRounded() : "");
  }

  /** Every order, or the few that are most urgent. */
  void list(boolean all) throws IOException {
    if (verdicts.isEmpty()) {
      return;
    }
    text.heading(all ? "orders" : "the tightest orders");
    for (OrderVerdict verdict :
        all
            ? verdicts
            : verdicts.stream().sorted(OrderWords.BY_URGENCY).limit(MOST_IN_SHORT).toList()) {
      Style style =
          switch (verdict.status()) {
            case SERVED -> Style.GOOD;
            case LATE, DROPPED -> Style.UNSURE;
            case VIOLATED -> Style.BAD;
          };
      text.entry(
          style,
          OrderWords.status(verdict),
          verdict.order().name()
              + (verdict.slack() != null || style == Style.GOOD ? " by " : ": ")
              + OrderWords.explanation(verdict));
    }
  }

  /** A robot's stops and loads, under its own heading. */
  void duty(String agent) throws IOException {
    Duty duty = duties.getOrDefault(agent, Duty.NONE);
    List<String> stops = new ArrayList<>();
    for (Duty.Call call : duty.calls()) {
      stops.add(
          (stops.isEmpty() ? "" : "→ ") + call.name() + " @" + span(call.start(), call.end()));
    }
    if (!stops.isEmpty()) {
      text.entry(Style.PLAIN, "stops", stops);
    }
    load("load", duty);
  }

  /** Each robot's loads, under one heading. */
  void loads() throws IOException {
    if (duties.values().stream().anyMatch(duty -> !duty.stretches().isEmpty())) {
      text.heading("loads");
    }
    for (Map.Entry<String, Duty> duty : duties.entrySet()) {
      load(Text.harmless(duty.getKey()), duty.getValue());
    }
  }

  private void load(String tag, Duty duty) throws IOException {
    List<String> pieces = new ArrayList<>();
    for (Duty.Stretch stretch : duty.stretches()) {
      pieces.add(
          (pieces.isEmpty() ? "" : "→ ")
              + stretch.load().toRounded()
              + " @"
              + span(stretch.from(), stretch.until()));
    }
    if (!pieces.isEmpty()) {
      text.entry(Style.PLAIN, tag, pieces);
    }
  }

  private static String span(Rational from, Rational to) {
    return from.toRounded() + (from.equals(to) ? "" : ".." + to.toRounded());
  }
}
