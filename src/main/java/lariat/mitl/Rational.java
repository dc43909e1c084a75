package lariat.mitl;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An exact rational number: every time, duration and bound is one. Immutable. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  private static final int MAX_DIGITS = 100;
  private static final int SHOWN = 3;
  private static final BigInteger FIVE = BigInteger.valueOf(5);
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?=\\.?[0-9])([0-9]*+)\\.?+([0-9]*+)(?:[eE][+-]?([0-9]++))?");

  /** In lowest terms, with a positive denominator. */
  private final BigFraction value;

  private Rational(BigFraction value) {
    this.value =
        value.getDenominator().signum() > 0
            ? value
            : BigFraction.of(value.getNumerator().negate(), value.getDenominator().negate());
  }

  public static Rational of(long whole) {
    return of(BigInteger.valueOf(whole));
  }

  public static Rational of(BigInteger whole) {
    return new Rational(BigFraction.of(whole));
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return new Rational(BigFraction.of(numerator, denominator));
  }

  /**
   * Reads {@code 3}, {@code 2.5}, {@code .5}, {@code 1e3} or {@code 1/3}.
   *
   * @throws NumberFormatException with a message for the user, if the text is no number or has more
   *     than 100 digits
   */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return parseDecimal(text.strip(), text);
    }
    Rational denominator = parseDecimal(text.substring(slash + 1).strip(), text);
    if (denominator.signum() == 0) {
      throw new NumberFormatException(text + " divides by zero");
    }
    return parseDecimal(text.substring(0, slash).strip(), text).dividedBy(denominator);
  }

  private static Rational parseDecimal(String part, String whole) {
    Matcher match = DECIMAL.matcher(part);
    if (!match.matches()) {
      String shown = whole.length() > 40 ? whole.substring(0, 40) + "..." : whole;
      throw new NumberFormatException("'" + shown + "' is not a number such as 3, 2.5 or 1/3");
    }
    String exponent = match.group(3) == null ? "0" : match.group(3);
    if (exponent.length() > 9
        || (long) match.group(1).length() + match.group(2).length() + Integer.parseInt(exponent)
            > MAX_DIGITS) {
      throw new NumberFormatException(
          "a number may have at most " + MAX_DIGITS + " digits, its exponent included");
    }
    BigDecimal decimal = new BigDecimal(part);
    return decimal.scale() <= 0
        ? of(decimal.toBigIntegerExact())
        : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  public BigInteger numerator() {
    return value.getNumerator();
  }

  /** Always positive. */
  public BigInteger denominator() {
    return value.getDenominator();
  }

  public int signum() {
    return numerator().signum();
  }

  public Rational plus(Rational other) {
    return areWhole(other)
        ? of(numerator().add(other.numerator()))
        : new Rational(value.add(other.value));
  }

  public Rational minus(Rational other) {
    return areWhole(other)
        ? of(numerator().subtract(other.numerator()))
        : new Rational(value.subtract(other.value));
  }

  public Rational times(Rational other) {
    return areWhole(other)
        ? of(numerator().multiply(other.numerator()))
        : new Rational(value.multiply(other.value));
  }

  /** Whole numbers need no common divisor, which is most of a fraction's cost. */
  private boolean areWhole(Rational other) {
    return denominator().equals(BigInteger.ONE) && other.denominator().equals(BigInteger.ONE);
  }

  public Rational dividedBy(Rational other) {
    return new Rational(value.divide(other.value));
  }

  public BigInteger floor() {
    return numerator().subtract(numerator().mod(denominator())).divide(denominator());
  }

  public BigInteger ceiling() {
    return denominator().equals(BigInteger.ONE) ? numerator() : floor().add(BigInteger.ONE);
  }

  /** The largest number of which both this and the other are whole multiples. */
  public Rational gcd(Rational other) {
    return of(
        numerator().multiply(other.denominator()).gcd(other.numerator().multiply(denominator())),
        denominator().multiply(other.denominator()));
  }

  /** An approximation, for drawing only. */
  public double toDouble() {
    return value.doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    if (denominator().equals(other.denominator())) {
      return numerator().compareTo(other.numerator());
    }
    return numerator()
        .multiply(other.denominator())
        .compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator().equals(that.numerator())
        && denominator().equals(that.denominator());
  }

  @Override
  public int hashCode() {
    return 31 * numerator().hashCode() + denominator().hashCode();
  }

  /** As {@link #toString}, but a fraction where the decimal is too long for {@link #parse}. */
  public String toLiteral() {
    String text = toString();
    return text.indexOf('.') >= 0 && text.length() > MAX_DIGITS + 1
        ? numerator() + "/" + denominator()
        : text;
  }

  /**
   * A decimal for people, to three places or three digits, whichever is finer. One that is not
   * exact keeps its zeros, as {@code 10.000} does.
   */
  public String toRounded() {
    BigDecimal top = new BigDecimal(numerator());
    BigDecimal bottom = new BigDecimal(denominator());
    int places = Math.max(SHOWN, top.divide(bottom, new MathContext(SHOWN)).scale());
    BigDecimal rounded = top.divide(bottom, places, RoundingMode.HALF_UP);
    return rounded.multiply(bottom).compareTo(top) == 0 ? toString() : rounded.toPlainString();
  }

  /** A decimal where that is exact, else a fraction. */
  @Override
  public String toString() {
    if (denominator().equals(BigInteger.ONE)) {
      return numerator().bitLength() < Long.SIZE
          ? Long.toString(numerator().longValue())
          : numerator().toString();
    }
    BigInteger rest = denominator().shiftRight(denominator().getLowestSetBit());
    while (rest.mod(FIVE).signum() == 0) {
      rest = rest.divide(FIVE);
    }
    return rest.equals(BigInteger.ONE)
        ? new BigDecimal(numerator()).divide(new BigDecimal(denominator())).toPlainString()
        : numerator() + "/" + denominator();
  }
}
