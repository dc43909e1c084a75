package lariat.analysis;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import lariat.engine.Explanation.Kind;
import lariat.engine.Explanation.Requirement;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.engine.core.Requirements;
import lariat.engine.core.Stopped;
import lariat.model.Problem;
import org.jspecify.annotations.Nullable;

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
  private volatile @Nullable String argument;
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

  /** The whole problem's answer, with the argument against the members if that is known. */
  Result argued(Result whole) {
    String own = argument;
    return own == null ? whole : new Result.Infeasible(own, whole.statistics());
  }

  boolean isMinimal() {
    return kept.stream().allMatch(member -> isKnownFeasible(without(List.of(member))));
  }

  /** Ends when the conflict is minimal, more time cannot help, or the budget does. */
  void shrink(Budget budget) {
    Budget brief = budget.child(budget.remaining().dividedBy(2));
    try {
      Predicate<BitSet> byPaths = rest -> notes(prober.refuteByPaths(part(rest), brief::poll));
      BitSet others = without(keptWhere(member -> member.kind() == Kind.ORDER));
      BitSet orders = without(others.stream().boxed().toList());
      if (!keepsOneAlone(orders, part -> prober.refuteByPaths(part, brief::poll))
          && !keepsOneAlone(others, part -> prober.refuteOneTask(part, brief))
          && byPaths.test(kept)) {
        dropByKind(byPaths, brief);
      }
    } catch (Stopped tooSlow) {
      // The searches below get the rest of the time.
    }
    search(budget);
  }

  /** As {@link #shrink}, without the proofs that come first. */
  void search(Budget budget) {
    Duration slice = Prober.firstSlice(budget);
    do {
      Duration current = slice;
      shortOfTime = false;
      dropByKind(rest -> refute(rest, budget.child(current)), budget);
      slice = slice.multipliedBy(Prober.GROWTH);
    } while (shortOfTime && !budget.isSpent() && !isMinimal());
  }

  /** Finds a requirement that is hopeless alone, by halving each block that may hold one. */
  private boolean keepsOneAlone(BitSet block, Function<Problem, Optional<String>> refute) {
    Optional<String> proof = block.isEmpty() ? Optional.empty() : refute.apply(part(block));
    if (proof.isEmpty()) {
      return false;
    }
    if (block.cardinality() == 1) {
      kept = block;
      return notes(proof);
    }
    int middle = (block.nextSetBit(0) + block.length()) / 2;
    BitSet second = (BitSet) block.clone();
    second.clear(0, middle);
    return keepsOneAlone(block.get(0, middle), refute) || keepsOneAlone(second, refute);
  }

  /** What ties the agents together goes first, since the searches are far smaller without it. */
  private void dropByKind(Predicate<BitSet> isRefuted, Budget budget) {
    drop(
        keptWhere(member -> member.kind() == Kind.COLLISIONS || member.kind() == Kind.EXCLUSIVE),
        isRefuted,
        budget);
    drop(
        keptWhere(member -> member.kind() == Kind.TASK && member.owner().equals(Problem.TEAM)),
        isRefuted,
        budget);
    drop(
        keptWhere(member -> member.kind() == Kind.TASK && !member.owner().equals(Problem.TEAM)),
        isRefuted,
        budget);
    drop(keptWhere(member -> member.kind() == Kind.ORDER), isRefuted, budget);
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
    Result result = prober.solve(part(rest), slice);
    if (result instanceof Result.Solved) {
      feasible.add(rest);
    }
    shortOfTime |= result instanceof Result.Unknown && slice.isSpent();
    return result instanceof Result.Infeasible proof && notes(Optional.of(proof.argument()));
  }

  private boolean notes(Optional<String> proof) {
    proof.ifPresent(found -> argument = found);
    return proof.isPresent();
  }

  private Problem part(BitSet set) {
    return Requirements.essential(problem, members(set));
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
