package lariat.check;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import lariat.check.Spare.Precision;
import lariat.mitl.Formula;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Finds the time to spare by bisection. A verdict changes only where a deadline passes a whole
 * number of ticks, so the figure is a whole number of steps, and half a step less decides it for
 * open and closed bounds alike.
 */
final class SpareSearch {
  private static final Rational HALF = Rational.of(1, 2);

  private final Tightening tightening;
  private final List<Supplier<Evaluator>> evaluators;
  private final Clock clock;
  private final Rational step;

  private SpareSearch(Tightening tightening, List<Supplier<Evaluator>> evaluators, Clock clock) {
    this.tightening = tightening;
    this.evaluators = evaluators;
    this.clock = clock;
    step = tightening.deadlines.stream().reduce(clock.tick(), Rational::gcd);
  }

  /**
   * The least that any of these parts has to spare, or null if there is no figure.
   *
   * @param parts formulas that all hold
   * @param evaluators for a part, the words to try it on, in order
   */
  static @Nullable Spare of(
      List<Formula> parts, Function<Formula, List<Supplier<Evaluator>>> evaluators, Clock clock) {
    Spare least = null;
    for (Formula part : parts) {
      List<Supplier<Evaluator>> tries = evaluators.apply(part);
      Tightening tightening = Tightening.of(withoutFailedSides(part, tries.get(0)));
      if (tightening == null) {
        return null;
      }
      if (tightening.deadlines.isEmpty()) {
        continue;
      }
      SpareSearch search = new SpareSearch(tightening, tries, clock);
      BigInteger all = Collections.max(tightening.deadlines).dividedBy(search.step).floor();
      if (search.outcome(search.almost(all.add(ONE))) == Outcome.SATISFIED) {
        continue;
      }
      Spare spare = search.upTo(all);
      if (spare == null) {
        return null;
      }
      least = least == null || isLess(spare, least) ? spare : least;
    }
    return least;
  }

  /** Sooner deadlines cannot save them, and a job for any of a fleet has a side for each robot. */
  private static Formula withoutFailedSides(Formula part, Supplier<Evaluator> evaluator) {
    if (!(part instanceof Formula.Logical logical)
        || logical.connective() != Formula.Connective.OR) {
      return part;
    }
    List<Formula> sides = new ArrayList<>(part.operands());
    sides.removeIf(side -> evaluator.get().at(side, 0).is(false, 0));
    return sides.size() == part.operands().size() ? part : Formula.or(sides);
  }

  private static boolean isLess(Spare one, Spare other) {
    int order = one.time().compareTo(other.time());
    return order != 0
        ? order < 0
        : other.precision() == Precision.AT_LEAST || one.precision() == Precision.JUST_UNDER;
  }

  private @Nullable Spare upTo(BigInteger steps) {
    BigInteger low = ZERO;
    BigInteger high = steps.add(ONE);
    while (high.subtract(low).compareTo(ONE) > 0) {
      BigInteger middle = low.add(high).shiftRight(1);
      if (outcome(almost(middle)) == Outcome.SATISFIED) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Rational time = step.times(Rational.of(low));
    Outcome there = outcome(time);
    if (there == Outcome.VIOLATED) {
      return new Spare(time, Precision.JUST_UNDER, tightest(low));
    }
    if (there == Outcome.SATISFIED && outcome(almost(high)) == Outcome.VIOLATED) {
      return new Spare(time, Precision.EXACTLY, tightest(low));
    }
    Rational sure = there == Outcome.SATISFIED ? time : time.minus(step);
    return sure.signum() > 0 ? new Spare(sure, Precision.AT_LEAST, null) : null;
  }

  private Rational almost(BigInteger steps) {
    return steps.signum() == 0 ? Rational.ZERO : step.times(Rational.of(steps).minus(HALF));
  }

  private Outcome outcome(Rational sooner) {
    Formula task = tightening.by(sooner, clock);
    for (Supplier<Evaluator> evaluator : evaluators) {
      Outcome outcome = evaluator.get().once(task, tightening.task);
      if (outcome != Outcome.UNDECIDED) {
        return outcome;
      }
    }
    return Outcome.UNDECIDED;
  }

  private @Nullable TaskWindow tightest(BigInteger steps) {
    Formula met = tightening.by(almost(steps), clock);
    Formula missed = tightening.by(almost(steps.add(ONE)), clock);
    for (Supplier<Evaluator> evaluator : evaluators) {
      TaskWindow window = new Pinch(evaluator.get(), clock).find(tightening.task, met, missed);
      if (window != null) {
        return window;
      }
    }
    return null;
  }
}
