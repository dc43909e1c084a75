package lariat.engine;

import java.util.List;
import lariat.mitl.Formula;
import org.jspecify.annotations.Nullable;

/**
 * An answer and, if it is {@code infeasible}, the requirements to blame.
 *
 * @param result the answer to the whole problem
 * @param conflict requirements that are proved to have no plan together. Empty unless the result is
 *     {@code infeasible}, and also if an agent has no infinite run at all, which the result's
 *     argument then says.
 * @param minimal whether there is proved to be a plan once any one of them is dropped
 */
public record Explanation(Result result, List<Requirement> conflict, boolean minimal) {
  public Explanation {
    conflict = List.copyOf(conflict);
  }

  /** What a requirement is. */
  public enum Kind {
    /** A top-level conjunct of a task. */
    TASK,
    /** The collision rule. */
    COLLISIONS,
    /** The problem's exclusive sets of regions, all together. */
    EXCLUSIVE,
    /** An order. Without it, no {@code after} or {@code within} that names it applies. */
    ORDER
  }

  /**
   * A top-level conjunct of a task, a rule or an order.
   *
   * @param owner an agent's name, or {@code team}; for an order, its name
   * @param formula the conjunct; null for a rule or an order
   * @param hints sentences on what would help: for each deadline in the conjunct, or the order's
   *     due, the least bound that resolves the conflict; and any label that lies only in dead ends.
   *     None unless the conflict is minimal
   * @param kind which of these it is
   */
  public record Requirement(
      String owner, @Nullable Formula formula, List<String> hints, Kind kind) {
    public Requirement {
      hints = List.copyOf(hints);
    }

    /** A conjunct or, if that is null, the collision rule. */
    public Requirement(String owner, @Nullable Formula formula, List<String> hints) {
      this(owner, formula, hints, formula == null ? Kind.COLLISIONS : Kind.TASK);
    }

    public Requirement withHints(List<String> sentences) {
      return new Requirement(owner, formula, sentences, kind);
    }
  }
}
