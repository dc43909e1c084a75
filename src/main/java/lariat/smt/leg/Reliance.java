package lariat.smt.leg;

import java.util.Arrays;
import lariat.smt.Valuation;
import org.jspecify.annotations.Nullable;

/**
 * Says whether a model relies on one occurrence of a subformula: it does if, in every disjunction
 * above it, it lies in the first alternative that holds.
 */
final class Reliance {
  static final Reliance ALWAYS = new Reliance(null, new int[0], 0);

  private final @Nullable Reliance outer;
  private final int[] alternatives;
  private final int index;

  private Reliance(@Nullable Reliance outer, int[] alternatives, int index) {
    this.outer = outer;
    this.alternatives = alternatives;
    this.index = index;
  }

  /** The reliance on one of some alternatives, whose literals may be filled in later. */
  Reliance on(int[] literals, int which) {
    return new Reliance(this, literals, which);
  }

  boolean holds(Valuation model) {
    return outer == null
        || (Arrays.stream(alternatives, 0, index).noneMatch(model::holds)
            && model.holds(alternatives[index])
            && outer.holds(model));
  }
}
