package lariat.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import lariat.InputException;
import lariat.check.OrderVerdict;
import lariat.io.OutputFile;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Visit;
import org.jspecify.annotations.Nullable;

/**
 * A plan as a table of arrivals, by time and then in the agents' order. With orders it also has the
 * load, and a row for each stop that starts at an arrival.
 */
public final class PlanCsv implements OutputFile.Content {
  private static final BigInteger MAX_ROWS = BigInteger.valueOf(5_000_000);

  private final Plan plan;
  private final Rational until;
  private final boolean hasOrders;
  private final Map<String, Duty> duties;

  private record Arrival(int agent, long position, Visit visit) {
    Rational time() {
      return visit.time();
    }
  }

  /**
   * The arrivals of valid runs up to and including a time; or if that is null, until every loop has
   * closed once and every stop has ended.
   */
  public PlanCsv(Plan plan, List<OrderVerdict> orders, @Nullable Rational last) {
    Rational closed = Runs.afterTurns(plan.runs().values(), 1);
    until =
        last != null
            ? last
            : OrderWords.makespan(orders).filter(end -> end.compareTo(closed) > 0).orElse(closed);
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
    hasOrders = !orders.isEmpty();
    duties = Duty.byAgent(orders);
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    PriorityQueue<Arrival> coming =
        new PriorityQueue<>(Comparator.comparing(Arrival::time).thenComparingInt(Arrival::agent));
    List<String> names = List.copyOf(plan.runs().keySet());
    for (int agent = 0; agent < names.size(); agent++) {
      coming.add(new Arrival(agent, 0, plan.run(names.get(agent)).visit(0)));
    }
    out.write(hasOrders ? "agent,region,time,load,order,stop,slack,late\n" : "agent,region,time\n");
    int[] callsWritten = new int[names.size()];
    while (coming.element().time().compareTo(until) <= 0) {
      Arrival row = coming.remove();
      String name = names.get(row.agent);
      List<String> cells = List.of(name, row.visit.region(), row.time().toString());
      if (hasOrders) {
        Duty duty = duties.getOrDefault(name, Duty.NONE);
        callsWritten[row.agent] = write(out, cells, row.time(), duty, callsWritten[row.agent]);
      } else {
        out.write(CsvText.line(cells));
      }
      coming.add(new Arrival(row.agent, row.position + 1, plan.run(name).visit(row.position + 1)));
    }
  }

  /** Writes an arrival with the stops that start at it, and returns the index of the next stop. */
  private static int write(Writer out, List<String> arrival, Rational time, Duty duty, int first)
      throws IOException {
    List<String> cells = new ArrayList<>(arrival);
    cells.add(duty.loadAt(time).toString());
    int next = first;
    for (; next < duty.calls().size() && duty.calls().get(next).start().equals(time); next++) {
      Duty.Call call = duty.calls().get(next);
      List<String> stop = new ArrayList<>(cells);
      stop.addAll(List.of(call.name().order(), call.isTo() ? "to" : "from"));
      Rational slack = call.verdict().slack();
      stop.addAll(
          slack != null && slack.signum() < 0
              ? List.of("", Rational.ZERO.minus(slack).toString())
              : List.of(Objects.toString(slack, ""), ""));
      out.write(CsvText.line(stop));
    }
    if (next == first) {
      cells.addAll(List.of("", "", "", ""));
      out.write(CsvText.line(cells));
    }
    return next;
  }
}
