package lariat.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lariat.state.Debt.Junction;
import lariat.state.Debt.Pending;
import lariat.state.Debt.Settled;

/** Joins debts and drops what the rest implies, so that they do not grow with the history. */
final class Junctions {
  private Junctions() {}

  static Debt of(boolean isAnd, Debt one, Debt other) {
    if (one instanceof Settled settled) {
      return settled.isKept() == isAnd ? other : one;
    }
    return other instanceof Settled
        ? of(isAnd, other, one)
        : of(isAnd, List.of(one, other), part -> part);
  }

  /** Items are only read until one decides. */
  static <T> Debt of(boolean isAnd, List<T> items, Function<T, Debt> reader) {
    List<Debt> parts = new ArrayList<>();
    for (T item : items) {
      Debt debt = reader.apply(item);
      if (debt instanceof Settled settled) {
        if (settled.isKept() != isAnd) {
          return debt;
        }
      } else if (debt instanceof Junction junction && junction.isAnd() == isAnd) {
        junction.parts().forEach(part -> add(isAnd, part, parts));
      } else {
        add(isAnd, debt, parts);
      }
    }
    if (parts.size() <= 1) {
      return parts.isEmpty() ? (isAnd ? Debt.KEPT : Debt.BROKEN) : parts.get(0);
    }
    return inContext(isAnd, parts);
  }

  private static void add(boolean isAnd, Debt debt, List<Debt> parts) {
    Debt added = debt;
    for (int i = parts.size() - 1; i >= 0; i--) {
      Debt known = parts.get(i);
      if (makesNeedless(isAnd, known, added)) {
        return;
      }
      if (makesNeedless(isAnd, added, known)) {
        parts.remove(i);
      } else if (known instanceof Pending one
          && added instanceof Pending other
          && areAlike(one, other)
          && one.isUniversal() == isAnd
          && Intervals.meet(one.window(), other.window()) != null) {
        parts.remove(i);
        added =
            new Pending(one.operator(), one.value(), Intervals.hull(one.window(), other.window()));
      }
    }
    parts.add(added);
  }

  /** Within {@code a & f}, f may take a for true; within {@code a | f}, for false. */
  @SuppressWarnings("ReferenceEquality")
  private static Debt inContext(boolean isAnd, List<Debt> parts) {
    List<Debt> given = parts.stream().filter(Pending.class::isInstance).toList();
    List<Debt> simpler = new ArrayList<>();
    boolean changed = false;
    for (Debt part : parts) {
      simpler.add(
          part instanceof Junction && !given.isEmpty() ? assuming(given, isAnd, part) : part);
      changed |= simpler.get(simpler.size() - 1) != part;
    }
    return changed ? of(isAnd, simpler, part -> part) : new Junction(isAnd, parts);
  }

  private static Debt assuming(List<Debt> given, boolean value, Debt debt) {
    if (debt instanceof Junction junction) {
      List<Debt> parts =
          junction.parts().stream().map(part -> assuming(given, value, part)).toList();
      return parts.equals(junction.parts()) ? debt : of(junction.isAnd(), parts, part -> part);
    }
    boolean isDecided = given.stream().anyMatch(known -> makesNeedless(value, known, debt));
    return isDecided ? (value ? Debt.KEPT : Debt.BROKEN) : debt;
  }

  private static boolean makesNeedless(boolean isAnd, Debt kept, Debt dropped) {
    return isAnd ? implies(kept, dropped) : implies(dropped, kept);
  }

  /** Whether their shapes alone show it. */
  private static boolean implies(Debt strong, Debt weak) {
    if (strong instanceof Pending one && weak instanceof Pending other) {
      return areAlike(one, other)
          && (one.isUniversal()
              ? Intervals.covers(one.window(), other.window())
              : Intervals.covers(other.window(), one.window()));
    }
    if (weak instanceof Junction all && all.isAnd()) {
      return all.parts().stream().allMatch(part -> implies(strong, part));
    }
    if (strong instanceof Junction any && !any.isAnd()) {
      return any.parts().stream().allMatch(part -> implies(part, weak));
    }
    return (strong instanceof Junction all
            && all.parts().stream().anyMatch(part -> implies(part, weak)))
        || (weak instanceof Junction any
            && any.parts().stream().anyMatch(part -> implies(strong, part)));
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean areAlike(Pending one, Pending other) {
    return one.operator() == other.operator() && one.value() == other.value();
  }
}
