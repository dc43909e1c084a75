package lariat.analysis;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lariat.check.Checker;
import lariat.check.Outcome;
import lariat.engine.Explanation;
import lariat.engine.Explanation.Requirement;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.engine.core.Requirements;
import lariat.engine.core.Stopped;
import lariat.mitl.Formula;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Plan;
import lariat.model.Problem;
import lariat.model.Time;
import org.jspecify.annotations.Nullable;

/**
 * One deadline in a conflict, and the least bound that resolves the conflict if nothing else
 * changes.
 */
final class Deadline {
  /** How many times the bound is doubled in search of one that a plan meets. */
  private static final int DOUBLINGS = 400;

  /** The search goes up to this multiple of the bound, if no plan shows how far to go. */
  private static final Rational BLIND_REACH = Rational.of(16);

  private static final int FEW = 6;
  private static final String HOPELESS = "no later deadline helps";

  private final int member;
  private final Interval.Bound bound;
  private final String opening;

  /** The conflict with another bound here; null is none. */
  private final Function<Interval.@Nullable Bound, Problem> with;

  /** How long after an arrival the deadline is met. */
  private final Rational takes;

  private Deadline(
      int member,
      Interval.Bound bound,
      String opening,
      Rational takes,
      Function<Interval.@Nullable Bound, Problem> with) {
    this.member = member;
    this.bound = bound;
    this.opening = opening;
    this.takes = takes;
    this.with = with;
  }

  static List<Deadline> in(Problem problem, List<Requirement> conflict) {
    List<Deadline> deadlines = new ArrayList<>();
    for (int member = 0; member < conflict.size(); member++) {
      Formula task = conflict.get(member).formula();
      if (task != null) {
        for (Occurrence occurrence : worthAHint(task)) {
          deadlines.add(inTask(problem, conflict, member, occurrence));
        }
      } else if (conflict.get(member).kind() == Explanation.Kind.ORDER) {
        ofOrder(problem, conflict, member).ifPresent(deadlines::add);
      }
    }
    return deadlines;
  }

  /** A job for whoever can repeats its deadlines for each robot. Of many, one of each will do. */
  private static List<Occurrence> worthAHint(Formula task) {
    List<Occurrence> all = new ArrayList<>(Occurrence.in(task));
    all.removeIf(occurrence -> !occurrence.isDeadline());
    Set<String> intervals = new HashSet<>();
    return all.size() <= FEW
        ? all
        : all.stream().filter(one -> intervals.add(one.operator().interval().toString())).toList();
  }

  private static Deadline inTask(
      Problem problem, List<Requirement> conflict, int member, Occurrence occurrence) {
    String owner = conflict.get(member).owner();
    Formula task = requireNonNull(conflict.get(member).formula());
    Formula.Temporal operator = occurrence.operator();
    Interval.Bound bound = requireNonNull(operator.interval().upper());
    return new Deadline(
        member,
        bound,
        opening(owner + ": " + Warnings.quote(task) + " cannot hold", conflict, bound)
            + (operator.equals(task) ? "" : "for " + Warnings.quote(operator) + ", "),
        Rational.ZERO,
        upper -> {
          List<Requirement> changed = new ArrayList<>(conflict);
          changed.set(member, new Requirement(owner, occurrence.withUpper(task, upper), List.of()));
          return Requirements.essential(problem, changed);
        });
  }

  private static Optional<Deadline> ofOrder(
      Problem problem, List<Requirement> conflict, int member) {
    Problem part = Requirements.essential(problem, conflict);
    int index =
        part.orders().stream().map(Order::name).toList().indexOf(conflict.get(member).owner());
    Order order = part.orders().get(index);
    Time due = order.due();
    if (due == null) {
      return Optional.empty();
    }
    Interval.Bound bound = new Interval.Bound(due.value(), true, due.parameter());
    return Optional.of(
        new Deadline(
            member,
            bound,
            opening(order.name() + " cannot end by " + due, conflict, bound),
            Parameter.lastTakes(order),
            upper -> {
              List<Order> changed = new ArrayList<>(part.orders());
              changed.set(index, order.withDue(upper == null ? null : Time.of(upper.value())));
              return part.withOrders(changed);
            }));
  }

  private static String opening(String failure, List<Requirement> conflict, Interval.Bound bound) {
    return failure
        + (conflict.size() > 1 ? " with the others" : "")
        + (bound.parameter() == null ? "" : " at " + bound.parameter() + " = " + bound.value())
        + "; ";
  }

  /** The place in the conflict of the requirement that holds this deadline. */
  int member() {
    return member;
  }

  /** A sentence that says no more than was proved within the budget. */
  String hint(Prober prober, Budget budget) {
    return opening + remedy(prober, budget);
  }

  private String remedy(Prober prober, Budget budget) {
    String unknown = "it is not known whether a later deadline helps";
    if (budget.isSpent()) {
      return unknown;
    }
    Problem endless = with.apply(null);
    // A task with many deadlines leaves each too little time for a search to reach its proofs.
    if (prober.refuteByPaths(endless, () -> {}).isPresent()) {
      return HOPELESS;
    }
    Result relaxed = prober.solve(endless, budget.child(budget.remaining().dividedBy(2)));
    if (relaxed instanceof Result.Infeasible) {
      return HOPELESS;
    }
    Rational tick = Prober.tick(endless).gcd(takes);
    Rational next =
        tick.times(
            Rational.of(
                bound.closed()
                    ? bound.value().dividedBy(tick).floor().add(BigInteger.ONE)
                    : bound.value().dividedBy(tick).ceiling()));
    Rational met =
        relaxed instanceof Result.Solved solved ? metBy(solved.plan(), next, budget) : null;
    Scale scale =
        new Scale(
            tick,
            Scale.Stepping.AT_TICK,
            Interval.Bound.closed(next),
            met == null ? next.times(BLIND_REACH) : met);
    Descent descent = new Descent(this::at, scale, prober, bracket -> {});
    descent.run(met == null ? null : (Result.Solved) relaxed, budget);
    Descent.Bracket end = descent.bracket();
    Rational least = scale.value(end.low());
    if (!end.hasPlan()) {
      return "the earliest is not below " + least + ", and " + unknown;
    }
    return end.isTight()
        ? "the earliest is " + least + (bound.closed() ? "" : ", which the interval must include")
        : "a deadline of "
            + scale.value(end.high())
            + " is enough, but is not proved least; the earliest is not below "
            + least;
  }

  /** A bound that the plan meets, or null if the checker confirms none in time. */
  private @Nullable Rational metBy(Plan plan, Rational from, Budget budget) {
    Rational value = from;
    try {
      for (int i = 0; i < DOUBLINGS; i++, value = value.plus(value)) {
        Outcome outcome = Checker.check(at(value), plan, budget::poll).outcome();
        if (outcome != Outcome.VIOLATED) {
          return outcome == Outcome.SATISFIED ? value : null;
        }
      }
      return null;
    } catch (Stopped stopped) {
      return null;
    }
  }

  private Problem at(Rational value) {
    return with.apply(Interval.Bound.closed(value));
  }
}
