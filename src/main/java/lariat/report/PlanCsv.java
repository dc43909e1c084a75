package lariat.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lariat.InputException;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Visit;

/** A plan as a table of arrivals, by time and then in the agents' order. */
public final class PlanCsv {
  private static final BigInteger MAX_ROWS = BigInteger.valueOf(5_000_000);

  private PlanCsv() {}

  private record AgentVisit(String agent, Visit visit) {}

  /** The time at which every agent has been round its loop once. */
  public static Rational firstTurn(Plan plan) {
    return Runs.afterTurns(plan.runs().values(), 1);
  }

  /** The arrivals of valid runs up to and including a time. */
  public static String of(Plan plan, Rational until) {
    BigInteger rows =
        plan.runs().values().stream()
            .map(run -> Runs.visitsUntil(run, until))
            .reduce(BigInteger.ZERO, BigInteger::add);
    if (rows.compareTo(MAX_ROWS) > 0) {
      throw new InputException(
          "lariat: a table may have at most 5,000,000 rows, not "
              + rows
              + "; give an earlier time with --until");
    }
    List<AgentVisit> arrivals = new ArrayList<>();
    plan.runs()
        .forEach(
            (agent, run) -> {
              int count = Runs.visitsUntil(run, until).intValueExact();
              for (int i = 0; i < count; i++) {
                arrivals.add(new AgentVisit(agent, run.visit(i)));
              }
            });
    arrivals.sort(Comparator.comparing(arrival -> arrival.visit().time()));
    StringBuilder text = new StringBuilder("agent,region,time\n");
    for (AgentVisit arrival : arrivals) {
      text.append(
          CsvText.line(
              List.of(
                  arrival.agent(), arrival.visit().region(), arrival.visit().time().toString())));
    }
    return text.toString();
  }
}
