package org.smallgain.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An exact rational number.
 *
 * <p>Models and witnesses are nearly all decimals, whose sums and products need no gcd, so a value
 * stays a {@link BigDecimal} until it meets a division, and is a {@link BigFraction} after that.
 */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  /** The longest text that {@link #parse} reads. */
  public static final int MAX_LENGTH = 100_000;

  /** The largest written exponent that {@link #parse} reads. */
  public static final int MAX_EXPONENT = 9_999;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?+0*[0-9]{1,4})?");
  private static final Pattern FRACTION = Pattern.compile("[+-]?+[0-9]++/0*+[1-9][0-9]*+");
  private static final BigInteger FIVE = BigInteger.valueOf(5);

  // Exactly one of these two is set.
  private final @Nullable BigDecimal decimal;
  private final @Nullable BigFraction fraction;
  private volatile double cachedDouble;

  private Rational(@Nullable BigDecimal decimal, @Nullable BigFraction fraction) {
    this.decimal = decimal;
    this.fraction = fraction;
  }

  public static Rational of(long value) {
    return of(BigDecimal.valueOf(value));
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger value) {
    return of(new BigDecimal(value));
  }

  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return of(BigFraction.of(numerator, denominator));
  }

  public static Rational of(BigDecimal value) {
    return new Rational(value, null);
  }

  private static Rational of(BigFraction value) {
    return new Rational(null, value);
  }

  /** The binary value of a finite double, to the last digit. */
  public static Rational exactly(double value) {
    Rational exact = of(new BigDecimal(value));
    exact.cachedDouble = value + 0.0; // never −0
    return exact;
  }

  /** A short decimal that rounds to this finite double: 0.1 gives 1/10. */
  public static Rational near(double value) {
    return of(BigDecimal.valueOf(value));
  }

  /**
   * Reads {@code -1.5e-3} or {@code 2/3}, and nothing else: no spaces, commas or other digits.
   *
   * @throws NumberFormatException for any other text, or past the limits
   */
  public static Rational parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new NumberFormatException("a number has more than " + MAX_LENGTH + " characters");
    }
    BigDecimal plain = ShortDecimals.parse(text);
    if (plain != null) {
      return of(plain);
    }
    if (DECIMAL.matcher(text).matches()) {
      return of(new BigDecimal(text));
    }
    if (FRACTION.matcher(text).matches()) {
      int slash = text.indexOf('/');
      return of(
          new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }
    throw new NumberFormatException(
        "not a decimal (with an exponent up to " + MAX_EXPONENT + ") or a fraction");
  }

  private BigFraction asFraction() {
    if (decimal == null) {
      return Objects.requireNonNull(fraction);
    }
    return decimal.scale() <= 0
        ? BigFraction.of(decimal.toBigIntegerExact())
        : BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /** The value is this over {@link #bottom}, not in lowest terms. */
  BigDecimal top() {
    return decimal != null ? decimal : new BigDecimal(asFraction().getNumerator());
  }

  /** Not zero, but of either sign. */
  BigInteger bottom() {
    return decimal != null ? BigInteger.ONE : asFraction().getDenominator();
  }

  /** The numerator in lowest terms; it carries the sign. */
  public BigInteger numerator() {
    BigFraction value = asFraction();
    BigInteger size = value.getNumerator().abs();
    return value.signum() < 0 ? size.negate() : size;
  }

  /** The positive denominator in lowest terms. */
  public BigInteger denominator() {
    return signum() == 0 ? BigInteger.ONE : asFraction().getDenominator().abs();
  }

  public int signum() {
    return decimal != null ? decimal.signum() : asFraction().signum();
  }

  public boolean isZero() {
    return signum() == 0;
  }

  public boolean isInteger() {
    return denominator().equals(BigInteger.ONE);
  }

  /** The bits in the numerator and the denominator together. */
  public long bitLength() {
    BigFraction value = asFraction();
    return (long) value.getNumerator().bitLength() + value.getDenominator().bitLength();
  }

  public Rational add(Rational other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return decimal != null && other.decimal != null
        ? of(decimal.add(other.decimal))
        : of(asFraction().add(other.asFraction()));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return decimal != null && other.decimal != null
        ? of(decimal.multiply(other.decimal))
        : of(asFraction().multiply(other.asFraction()));
  }

  /** Divides, and throws {@link ArithmeticException} if the divisor is zero. */
  public Rational divide(Rational other) {
    if (other.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return isZero() ? ZERO : of(asFraction().divide(other.asFraction()));
  }

  public Rational negate() {
    return decimal != null ? of(decimal.negate()) : of(asFraction().negate());
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Raises to a power; zero to the power zero is one. */
  public Rational pow(int exponent) {
    if (exponent < 0) {
      return ONE.divide(pow(Math.negateExact(exponent)));
    }
    return decimal != null ? of(decimal.pow(exponent)) : of(asFraction().pow(exponent));
  }

  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Rounds to a number of significant decimal digits. */
  public Rational round(int digits, RoundingMode mode) {
    return of(toBigDecimal(new MathContext(digits, mode)));
  }

  public BigDecimal toBigDecimal(MathContext precision) {
    return decimal != null
        ? decimal.round(precision)
        : new BigDecimal(numerator()).divide(new BigDecimal(denominator()), precision);
  }

  /** One of the two doubles next to this value; infinite past their range. */
  public double doubleValue() {
    double value = cachedDouble;
    if (value == 0 && !isZero()) {
      value = decimal != null ? ShortDecimals.toDouble(decimal) : asFraction().doubleValue();
      cachedDouble = value;
    }
    return value;
  }

  @Override
  public int compareTo(Rational other) {
    // Not BigFraction.compareTo: in Commons Numbers 1.2 it misorders two negative values.
    return decimal != null && other.decimal != null
        ? decimal.compareTo(other.decimal)
        : subtract(other).signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * numerator().hashCode() + denominator().hashCode();
  }

  /** A decimal where the value has one, and {@code p/q} otherwise; {@link #parse} reads it back. */
  @Override
  public String toString() {
    if (decimal == null && !terminates(denominator())) {
      return numerator() + "/" + denominator();
    }
    BigDecimal value = toBigDecimal(MathContext.UNLIMITED).stripTrailingZeros();
    long exponent = (long) value.precision() - value.scale() - 1;
    boolean plain = (exponent >= -6 && exponent <= 15) || Math.abs(exponent) > MAX_EXPONENT;
    return plain ? value.toPlainString() : value.toString().replace('E', 'e');
  }

  private static boolean terminates(BigInteger denominator) {
    BigInteger odd = denominator.shiftRight(denominator.getLowestSetBit());
    return FIVE.modPow(BigInteger.valueOf(odd.bitLength()), odd).signum() == 0;
  }
}
