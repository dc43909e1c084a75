package lariat.planner.demand;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collection;
import java.util.stream.Stream;
import lariat.instance.Request;
import org.jspecify.annotations.Nullable;

/** One reading of a conjunct, or an order: what insertion places, and Z3 reopens, as a whole. */
public final class Task {
  private static final int MANY_WITNESSES = 6;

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

  /** The indices of the robots that its offers send somewhere or keep out. */
  public BitSet robots() {
    BitSet robots = new BitSet();
    for (Branch part : branch.withAllOffers()) {
      part.demands().forEach(demand -> robots.set(demand.robot().index()));
    }
    return robots;
  }

  /** Whether it is done once, and has a {@link Branch.Choice#isWide wide} choice. */
  public boolean isWideJob() {
    return conjunct != null
        && conjunct.span().isPoint()
        && choices().anyMatch(Branch.Choice::isWide);
  }

  /** Whether it offers more options somewhere than it needs. */
  public boolean hasChoice() {
    return choices().anyMatch(choice -> choice.options().size() > choice.needed());
  }

  private Stream<Branch.Choice> choices() {
    return branch.withAllOffers().stream().flatMap(part -> part.choices().stream());
  }

  /** Whether one of some allowances has kept an option out of it. */
  public boolean isLimitedBy(Collection<Allowance> allowances) {
    return !allowances.isEmpty()
        && choices()
            .anyMatch(choice -> choice.limit() != null && allowances.contains(choice.limit()));
  }

  /** Whether a turn of a loop would need many witnesses, so that one had better last. */
  public boolean isTooFrequentFor(long period) {
    return period / MANY_WITNESSES > longestPeriod;
  }

  /** The longest loop that its windows allow; 0 if nothing in it recurs. */
  public long longestPeriod() {
    return longestPeriod;
  }
}
