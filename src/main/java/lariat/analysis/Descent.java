package lariat.analysis;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import lariat.check.Checker;
import lariat.engine.Result;
import lariat.engine.core.Budget;
import lariat.engine.core.Stopped;
import lariat.mitl.Rational;
import lariat.model.Plan;
import lariat.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first step of a scale that has a plan, where a later step never loses one. It bisects
 * in rounds: a step that stays undecided within its slice is passed over, and gets a longer slice
 * in the next round.
 */
final class Descent {
  /** A round ends after this many undecided steps, if the one below the best plan is among them. */
  private static final int SETBACKS_IN_A_ROUND = 3;

  private static final BigInteger FEW_STEPS = BigInteger.valueOf(64);

  private final Function<Rational, Problem> problemAt;
  private final Scale scale;
  private final Prober prober;
  private final Consumer<Bracket> onPlan;
  private volatile Bracket bracket;

  /**
   * What is known so far.
   *
   * @param low no earlier step has a plan
   * @param high the step of the best plan; one past the last while there is none
   * @param result the best plan, or else the answer for the last step
   */
  record Bracket(BigInteger low, BigInteger high, Result result) {
    boolean hasPlan() {
      return result instanceof Result.Solved;
    }

    /** Whether no step is left undecided. */
    boolean isTight() {
      return low.compareTo(high) >= 0;
    }
  }

  Descent(
      Function<Rational, Problem> problemAt, Scale scale, Prober prober, Consumer<Bracket> onPlan) {
    this.problemAt = problemAt;
    this.scale = scale;
    this.prober = prober;
    this.onPlan = onPlan;
    bracket =
        new Bracket(scale.first(), scale.last().add(ONE), prober.unknown("no value was tried"));
  }

  /** Safe from any thread, also while the search runs. */
  Bracket bracket() {
    return bracket;
  }

  /**
   * Searches until the answer is proved, more time cannot help, or the budget ends. The seed is a
   * plan for the last step, if one is known.
   */
  void run(Result.@Nullable Solved seed, Budget budget) {
    run(seed, Prober.firstSlice(budget), budget);
  }

  void run(Result.@Nullable Solved seed, Duration firstSlice, Budget budget) {
    BigInteger low =
        firstWhere(
            bracket.low(),
            scale.last(),
            step -> budget.isSpent() || prober.refuteByPaths(at(step), () -> {}).isEmpty());
    bracket = new Bracket(low, bracket.high(), bracket.result());
    if (seed != null) {
      improve(scale.last(), seed, budget);
    }
    Duration slice = firstSlice;
    for (boolean isFirst = true; round(slice, isFirst, budget); isFirst = false) {
      slice = slice.multipliedBy(Prober.GROWTH);
    }
  }

  /** Whether a round with longer slices could find out more. */
  private boolean round(Duration slice, boolean isFirst, Budget budget) {
    NavigableSet<BigInteger> undecided = new TreeSet<>();
    boolean shortOfTime = false;
    BigInteger lowest = bracket.low();
    while (!bracket.isTight() && !budget.isSpent()) {
      BigInteger step = next(undecided, lowest);
      if (step == null) {
        return shortOfTime;
      }
      Budget own = budget.child(allowance(step, slice, isFirst, budget));
      if (!probe(step, own, budget)) {
        undecided.add(step);
        shortOfTime |= own.isSpent();
      }
    }
    return false;
  }

  private Duration allowance(BigInteger step, Duration slice, boolean isFirst, Budget budget) {
    if (bracket.low().add(ONE).equals(bracket.high())) {
      return budget.remaining();
    }
    // Any plan is worth more than a bound.
    return !isFirst && step.equals(scale.last())
        ? Collections.max(List.of(slice, budget.remaining().dividedBy(2)))
        : slice;
  }

  /** The last step, for any plan; the lowest, which is often the answer; then the highest gap. */
  private @Nullable BigInteger next(NavigableSet<BigInteger> undecided, BigInteger lowest) {
    BigInteger top = bracket.high().subtract(ONE);
    if (!bracket.hasPlan() && !undecided.contains(top)) {
      return top;
    }
    if (lowest.equals(bracket.low()) && !undecided.contains(lowest)) {
      return lowest;
    }
    if (undecided.contains(top) && undecided.size() >= SETBACKS_IN_A_ROUND) {
      return null;
    }
    while (undecided.contains(top)) {
      top = top.subtract(ONE);
    }
    if (top.compareTo(bracket.low()) < 0) {
      return null;
    }
    BigInteger below = undecided.lower(top);
    BigInteger bottom = below == null ? bracket.low() : bracket.low().max(below.add(ONE));
    // Where bisection keeps failing, the smallest gain is the likeliest.
    return undecided.size() >= SETBACKS_IN_A_ROUND - 1
            && bracket.hasPlan()
            && top.subtract(bottom).compareTo(FEW_STEPS) < 0
        ? top
        : bottom.add(top).shiftRight(1);
  }

  /** Whether the step was decided. */
  private boolean probe(BigInteger step, Budget slice, Budget budget) {
    prober.tell("trying " + scale.value(step));
    Result result = prober.solve(at(step), slice);
    if (result instanceof Result.Solved solved) {
      improve(step, solved, budget);
      return true;
    }
    boolean refuted = result instanceof Result.Infeasible;
    bracket =
        new Bracket(
            refuted ? step.add(ONE) : bracket.low(),
            bracket.high(),
            step.equals(scale.last()) ? result : bracket.result());
    return !(result instanceof Result.Unknown);
  }

  /** A plan often does better than was asked, and the checker says by how much. */
  private void improve(BigInteger step, Result.Solved solved, Budget budget) {
    bracket = new Bracket(bracket.low(), step, solved);
    BigInteger least =
        firstWhere(bracket.low(), step, other -> meets(solved.plan(), other, budget));
    bracket = new Bracket(bracket.low(), least, solved);
    onPlan.accept(bracket);
  }

  private boolean meets(Plan plan, BigInteger step, Budget budget) {
    try {
      budget.poll();
      return Checker.check(at(step), plan, budget::poll).satisfied();
    } catch (Stopped stopped) {
      return false;
    }
  }

  private Problem at(BigInteger step) {
    return problemAt.apply(scale.value(step));
  }

  /**
   * Bisects; {@code to} is taken to pass. The result passes, and the step before it is below {@code
   * from} or fails.
   */
  private static BigInteger firstWhere(BigInteger from, BigInteger to, Predicate<BigInteger> test) {
    BigInteger low = from;
    BigInteger high = to;
    while (low.compareTo(high) < 0) {
      BigInteger middle = low.add(high).shiftRight(1);
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle.add(ONE);
      }
    }
    return high;
  }
}
