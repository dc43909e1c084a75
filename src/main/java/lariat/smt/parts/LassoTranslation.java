package lariat.smt.parts;

import java.util.List;
import lariat.model.Plan;
import lariat.smt.Translation;
import lariat.smt.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * The translation of an unrolling that leaves out no run: its motions closed by a loop. Extend it
 * to add guesses or lazy constraints.
 */
public class LassoTranslation implements Translation {
  private final Loop loop;
  private final List<? extends Motion> motions;
  private final @Nullable OrderRule orders;

  /**
   * There is one motion for each robot, in order. Since this {@link #relaxesEveryPlan}, the
   * constraints must rule out no run that the tasks allow.
   */
  public LassoTranslation(Loop loop, List<? extends Motion> motions) {
    this(loop, motions, null);
  }

  /** With the rule whose services its plans get, if the encoding reads orders. */
  public LassoTranslation(Loop loop, List<? extends Motion> motions, @Nullable OrderRule orders) {
    this.orders = orders;
    this.loop = loop;
    this.motions = List.copyOf(motions);
  }

  @Override
  public Plan decode(Valuation model) {
    Plan runs = loop.decode(model, motions);
    return orders == null ? runs : orders.decode(model, runs);
  }

  @Override
  public int closure() {
    return loop.closure();
  }

  @Override
  public boolean relaxesEveryPlan() {
    return true;
  }
}
