package lariat.mitl;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An MITL formula as its author wrote it. Immutable; {@code toString} gives the plain spelling. */
public sealed interface Formula {
  /** The direct subformulas, left to right. */
  List<Formula> operands();

  /** The parts of a top-level conjunction, or this formula alone. */
  default List<Formula> conjuncts() {
    if (this instanceof Logical logical && logical.connective() == Connective.AND) {
      List<Formula> parts = new ArrayList<>();
      for (Formula operand : operands()) {
        parts.addAll(operand.conjuncts());
      }
      return parts;
    }
    return List.of(this);
  }

  /** Rebuilds the formula from the leaves up, passing each rebuilt subformula through a rule. */
  default Formula rewrite(UnaryOperator<Formula> rule) {
    List<Formula> rewritten = new ArrayList<>();
    for (Formula operand : operands()) {
      rewritten.add(operand.rewrite(rule));
    }
    if (this instanceof Logical logical) {
      return rule.apply(new Logical(logical.connective(), rewritten));
    }
    if (this instanceof Temporal temporal) {
      return rule.apply(new Temporal(temporal.modality(), temporal.interval(), rewritten));
    }
    return rule.apply(this);
  }

  /** This formula and all below it, parents first. */
  default List<Formula> subformulas() {
    List<Formula> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).operands());
    }
    return all;
  }

  static Formula not(Formula operand) {
    return new Logical(Connective.NOT, List.of(operand));
  }

  /** The conjunction; {@code true} for no operands, and the operand itself for one. */
  static Formula and(List<Formula> operands) {
    return operands.isEmpty()
        ? new Constant(true)
        : operands.size() == 1 ? operands.get(0) : new Logical(Connective.AND, operands);
  }

  /** The disjunction; {@code false} for no operands, and the operand itself for one. */
  static Formula or(List<Formula> operands) {
    return operands.isEmpty()
        ? new Constant(false)
        : operands.size() == 1 ? operands.get(0) : new Logical(Connective.OR, operands);
  }

  static Formula eventually(Interval interval, Formula operand) {
    return new Temporal(Modality.EVENTUALLY, interval, List.of(operand));
  }

  static Formula always(Interval interval, Formula operand) {
    return new Temporal(Modality.ALWAYS, interval, List.of(operand));
  }

  /** The Boolean operators. */
  enum Connective {
    NOT,
    AND,
    OR,
    IMPLIES,
    IFF
  }

  /** The temporal operators. */
  enum Modality {
    NEXT,
    EVENTUALLY,
    ALWAYS,
    UNTIL,
    RELEASE,
    WEAK_UNTIL
  }

  /** {@code true} or {@code false}. */
  record Constant(boolean value) implements Formula {
    @Override
    public List<Formula> operands() {
      return List.of();
    }

    @Override
    public String toString() {
      return Boolean.toString(value);
    }
  }

  /**
   * A label, such as {@code goal}, {@code r1.goal} or {@code all.goal}.
   *
   * @param owner an agent's name, {@link #ALL}, {@link #ANY}, or null for a bare label
   * @param label the label's name
   */
  record Atom(@Nullable String owner, String label) implements Formula {
    public static final String ALL = "all";
    public static final String ANY = "any";

    @Override
    public List<Formula> operands() {
      return List.of();
    }

    @Override
    public String toString() {
      return owner == null ? label : owner + "." + label;
    }
  }

  /** A Boolean operator. {@code AND} and {@code OR} take two operands or more. */
  record Logical(Connective connective, List<Formula> operands) implements Formula {
    public Logical {
      operands = List.copyOf(operands);
      boolean fits =
          switch (connective) {
            case NOT -> operands.size() == 1;
            case AND, OR -> operands.size() >= 2;
            case IMPLIES, IFF -> operands.size() == 2;
          };
      if (!fits) {
        throw new IllegalArgumentException(
            connective + " cannot take " + operands.size() + " operands");
      }
    }

    // The generated equals and hashCode use so many frames that 1,000 levels overflow the stack.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Logical that
          && connective == that.connective
          && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return 31 * operands.hashCode() + connective.name().hashCode();
    }

    @Override
    public String toString() {
      return FormulaPrinter.print(this);
    }
  }

  /** A temporal operator. {@code WEAK_UNTIL} takes only {@link Interval#ANY}. */
  record Temporal(Modality modality, Interval interval, List<Formula> operands) implements Formula {
    public Temporal {
      operands = List.copyOf(operands);
      int arity =
          switch (modality) {
            case NEXT, EVENTUALLY, ALWAYS -> 1;
            case UNTIL, RELEASE, WEAK_UNTIL -> 2;
          };
      if (operands.size() != arity) {
        throw new IllegalArgumentException(
            modality + " cannot take " + operands.size() + " operands");
      }
      if (modality == Modality.WEAK_UNTIL && !interval.equals(Interval.ANY)) {
        throw new IllegalArgumentException("W takes no interval");
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Temporal that
          && modality == that.modality
          && interval.equals(that.interval)
          && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return 31 * (31 * operands.hashCode() + interval.hashCode()) + modality.name().hashCode();
    }

    @Override
    public String toString() {
      return FormulaPrinter.print(this);
    }
  }
}
