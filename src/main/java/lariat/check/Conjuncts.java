package lariat.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lariat.mitl.Formula;
import lariat.mitl.Formula.Atom;
import lariat.mitl.Formula.Connective;
import lariat.mitl.Formula.Logical;
import lariat.mitl.Formula.Modality;
import lariat.mitl.Formula.Temporal;
import lariat.model.Agent;

/** Splits a team task into parts that must all hold, each of which names fewer agents. */
final class Conjuncts {
  private Conjuncts() {}

  /** The members of {@code any.p} may leave out agents that never have p. */
  static List<Formula> of(Formula task, Function<Atom, List<Agent>> members) {
    return split(task, true, members);
  }

  /** The parts of the formula if {@code positive}, else those of its negation. */
  private static List<Formula> split(
      Formula formula, boolean positive, Function<Atom, List<Agent>> members) {
    List<Formula> parts = new ArrayList<>();
    List<Formula> operands = formula.operands();
    if (formula instanceof Logical logical && logical.connective() == Connective.NOT) {
      return split(operands.get(0), !positive, members);
    } else if (formula instanceof Logical logical
        && logical.connective() == (positive ? Connective.AND : Connective.OR)) {
      for (Formula operand : operands) {
        parts.addAll(split(operand, positive, members));
      }
    } else if (formula instanceof Formula.Proposition group
        && !(group instanceof Formula.Count)
        && (positive ? Atom.ALL : Atom.ANY).equals(group.atom().owner())) {
      String label = group.atom().label();
      for (Agent agent : members.apply(group.atom())) {
        parts.add(
            signed(
                group.standing()
                    ? new Formula.Standing(agent.name(), label)
                    : new Atom(agent.name(), label),
                positive));
      }
    } else if (formula instanceof Temporal temporal
        && temporal.modality() == (positive ? Modality.ALWAYS : Modality.EVENTUALLY)) {
      for (Formula part : split(operands.get(0), positive, members)) {
        parts.add(Formula.always(temporal.interval(), part));
      }
    } else if (positive && isEndless(formula, Modality.EVENTUALLY, Modality.ALWAYS)) {
      for (Formula part : split(operands.get(0), true, members)) {
        parts.add(Formula.eventually(((Temporal) formula).interval(), part));
      }
    }
    return parts.size() > 1 ? parts : List.of(signed(formula, positive));
  }

  /** Whether a formula starts with these two operators, both with endless intervals. */
  static boolean isEndless(Formula formula, Modality outer, Modality inner) {
    return isEndless(formula, outer) && isEndless(formula.operands().get(0), inner);
  }

  private static boolean isEndless(Formula formula, Modality modality) {
    return formula instanceof Temporal temporal
        && temporal.modality() == modality
        && temporal.interval().upper() == null;
  }

  private static Formula signed(Formula formula, boolean positive) {
    return positive ? formula : Formula.not(formula);
  }
}
