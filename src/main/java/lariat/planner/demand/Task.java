package lariat.planner.demand;

import static java.util.Objects.requireNonNull;

import lariat.instance.Request;
import org.jspecify.annotations.Nullable;

/** One reading of a conjunct, or an order: what insertion places, and Z3 reopens, as a whole. */
public final class Task {
  private final @Nullable Conjunct conjunct;
  private final @Nullable Request request;
  private final Branch branch;
  private final long longestPeriod;

  Task(Conjunct conjunct, Branch branch, long longestPeriod) {
    this.conjunct = conjunct;
    this.branch = branch;
    this.longestPeriod = longestPeriod;
    request = null;
  }

  Task(Request request, Branch branch) {
    this.request = request;
    this.branch = branch;
    conjunct = null;
    longestPeriod = 0;
  }

  /** Null unless it is an order. */
  public @Nullable Request request() {
    return request;
  }

  /** Not for an order. */
  public Conjunct conjunct() {
    return requireNonNull(conjunct);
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
