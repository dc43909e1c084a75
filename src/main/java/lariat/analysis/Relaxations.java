package lariat.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Problem;
import lariat.model.Service;
import lariat.model.Stop;
import lariat.model.Time;
import org.jspecify.annotations.Nullable;

/**
 * The ways to relax a problem's orders. A relaxation is a set of concessions, of which each order
 * has two: to be dropped, and to have its due lifted. One that is dropped counts as lifted too, so
 * a superset never loses a plan. No set is changed once it is made.
 */
final class Relaxations {
  final Problem problem;
  private final List<Order> orders;
  private final Map<String, Integer> indices = new HashMap<>();

  /** For each order, those that come after it. */
  private final List<List<Integer>> followers = new ArrayList<>();

  /** The orders whose stops have all started in the problem's state. Nothing can drop them. */
  private final BitSet done = new BitSet();

  /** The orders that are aboard in that state. */
  private final BitSet aboard = new BitSet();

  /** Total priorities, of which the first decides. */
  record Cost(Rational dropped, Rational late) implements Comparable<Cost> {
    @Override
    public int compareTo(Cost other) {
      int first = dropped.compareTo(other.dropped);
      return first != 0 ? first : late.compareTo(other.late);
    }
  }

  Relaxations(Problem problem) {
    this.problem = problem;
    orders = problem.orders();
    for (Order order : orders) {
      Service started = started(order);
      if (started != null) {
        (started.starts().size() == order.stops().size() ? done : aboard).set(indices.size());
      }
      indices.put(order.name(), indices.size());
      followers.add(new ArrayList<>());
    }
    for (Order order : orders) {
      for (Stop stop : order.stops()) {
        Stop.Name after = stop.after();
        if (after != null) {
          followers.get(drop(after.order())).add(drop(order.name()));
        }
      }
    }
  }

  /** The concession that drops an order. */
  int drop(String order) {
    return requireNonNull(indices.get(order));
  }

  /** The concession that lifts an order's due. */
  int lift(String order) {
    return orders.size() + drop(order);
  }

  Order order(int concession) {
    return orders.get(concession % orders.size());
  }

  boolean isDrop(int concession) {
    return concession < orders.size();
  }

  /** Whether an {@code after} links it to any order. */
  boolean isTied(Order order) {
    return !followers.get(drop(order.name())).isEmpty()
        || order.stops().stream().anyMatch(stop -> stop.after() != null);
  }

  /** The problem itself, in which orders without a due count as lifted. */
  BitSet none() {
    BitSet none = new BitSet();
    orders.forEach(
        order -> none.set(lift(order.name()), order.due() == null || done.get(drop(order.name()))));
    return none;
  }

  /** The tasks alone. */
  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, 2 * orders.size());
    all.andNot(done);
    return all;
  }

  BitSet withoutDues(BitSet relaxation) {
    BitSet more = (BitSet) relaxation.clone();
    more.set(orders.size(), 2 * orders.size());
    return more;
  }

  /** A relaxation with more concessions, and all that follow from them. */
  BitSet with(BitSet relaxation, Collection<Integer> concessions) {
    BitSet more = (BitSet) relaxation.clone();
    Deque<Integer> open = new ArrayDeque<>(concessions);
    while (!open.isEmpty()) {
      int concession = open.pop();
      if (done.get(concession)) {
        continue;
      }
      if (isDrop(concession) && !more.get(concession)) {
        open.addAll(followers.get(concession));
        more.set(orders.size() + concession);
      }
      more.set(concession);
    }
    return more;
  }

  /** The concessions that a relaxation does not make. */
  BitSet complement(BitSet relaxation) {
    BitSet rest = all();
    rest.andNot(relaxation);
    return rest;
  }

  Cost cost(BitSet relaxation) {
    Rational dropped = Rational.ZERO;
    Rational late = Rational.ZERO;
    for (int i = 0; i < orders.size(); i++) {
      Order order = orders.get(i);
      if (relaxation.get(i)) {
        dropped = dropped.plus(order.priority());
      } else if (relaxation.get(orders.size() + i) && order.due() != null && !done.get(i)) {
        late = late.plus(order.priority());
      }
    }
    return new Cost(dropped, late);
  }

  Problem apply(BitSet relaxation) {
    return apply(relaxation, Map.of());
  }

  /** The relaxed problem, in which some of the lifted dues have new values. */
  Problem apply(BitSet relaxation, Map<String, Rational> dues) {
    Map<String, Rational> stuck = new HashMap<>();
    aboard.stream()
        .filter(relaxation::get)
        .mapToObj(orders::get)
        .forEach(
            order ->
                stuck.merge(requireNonNull(started(order)).agent(), order.load(), Rational::plus));
    Problem relaxed = weightless(relaxation, dues);
    return stuck.isEmpty()
        ? relaxed
        : relaxed.withAgents(
            relaxed.agents().stream()
                .map(
                    agent ->
                        agent.withCapacity(
                            agent
                                .capacity()
                                .minus(stuck.getOrDefault(agent.name(), Rational.ZERO))))
                .toList());
  }

  /**
   * Whether one relaxation drops a load that is aboard, and another does not. Such a load keeps its
   * room for ever, so there a superset may lose a plan after all.
   */
  boolean strandsMore(BitSet relaxation, BitSet than) {
    return aboard.stream().anyMatch(order -> relaxation.get(order) && !than.get(order));
  }

  /** For proofs: the relaxed problem in which dropped loads take no room. */
  Problem weightless(BitSet relaxation) {
    return weightless(relaxation, Map.of());
  }

  private Problem weightless(BitSet relaxation, Map<String, Rational> dues) {
    List<Order> kept = new ArrayList<>();
    for (int i = 0; i < orders.size(); i++) {
      Order order = orders.get(i);
      Rational due = dues.get(order.name());
      if (done.get(i)) {
        Stop to = order.to();
        kept.add(order.withStops(untied(order.from()), to == null ? null : untied(to)));
      } else if (!relaxation.get(i)) {
        kept.add(
            relaxation.get(orders.size() + i)
                ? order.withDue(due == null ? null : Time.of(due))
                : order);
      }
    }
    return problem.withOrders(kept);
  }

  private static Stop untied(Stop stop) {
    return stop.withAfter(null).withWithin(null);
  }

  private @Nullable Service started(Order order) {
    return problem.state().map(state -> state.orders().get(order.name())).orElse(null);
  }
}
