package lariat.analysis;

import java.util.BitSet;
import java.util.List;
import lariat.engine.core.Budget;
import lariat.instance.Instance;
import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Problem;
import lariat.model.Time;
import lariat.planner.Planner;

/** Guesses which orders to give up, from those that the planner's insertion has no room for. */
final class Triage {
  private final Relaxations relaxations;
  private final Prober prober;

  /** More than any order has, and less. */
  private final Rational first;

  private final Rational last;

  Triage(Relaxations relaxations, Prober prober) {
    this.relaxations = relaxations;
    this.prober = prober;
    List<Rational> priorities = relaxations.problem.orders().stream().map(Order::priority).toList();
    first = priorities.stream().reduce(Rational.ONE, Rational::plus);
    last = priorities.stream().min(Rational::compareTo).orElse(first).dividedBy(Rational.of(2));
  }

  /**
   * A relaxation that is likely to have a plan.
   *
   * @param margin the share of each order's time that is kept for robots to give way to one another
   */
  BitSet guess(BitSet from, Rational margin, int seed, Budget budget) {
    List<String> surplus = surplus(from, margin, seed, budget);
    if (surplus.isEmpty()) {
      return from;
    }
    BitSet served = dropping(from, seed, budget);
    if (!served.equals(from)) {
      surplus = surplus(served, margin, seed, budget);
    }
    return relaxations.with(served, surplus.stream().map(relaxations::lift).toList());
  }

  /** Also drops the orders that fit nowhere even if no order is due. */
  BitSet dropping(BitSet from, int seed, Budget budget) {
    Instance undated = prober.compile(relaxations.apply(relaxations.withoutDues(from)));
    return relaxations.with(
        from, Planner.triage(undated, seed, budget).stream().map(relaxations::drop).toList());
  }

  private List<String> surplus(BitSet relaxation, Rational margin, int seed, Budget budget) {
    Problem relaxed = relaxations.apply(relaxation);
    List<Order> orders = relaxed.orders().stream().map(order -> ranked(order, margin)).toList();
    return Planner.triage(prober.compile(relaxed.withOrders(orders)), seed, budget);
  }

  /** An order with no due goes last; but first if it has a window, which cannot be lifted. */
  private Order ranked(Order order, Rational margin) {
    Time due = order.due();
    if (due == null) {
      boolean hasWindow = order.stops().stream().anyMatch(stop -> stop.window().upper() != null);
      return order.withPriority(hasWindow ? first : last);
    }
    Rational span = due.value().minus(order.release().value());
    return span.signum() > 0
        ? order.withDue(Time.of(due.value().minus(span.times(margin))))
        : order;
  }
}
