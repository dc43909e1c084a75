package lariat.smt;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A linear term: whole multiples of variables from {@link Constraints}, plus a whole number.
 * Immutable.
 */
public final class Sum {
  public static final Sum ZERO = of(0);

  private final int[] variables;
  private final BigInteger[] factors;
  private final BigInteger constant;

  private Sum(int[] variables, BigInteger[] factors, BigInteger constant) {
    this.variables = variables;
    this.factors = factors;
    this.constant = constant;
  }

  /** The sum with no variables. */
  public static Sum of(long constant) {
    return of(BigInteger.valueOf(constant));
  }

  /** The sum with no variables. */
  public static Sum of(BigInteger constant) {
    return new Sum(new int[0], new BigInteger[0], constant);
  }

  /** The variable with a number that {@link Constraints} gave out. */
  public static Sum ofVariable(int number) {
    return new Sum(new int[] {number}, new BigInteger[] {BigInteger.ONE}, BigInteger.ZERO);
  }

  /** How many variables occur, each once and with a factor other than zero. */
  public int size() {
    return variables.length;
  }

  /** The number of the variable at an index below {@link #size()}. */
  public int variable(int index) {
    return variables[index];
  }

  /** The factor of the variable at an index below {@link #size()}. */
  public BigInteger factor(int index) {
    return factors[index];
  }

  /** The part that has no variable. */
  public BigInteger constant() {
    return constant;
  }

  public Sum plus(long number) {
    return plus(BigInteger.valueOf(number));
  }

  public Sum plus(BigInteger number) {
    return new Sum(variables, factors, constant.add(number));
  }

  public Sum plus(Sum other) {
    int[] merged = new int[size() + other.size()];
    BigInteger[] sums = new BigInteger[merged.length];
    int count = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < size() || theirs < other.size()) {
      int variable = Math.min(variableAt(mine), other.variableAt(theirs));
      BigInteger factor = variableAt(mine) == variable ? factors[mine++] : BigInteger.ZERO;
      factor = other.variableAt(theirs) == variable ? factor.add(other.factors[theirs++]) : factor;
      if (factor.signum() != 0) {
        merged[count] = variable;
        sums[count++] = factor;
      }
    }
    return new Sum(
        Arrays.copyOf(merged, count), Arrays.copyOf(sums, count), constant.add(other.constant));
  }

  public Sum minus(Sum other) {
    return plus(other.times(-1));
  }

  public Sum times(long number) {
    return times(BigInteger.valueOf(number));
  }

  public Sum times(BigInteger number) {
    if (number.signum() == 0) {
      return ZERO;
    }
    BigInteger[] products = new BigInteger[size()];
    for (int i = 0; i < products.length; i++) {
      products[i] = factors[i].multiply(number);
    }
    return new Sum(variables, products, constant.multiply(number));
  }

  /** Variables stand in rising order, so the end sorts last. */
  private int variableAt(int index) {
    return index < size() ? variables[index] : Integer.MAX_VALUE;
  }
}
