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
import lariat.model.Stop;
import lariat.model.Time;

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
    orders.forEach(order -> none.set(lift(order.name()), order.due() == null));
    return none;
  }

  /** The tasks alone. */
  BitSet all() {
    BitSet all = new BitSet();
    all.set(0, 2 * orders.size());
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
      } else if (relaxation.get(orders.size() + i) && order.due() != null) {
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
    List<Order> kept = new ArrayList<>();
    for (int i = 0; i < orders.size(); i++) {
      Order order = orders.get(i);
      Rational due = dues.get(order.name());
      if (!relaxation.get(i)) {
        kept.add(
            relaxation.get(orders.size() + i)
                ? order.withDue(due == null ? null : Time.of(due))
                : order);
      }
    }
    return problem.withOrders(kept);
  }
}
