package lariat.engine.core;

import java.util.ArrayList;
import java.util.List;
import lariat.mitl.Formula;
import lariat.mitl.Formula.Atom;
import lariat.mitl.Formula.Connective;
import lariat.mitl.Formula.Logical;
import lariat.mitl.Formula.Temporal;
import lariat.model.Agent;
import lariat.model.Problem;

/**
 * Splits tasks further than {@link Formula#conjuncts}, which keeps to what the user wrote. The
 * checker has a splitter of its own, so that it shares no fault with this one.
 */
public final class TaskParts {
  private TaskParts() {}

  /** The parts that must all hold, however the negations are spelt. */
  public static List<Formula> conjuncts(Formula formula) {
    List<Formula> parts = new ArrayList<>();
    split(formula, true, true, parts);
    return parts;
  }

  /** The parts of which one must hold, however the negations are spelt. */
  public static List<Formula> disjuncts(Formula formula) {
    List<Formula> parts = new ArrayList<>();
    split(formula, true, false, parts);
    return parts;
  }

  /**
   * Conjuncts that name few agents: splits also under {@code G}, and at {@code all} and {@code
   * !any}.
   */
  public static List<Formula> ofTeamTask(Problem problem, Formula task) {
    List<Formula> parts = new ArrayList<>();
    for (Formula conjunct : conjuncts(task)) {
      if (conjunct instanceof Temporal always && always.modality() == Formula.Modality.ALWAYS) {
        ofTeamTask(problem, always.operands().get(0))
            .forEach(part -> parts.add(Formula.always(always.interval(), part)));
      } else if (is(conjunct, Connective.NOT)) {
        eachAgent(problem, conjunct.operands().get(0), Atom.ANY)
            .forEach(part -> parts.add(Formula.not(part)));
      } else {
        parts.addAll(eachAgent(problem, conjunct, Atom.ALL));
      }
    }
    return parts;
  }

  public static boolean is(Formula formula, Connective connective) {
    return formula instanceof Logical logical && logical.connective() == connective;
  }

  /** Whether a formula is helped by the failure of its operand at an index. */
  public static boolean negates(Formula formula, int operand) {
    return is(formula, Connective.NOT) || (is(formula, Connective.IMPLIES) && operand == 0);
  }

  private static void split(Formula formula, boolean positive, boolean all, List<Formula> parts) {
    boolean splits =
        is(formula, Connective.NOT)
            || (positive == all
                ? is(formula, Connective.AND)
                : is(formula, Connective.OR) || is(formula, Connective.IMPLIES));
    if (!splits) {
      parts.add(positive ? formula : Formula.not(formula));
    }
    for (int i = 0; splits && i < formula.operands().size(); i++) {
      split(formula.operands().get(i), positive != negates(formula, i), all, parts);
    }
  }

  /** What an atom of a group says of each agent; any other formula alone. */
  private static List<Formula> eachAgent(Problem problem, Formula formula, String group) {
    if (!(formula instanceof Formula.Proposition part)
        || part instanceof Formula.Count
        || !group.equals(part.atom().owner())) {
      return List.of(formula);
    }
    String label = part.atom().label();
    List<Formula> each = new ArrayList<>();
    for (Agent agent : problem.agentsNamedBy(part.atom())) {
      each.add(
          part.standing()
              ? new Formula.Standing(agent.name(), label)
              : new Atom(agent.name(), label));
    }
    return each;
  }
}
