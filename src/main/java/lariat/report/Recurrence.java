package lariat.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import lariat.check.TaskWindow;
import lariat.mitl.Formula;
import lariat.mitl.Formula.Logical;
import lariat.mitl.Formula.Modality;
import lariat.mitl.Formula.Temporal;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import lariat.model.CollectiveRun.Position;

/**
 * A task {@code G (trigger -> F goal)} or {@code G F goal} whose parts speak of one position. It
 * opens a window again and again. These are only for show: the verdict is the checker's.
 */
record Recurrence(Interval during, Formula trigger, Interval within, Formula goal) {
  static Optional<Recurrence> of(Formula task) {
    if (!(task instanceof Temporal always) || always.modality() != Modality.ALWAYS) {
      return Optional.empty();
    }
    Formula body = always.operands().get(0);
    Formula trigger = new Formula.Constant(true);
    if (body instanceof Logical rule && rule.connective() == Formula.Connective.IMPLIES) {
      trigger = rule.operands().get(0);
      body = rule.operands().get(1);
    }
    return body instanceof Temporal response
            && response.modality() == Modality.EVENTUALLY
            && isInstant(trigger)
            && isInstant(response.operands().get(0))
        ? Optional.of(
            new Recurrence(
                always.interval(), trigger, response.interval(), response.operands().get(0)))
        : Optional.empty();
  }

  private static boolean isInstant(Formula formula) {
    return formula.subformulas().stream().noneMatch(Temporal.class::isInstance);
  }

  /**
   * The windows that these positions decide. Of those that one moment meets, only the first is
   * kept, since it has the least to spare; and none that is met as it opens.
   */
  List<TaskWindow> windows(
      List<Position> positions, BiPredicate<Formula.Proposition, Position> atoms) {
    List<TaskWindow> windows = new ArrayList<>();
    Interval notEarly = new Interval(within.lower(), null);
    int witness = 0;
    int served = -1;
    for (int i = 0; i < positions.size(); i++) {
      Rational now = positions.get(i).time();
      if (!during.contains(now) || !holds(trigger, positions.get(i), atoms)) {
        continue;
      }
      while (witness < positions.size()
          && !(notEarly.contains(positions.get(witness).time().minus(now))
              && holds(goal, positions.get(witness), atoms))) {
        witness++;
      }
      if (witness != served && witness != i) {
        window(now, positions, witness).ifPresent(windows::add);
      }
      served = witness;
    }
    return windows;
  }

  private Optional<TaskWindow> window(Rational now, List<Position> positions, int witness) {
    Rational from = now.plus(within.lower().value());
    Rational to = within.upper() == null ? null : now.plus(within.upper().value());
    Rational reached = positions.get(Math.min(witness, positions.size() - 1)).time();
    if (witness < positions.size() && within.contains(reached.minus(now))) {
      return Optional.of(new TaskWindow(from, to, reached, false));
    }
    return to != null && reached.compareTo(to) >= 0
        ? Optional.of(new TaskWindow(from, to, to, true))
        : Optional.empty();
  }

  private static boolean holds(
      Formula formula, Position position, BiPredicate<Formula.Proposition, Position> atoms) {
    if (formula instanceof Formula.Proposition atom) {
      return atoms.test(atom, position);
    }
    if (!(formula instanceof Logical logical)) {
      return ((Formula.Constant) formula).value();
    }
    Predicate<Formula> holds = operand -> holds(operand, position, atoms);
    List<Formula> operands = logical.operands();
    return switch (logical.connective()) {
      case NOT -> !holds.test(operands.get(0));
      case AND -> operands.stream().allMatch(holds);
      case OR -> operands.stream().anyMatch(holds);
      case IMPLIES -> !holds.test(operands.get(0)) || holds.test(operands.get(1));
      case IFF -> holds.test(operands.get(0)) == holds.test(operands.get(1));
    };
  }
}
