package lariat.smt.parts;

import java.util.List;
import lariat.model.Plan;
import lariat.smt.Translation;
import lariat.smt.Valuation;

/**
 * The translation of an unrolling that leaves out no run: its motions closed by a loop. Extend it
 * to add guesses or lazy constraints.
 */
public class LassoTranslation implements Translation {
  private final Loop loop;
  private final List<? extends Motion> motions;

  /**
   * There is one motion for each robot, in order. Since this {@link #relaxesEveryPlan}, the
   * constraints must rule out no run that the tasks allow.
   */
  public LassoTranslation(Loop loop, List<? extends Motion> motions) {
    this.loop = loop;
    this.motions = List.copyOf(motions);
  }

  @Override
  public Plan decode(Valuation model) {
    return loop.decode(model, motions);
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
