package lariat.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lariat.LariatException;
import lariat.check.CheckReport;
import lariat.check.Checker;
import lariat.check.OrderVerdict;
import lariat.engine.Result;
import lariat.mitl.Rational;
import lariat.model.Problem;

/**
 * A plan of a best effort, as the checker judges it against the user's problem.
 *
 * @param relaxation the concessions that it really makes
 * @param late by how much each late order is
 */
record Incumbent(
    Result.Solved solved, BitSet relaxation, Relaxations.Cost cost, Map<String, Rational> late) {
  /** Throws {@link LariatException} if more is wrong than that orders are late or dropped. */
  static Incumbent of(Result.Solved solved, Relaxations relaxations) {
    CheckReport report = Checker.check(relaxations.problem, solved.plan());
    if (!report.forgiving().satisfied()) {
      throw new LariatException("the best effort is a wrong plan: " + report.forgiving().summary());
    }
    List<Integer> concessions = new ArrayList<>();
    Map<String, Rational> late = new LinkedHashMap<>();
    for (OrderVerdict verdict : report.orders()) {
      String name = verdict.order().name();
      if (verdict.status() == OrderVerdict.Status.DROPPED) {
        concessions.add(relaxations.drop(name));
      } else if (verdict.status() == OrderVerdict.Status.LATE) {
        concessions.add(relaxations.lift(name));
        late.put(name, Rational.ZERO.minus(requireNonNull(verdict.slack())));
      }
    }
    BitSet relaxation = relaxations.with(relaxations.none(), concessions);
    return new Incumbent(solved, relaxation, relaxations.cost(relaxation), late);
  }

  boolean isBetterThan(Incumbent other) {
    int order = cost.compareTo(other.cost);
    return order != 0 ? order < 0 : lateness().compareTo(other.lateness()) < 0;
  }

  private Rational lateness() {
    return late.values().stream().reduce(Rational.ZERO, Rational::plus);
  }

  /** The problem that it solves, in which no order may be later than it is. */
  Problem relaxed(Relaxations relaxations) {
    return relaxed(relaxations, Map.of());
  }

  /** The same, where some late orders may be late by no more than a limit either. */
  Problem relaxed(Relaxations relaxations, Map<String, Rational> limits) {
    Map<String, Rational> dues = new HashMap<>();
    late.forEach(
        (name, delay) -> {
          Rational due = requireNonNull(relaxations.order(relaxations.drop(name)).due()).value();
          dues.put(
              name, due.plus(Collections.min(List.of(delay, limits.getOrDefault(name, delay)))));
        });
    return relaxations.apply(relaxation, dues);
  }
}
