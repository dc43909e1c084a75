package lariat.check;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import lariat.mitl.Formula;
import lariat.mitl.Formula.Connective;
import lariat.mitl.Formula.Logical;
import lariat.mitl.Formula.Modality;
import lariat.mitl.Formula.Temporal;
import lariat.mitl.Interval;
import lariat.mitl.Rational;
import org.jspecify.annotations.Nullable;

/** Follows a formula's verdict down to the positions that cause it, and puts them into words. */
final class Explainer {
  private static final int MAX_DEPTH = 24;
  private static final int MAX_QUOTE = 60;
  private static final int MAX_NAMES = 4;

  private final Evaluator evaluator;
  private final Word word;
  private final Clock clock;
  private Outcome outcome = Outcome.UNDECIDED;

  Explainer(Evaluator evaluator, Word word, Clock clock) {
    this.evaluator = evaluator;
    this.word = word;
    this.clock = clock;
  }

  /** That a formula has a value at the position with this time, so deep inside the task. */
  private record Fact(Formula formula, boolean value, BigInteger time, int depth) {
    Fact because(Formula operand, boolean itsValue, BigInteger itsTime) {
      return new Fact(operand, itsValue, itsTime, depth + 1);
    }
  }

  Finding judge(Formula task) {
    Truth truth = evaluator.at(task, 0);
    boolean holds = truth.is(true, 0);
    if (!holds && !truth.is(false, 0)) {
      return Finding.undecided("this part of the run does not settle it");
    }
    outcome = holds ? Outcome.SATISFIED : Outcome.VIOLATED;
    return explain(new Fact(task, holds, BigInteger.ZERO, 0));
  }

  private Finding explain(Fact fact) {
    if (!isTemporal(fact.formula())) {
      return finding(clock.time(fact.time()), state(fact));
    }
    if (fact.depth() > MAX_DEPTH) {
      return finding(null, state(fact));
    }
    if (fact.formula() instanceof Temporal temporal) {
      return temporal.modality() == Modality.NEXT ? next(temporal, fact) : until(temporal, fact);
    }
    return logical((Logical) fact.formula(), fact);
  }

  private Finding logical(Logical formula, Fact fact) {
    Connective connective = formula.connective();
    boolean oneSuffices =
        fact.value()
            ? connective == Connective.OR || connective == Connective.IMPLIES
            : connective == Connective.AND;
    int slot = word.slotAt(fact.time());
    List<Finding> reasons = new ArrayList<>();
    for (int i = 0; i < formula.operands().size(); i++) {
      Formula operand = formula.operands().get(i);
      Truth truth = evaluator.at(operand, slot);
      boolean decisive = fact.value() != (connective == Connective.IMPLIES && i == 0);
      if (oneSuffices ? truth.is(decisive, slot) : isTemporal(operand)) {
        reasons.add(explain(fact.because(operand, truth.is(true, slot), fact.time())));
      }
    }
    return oneSuffices
        ? Finding.earliest(reasons)
        : Finding.together(reasons, outcome == Outcome.SATISFIED);
  }

  private Finding next(Temporal formula, Fact fact) {
    if (!word.isPosition(word.successor(word.slotAt(fact.time())))) {
      return finding(null, state(fact));
    }
    BigInteger next =
        requireNonNull(
            word.occurrences(word.complement(new BitSet()))
                .firstFrom(fact.time().add(BigInteger.ONE)));
    if (formula.interval().contains(clock.time(next.subtract(fact.time())))) {
      return explain(fact.because(formula.operands().get(0), fact.value(), next));
    }
    return finding(
        clock.time(next),
        "the next position comes at " + clock.time(next) + ", outside " + window(formula, fact));
  }

