package lariat.smt;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import java.util.Arrays;

/**
 * Clauses over Boolean variables and linear arithmetic, on their way to Z3. For one thread. Lariat
 * implements this interface; encodings only call it.
 *
 * <p>A <em>literal</em> is an {@code int}, and {@code -literal} is its negation. Constants fold
 * away, so an encoding may pass {@link #TRUE} and {@link #FALSE} freely. The parts of a name are
 * joined only for export. Any method may throw an unchecked exception when the search is stopped;
 * let it pass.
 */
public interface Constraints {
  int TRUE = 1;
  int FALSE = -TRUE;

  /** Labels the constraints that follow, in an export. */
  void section(String title);

  /** A new Boolean variable. */
  int bool(Object... name);

  /** A new rational variable. One comparison cannot mix rational and whole variables. */
  Sum real(Object... name);

  /** A new whole variable. */
  Sum integer(Object... name);

  /** Requires that one of the literals holds. */
  void clause(int... literals);

  /** Requires that one of the options holds if the condition does. */
  default void implies(int condition, int... options) {
    int[] literals = Arrays.copyOf(options, options.length + 1);
    literals[options.length] = -condition;
    clause(literals);
  }

  /** A literal that holds exactly if one of these does. */
  default int or(int... literals) {
    int[] open = new int[literals.length];
    int count = 0;
    for (int literal : literals) {
      if (literal == TRUE) {
        return TRUE;
      }
      if (literal != FALSE && (count == 0 || open[count - 1] != literal)) {
        open[count++] = literal;
      }
    }
    if (count <= 1) {
      return count == 0 ? FALSE : open[0];
    }
    open = Arrays.copyOf(open, count);
    int gate = bool("or");
    implies(gate, open);
    for (int literal : open) {
      clause(gate, -literal);
    }
    return gate;
  }

  /** A literal that holds exactly if all of these do. */
  default int and(int... literals) {
    int[] negated = new int[literals.length];
    Arrays.setAll(negated, i -> -literals[i]);
    return -or(negated);
  }

  /**
   * A literal that holds exactly if at least so many of these do. It takes fewer gates than twice
   * that number for each literal.
   */
  default int atLeast(int number, int... literals) {
    if (number <= 0 || number > literals.length) {
      return number <= 0 ? TRUE : FALSE;
    }
    // A counter in unary. Counts from which the rest cannot reach the number are left out.
    int[] reached = new int[number + 1];
    Arrays.fill(reached, 1, number + 1, FALSE);
    reached[0] = TRUE;
    for (int i = 0; i < literals.length; i++) {
      int least = Math.max(1, number - (literals.length - 1 - i));
      for (int count = Math.min(number, i + 1); count >= least; count--) {
        reached[count] = or(reached[count], and(reached[count - 1], literals[i]));
      }
    }
    return reached[number];
  }

  /** Requires that no two of the literals hold, in a linear number of clauses. */
  default void atMostOne(int... literals) {
    int earlier = FALSE;
    for (int from = 0; from < literals.length; from += 4) {
      int to = Math.min(from + 4, literals.length);
      int sofar = to == literals.length ? TRUE : bool("some");
      implies(earlier, sofar);
      for (int i = from; i < to; i++) {
        clause(-literals[i], -earlier);
        implies(literals[i], sofar);
        for (int j = from; j < i; j++) {
          clause(-literals[i], -literals[j]);
        }
      }
      earlier = sofar;
    }
  }

  /** The literal {@code left <= right}. Its negation is {@code left > right}. */
  int atMost(Sum left, Sum right);

  /** Requires that two sums are equal if the condition holds. */
  default void equalIf(int condition, Sum left, Sum right) {
    if (condition != FALSE) {
      implies(condition, atMost(left, right));
      implies(condition, atMost(right, left));
    }
  }

  /** Z3's own API, for theories that this class lacks. Do not close it. */
  Context z3();

  /** The literal for a formula made with {@link #z3()}. */
  int literal(BoolExpr formula);

  /** A literal as a formula for {@link #z3()}. */
  BoolExpr formula(int literal);

  /** Lets a stopped search end during a long computation that adds no constraints. */
  void poll();
}
