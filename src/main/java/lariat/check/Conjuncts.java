package lariat.check;

import java.util.ArrayList;
import java.util.List;
import lariat.mitl.Formula;
import lariat.mitl.Formula.Atom;
import lariat.mitl.Formula.Connective;
import lariat.mitl.Formula.Logical;
import lariat.mitl.Formula.Modality;
import lariat.mitl.Formula.Temporal;
import lariat.model.Agent;
import lariat.model.Problem;

/** Splits a team task into parts that must all hold, each of which names fewer agents. */
final class Conjuncts {
  private Conjuncts() {}

  static List<Formula> of(Formula task, Problem problem) {
    return split(task, true, problem);
  }

  /** The parts of the formula if {@code positive}, else those of its negation. */
  private static List<Formula> split(Formula formula, boolean positive, Problem problem) {
    List<Formula> parts = new ArrayList<>();
    List<Formula> operands = formula.operands();
    if (formula instanceof Logical logical && logical.connective() == Connective.NOT) {
      return split(operands.get(0), !positive, problem);
    } else if (formula instanceof Logical logical
        && logical.connective() == (positive ? Connective.AND : Connective.OR)) {
      for (Formula operand : operands) {
        parts.addAll(split(operand, positive, problem));
      }
    } else if (formula instanceof Formula.Proposition group
        && !(group instanceof Formula.Count)
        && (positive ? Atom.ALL : Atom.ANY).equals(group.atom().owner())) {
      String label = group.atom().label();
      for (Agent agent : problem.agentsNamedBy(group.atom())) {
        parts.add(
            signed(
                group.standing()
                    ? new Formula.Standing(agent.name(), label)
                    : new Atom(agent.name(), label),
                positive));
      }
    } else if (formula instanceof Temporal temporal
        && temporal.modality() == (positive ? Modality.ALWAYS : Modality.EVENTUALLY)) {
      for (Formula part : split(operands.get(0), positive, problem)) {
        parts.add(Formula.always(temporal.interval(), part));
      }
    } else if (positive && isEndless(formula, Modality.EVENTUALLY, Modality.ALWAYS)) {
      for (Formula part : split(operands.get(0), true, problem)) {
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