  /** All of F, G, U, R and W look for a position at which the last operand has the sought value. */
  private Finding until(Temporal formula, Fact fact) {
    boolean sought =
        formula.modality() != Modality.ALWAYS && formula.modality() != Modality.RELEASE;
    Formula left = formula.operands().get(0);
    Formula right = formula.operands().get(formula.operands().size() - 1);
    Clock.Window window = clock.window(formula.interval());
    BigInteger witness = first(right, sought, fact.time().add(window.least()));
    BigInteger obstacle = formula.operands().size() == 2 ? first(left, !sought, fact.time()) : null;
    Interval.Bound upper = formula.interval().upper();
    Rational deadline = upper == null ? null : clock.time(fact.time()).plus(upper.value());
    if (fact.value() == sought) {
      if (witness == null || (obstacle != null && obstacle.compareTo(witness) < 0)) {
        return finding(null, quote(left) + " holds throughout " + window(formula, fact));
      }
      Finding found = at(fact.because(right, sought, witness));
      return found.deadline() == null && clock.time(witness).equals(found.moment())
          ? new Finding(outcome, found.moment(), deadline, found.words())
          : found;
    }
    if (obstacle != null && window.reaches(obstacle.subtract(fact.time()))) {
      Finding found = at(fact.because(left, !sought, obstacle));
      return found.saying(
          found.words()
              + (sought
                  ? ", while " + quote(right) + " is still awaited"
                  : ", which releases " + quote(right)));
    }
    String words =
        quote(right)
            + (sought ? " holds at no position in " : " holds throughout ")
            + window(formula, fact);
    if (sought && witness != null) {
      words += ", only later at " + clock.time(witness);
    }
    return new Finding(outcome, deadline, deadline, words);
  }

  /** States a fact and, if it is about more than one position, its own cause. */
  private Finding at(Fact fact) {
    Finding cause = explain(fact);
    String claim = state(fact);
    return cause.words().equals(claim) ? cause : cause.saying(claim + ": " + cause.words());
  }

  private @Nullable BigInteger first(Formula formula, boolean value, BigInteger from) {
    Truth truth = evaluator.everywhere(formula);
    return word.occurrences(word.positionsAmong((value ? truth : truth.not(word)).sure()))
        .firstFrom(from);
  }

  private Finding finding(@Nullable Rational moment, String words) {
    return new Finding(outcome, moment, null, words);
  }

  private String state(Fact fact) {
    return quote(fact.formula())
        + (fact.value() ? " holds at " : " fails at ")
        + clock.time(fact.time())
        + (fact.formula() instanceof Formula.Count count ? census(count, fact.time()) : "");
  }

  private String census(Formula.Count count, BigInteger time) {
    List<String> names = evaluator.counted(count, word.slotAt(time));
    String shown = String.join(", ", names.subList(0, Math.min(MAX_NAMES, names.size())));
    return " with "
        + names.size()
        + (names.isEmpty() ? "" : " (" + shown + (names.size() > MAX_NAMES ? ", ...)" : ")"));
  }

  /** An operator's interval, moved to the time at which it is evaluated. */
  private Interval window(Temporal formula, Fact fact) {
    Rational now = clock.time(fact.time());
    Interval.Bound upper = formula.interval().upper();
    return new Interval(
        shift(formula.interval().lower(), now), upper == null ? null : shift(upper, now));
  }

  private static Interval.Bound shift(Interval.Bound bound, Rational by) {
    return new Interval.Bound(bound.value().plus(by), bound.closed(), null);
  }

  private static boolean isTemporal(Formula formula) {
    if (formula instanceof Temporal) {
      return true;
    }
    for (Formula operand : formula.operands()) {
      if (isTemporal(operand)) {
        return true;
      }
    }
    return false;
  }

  static String quote(Formula formula) {
    String text = formula.toString();
    if (text.codePointCount(0, text.length()) > MAX_QUOTE) {
      text = text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE)) + "...";
    }
    return formula.operands().isEmpty() && !(formula instanceof Formula.Count)
        ? text
        : "'" + text + "'";
  }
}
