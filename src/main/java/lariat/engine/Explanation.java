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

  /**
   * A top-level conjunct of a task, or the collision rule.
   *
   * @param owner an agent's name, or {@code team}
   * @param formula the conjunct, or null for the collision rule
   * @param hints sentences on what would help: for each deadline in the conjunct, the least bound
   *     that resolves the conflict; and any label that lies only in dead ends. None unless the
   *     conflict is minimal
   */
  public record Requirement(String owner, @Nullable Formula formula, List<String> hints) {
    public Requirement {
      hints = List.copyOf(hints);
    }
  }
}
