package lariat.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import lariat.mitl.Rational;
import lariat.model.Order;
import lariat.model.Problem;
import lariat.model.Time;
import lariat.planner.Planner;

/** Guesses which orders to give up, from those that the planner's insertion has no room for. */
final class Triage {
  /** The fleet is overloaded if more than one order in so many fits nowhere. */
  private static final int OVERLOAD = 8;

  private final Relaxations relaxations;
  private final BitSet forced;
  private BitSet guess;

  /** The orders that lose their due for want of room. */
  private final List<Order> surplus = new ArrayList<>();

  /** An order that fits nowhere loses its due or, if it has none left, is dropped. */
  Triage(Relaxations relaxations, BitSet forced, Prober prober, int seed, Budget budget) {
    this.relaxations = relaxations;
    this.forced = forced;
    guess = forced;
    try {
      for (int pass = 0;
          pass == 0 || (pass == 1 && surplus.stream().anyMatch(Triage::hasWindow));
          pass++) {
        List<Integer> concessions = new ArrayList<>();
        for (String name : Planner.triage(prober.compile(ranked(guess)), seed, budget)) {
          int lift = relaxations.lift(name);
          concessions.add(guess.get(lift) ? relaxations.drop(name) : lift);
          if (!guess.get(lift)) {
            surplus.add(relaxations.order(lift));
          }
        }
        guess = relaxations.with(guess, concessions);
      }
    } catch (Stopped tooSlow) {
      // The guess so far stands.
    }
  }

  /** An order with no due goes last; but first if it has a window, which cannot be lifted. */
  private Problem ranked(BitSet relaxation) {
    Problem relaxed = relaxations.apply(relaxation);
    List<Rational> priorities = relaxed.orders().stream().map(Order::priority).toList();
    Rational first = priorities.stream().reduce(Rational.ONE, Rational::plus);
    Rational last =
        priorities.stream().min(Rational::compareTo).orElse(first).dividedBy(Rational.of(2));
    return relaxed.withOrders(
        relaxed.orders().stream()
            .map(one -> one.due() == null ? one.withPriority(hasWindow(one) ? first : last) : one)
            .toList());
  }

  /** A relaxation that is likely to have a plan. */
  BitSet guess() {
    return guess;
  }

  boolean isOverloaded() {
    return (guess.cardinality() - forced.cardinality()) * OVERLOAD
        > relaxations.problem.orders().size();
  }

  /**
   * Insertion does not see robots queue. So this also lifts a share of the dues in the busy time,
   * those of least priority first.
   */
  BitSet thinned(int eighths) {
    List<Order> busy = new ArrayList<>(relaxations.apply(guess).orders());
    Rational end = endOfRush();
    busy.removeIf(one -> one.due() == null || one.release().value().compareTo(end) > 0);
    // Equal priorities are thinned all through the day.
    Collections.shuffle(busy, new Random(0));
    busy.sort(Comparator.comparing(Order::priority));
    return relaxations.with(
        guess,
        busy.stream()
            .limit((long) busy.size() * eighths / 8)
            .map(one -> relaxations.lift(one.name()))
            .toList());
  }

  /** The relaxed problem, where late orders wait until after the busy time if nothing ties them. */
  Problem deferring(BitSet relaxation) {
    Problem relaxed = relaxations.apply(relaxation);
    Rational end = endOfRush();
    List<Order> orders = new ArrayList<>(relaxed.orders());
    orders.replaceAll(
        one ->
            one.due() == null
                    && !hasWindow(one)
                    && !relaxations.isTied(one)
                    && one.release().value().compareTo(end) < 0
                ? one.withRelease(Time.of(end))
                : one);
    return relaxed.withOrders(orders);
  }

  private Rational endOfRush() {
    return (surplus.isEmpty() ? relaxations.problem.orders() : surplus)
        .stream()
            .map(Order::due)
            .filter(Objects::nonNull)
            .map(Time::value)
            .max(Rational::compareTo)
            .orElse(Rational.ZERO);
  }

  /** No due is left, and no order that could still be too late. */
  BitSet timeless() {
    return relaxations.with(
        relaxations.withoutDues(guess),
        relaxations.problem.orders().stream()
            .filter(
                one ->
                    hasWindow(one) || one.stops().stream().anyMatch(stop -> stop.within() != null))
            .map(one -> relaxations.drop(one.name()))
            .toList());
  }

  private static boolean hasWindow(Order order) {
    return order.stops().stream().anyMatch(stop -> stop.window().upper() != null);
  }
}
