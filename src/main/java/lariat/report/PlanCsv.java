package lariat.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import lariat.InputException;
import lariat.io.OutputFile;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Visit;

/** A plan as a table of arrivals, by time and then in the agents' order. */
public final class PlanCsv implements OutputFile.Content {
  private static final BigInteger MAX_ROWS = BigInteger.valueOf(5_000_000);

  private final Plan plan;
  private final Rational until;

  private record Arrival(int agent, long position, Visit visit) {
    Rational time() {
      return visit.time();
    }
  }

  /** The time at which every agent has been round its loop once. */
  public static Rational firstTurn(Plan plan) {
    return Runs.afterTurns(plan.runs().values(), 1);
  }

  /** The arrivals of valid runs up to and including a time. */
  public PlanCsv(Plan plan, Rational until) {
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
    this.plan = plan;
    this.until = until;
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    PriorityQueue<Arrival> coming =
        new PriorityQueue<>(Comparator.comparing(Arrival::time).thenComparingInt(Arrival::agent));
    List<String> names = List.copyOf(plan.runs().keySet());
    for (int agent = 0; agent < names.size(); agent++) {
      coming.add(new Arrival(agent, 0, plan.run(names.get(agent)).visit(0)));
    }
    out.write("agent,region,time\n");
    while (coming.element().time().compareTo(until) <= 0) {
      Arrival row = coming.remove();
      String name = names.get(row.agent);
      out.write(CsvText.line(List.of(name, row.visit.region(), row.time().toString())));
      coming.add(new Arrival(row.agent, row.position + 1, plan.run(name).visit(row.position + 1)));
    }
  }
}
