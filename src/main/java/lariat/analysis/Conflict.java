package lariat.analysis;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import lariat.engine.Explanation.Requirement;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.engine.core.Requirements;
import lariat.model.Problem;

/**
 * Shrinks the requirements of an infeasible problem to a minimal conflict. It drops them in blocks,
 * and halves a block that cannot go, so k culprits among n take about k log n searches. What
 * remains is proved infeasible at every moment.
 */
final class Conflict {
  private final Problem problem;
  private final Prober prober;
  private final List<Requirement> all;

  /**
   * Sets of requirements known to have a plan. No set is changed once it is here or in {@link
   * #kept}.
   */
  private final List<BitSet> feasible = new CopyOnWriteArrayList<>(List.of(new BitSet()));

  private volatile BitSet kept = new BitSet();
  private boolean shortOfTime;

  /** Every agent of the problem must have an infinite run. */
  Conflict(Problem problem, Prober prober) {
    this.problem = problem;
    this.prober = prober;
    all = Requirements.of(problem);
    kept.set(0, all.size());
  }

  List<Requirement> members() {
    return members(kept);
  }

  boolean isMinimal() {
    return kept.stream().allMatch(member -> isKnownFeasible(without(List.of(member))));
  }

  /** Ends when the conflict is minimal, more time cannot help, or the budget does. */
  void shrink(Budget budget) {
    Predicate<BitSet> byPaths =
        rest -> prober.pathsRefute(Requirements.essential(problem, members(rest)));
    if (byPaths.test(kept)) {
      dropByKind(byPaths, budget);
    }
    Duration slice = Prober.firstSlice(budget);
    do {
      Duration current = slice;
      shortOfTime = false;
      dropByKind(rest -> refute(rest, budget.child(current)), budget);
      slice = slice.multipliedBy(Prober.GROWTH);
    } while (shortOfTime && !budget.isSpent() && !isMinimal());
  }

  /** What ties the agents together goes first, since the searches are far smaller without it. */
  private void dropByKind(Predicate<BitSet> isRefuted, Budget budget) {
    drop(keptWhere(member -> member.formula() == null), isRefuted, budget);
    drop(
        keptWhere(member -> member.formula() != null && member.owner().equals(Problem.TEAM)),
        isRefuted,
        budget);
    drop(keptWhere(member -> !member.owner().equals(Problem.TEAM)), isRefuted, budget);
  }

  private void drop(List<Integer> block, Predicate<BitSet> isRefuted, Budget budget) {
    if (block.isEmpty() || budget.isSpent()) {
      return;
    }
    BitSet rest = without(block);
    if (!isKnownFeasible(rest) && isRefuted.test(rest)) {
      kept = rest;
    } else if (block.size() > 1) {
      drop(block.subList(block.size() / 2, block.size()), isRefuted, budget);
      drop(block.subList(0, block.size() / 2), isRefuted, budget);
    }
  }

  private boolean refute(BitSet rest, Budget slice) {
    prober.tell("trying " + rest.cardinality() + " of " + kept.cardinality() + " requirements");
    Result result = prober.solve(Requirements.essential(problem, members(rest)), slice);
    if (result instanceof Result.Solved) {
      feasible.add(rest);
    }
    shortOfTime |= result instanceof Result.Unknown && slice.isSpent();
    return result instanceof Result.Infeasible;
  }

  private boolean isKnownFeasible(BitSet set) {
    return feasible.stream().anyMatch(known -> set.stream().allMatch(known::get));
  }

  private BitSet without(List<Integer> block) {
    BitSet rest = (BitSet) kept.clone();
    block.forEach(rest::clear);
    return rest;
  }

  private List<Integer> keptWhere(Predicate<Requirement> test) {
    return kept.stream().filter(member -> test.test(all.get(member))).boxed().toList();
  }

  private List<Requirement> members(BitSet set) {
    return set.stream().mapToObj(all::get).toList();
  }
}
