package lariat.planner.demand;

/** One reading of a conjunct: what insertion places, and Z3 reopens, as a whole. */
public final class Task {
  private final Conjunct conjunct;
  private final Branch branch;
  private final long longestPeriod;

  Task(Conjunct conjunct, Branch branch, long longestPeriod) {
    this.conjunct = conjunct;
    this.branch = branch;
    this.longestPeriod = longestPeriod;
  }

  public Conjunct conjunct() {
    return conjunct;
  }

  public Branch branch() {
    return branch;
  }

  /** Whether it may send a robot somewhere, and does not only keep robots out. */
  public boolean isErrand() {
    return branch.withAllOffers().stream()
        .anyMatch(part -> part.demands().stream().anyMatch(Demand::isStay));
  }

  /** The longest loop that its windows allow; 0 if nothing in it recurs. */
  public long longestPeriod() {
    return longestPeriod;
  }
}
