package lariat.planner.demand;

/**
 * How freely one node is read in one respect. It starts low and grows only when it is blamed, so
 * that one hard task does not swell the others.
 */
public final class Allowance {
  private final Respect respect;
  private int level;

  /** What there is more of at a higher level. */
  public enum Respect {
    /** The sides of a choice that Z3 gets to see. */
    OFFERS,
    /** The witnesses of an until that must hold throughout a span. */
    VISITS,
    /** The times that a disjunction may change sides within a span. */
    PIECES
  }

  Allowance(Respect respect, int level) {
    this.respect = respect;
    this.level = level;
  }

  public Respect respect() {
    return respect;
  }

  public int level() {
    return level;
  }

  /** Allows more, up to the depth. */
  public void raise(int depth) {
    level = Math.min(depth, level + Math.max(1, level / 2));
  }
}
