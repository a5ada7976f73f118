package org.smallgain.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Fast conversions for decimals as programs print them, of which a large matrix has millions. */
final class ShortDecimals {
  private static final int HALF_BITS = 48;
  private static final int MAX_SCALE = 200;
  private static final int NO_EXPONENT = Integer.MIN_VALUE;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private ShortDecimals() {}

  /**
   * The value of text such as {@code -0.125} or {@code 1.5e-03}; null if it has over 19 digits or
   * any other form.
   */
  static @Nullable BigDecimal parse(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = -1;
    long digits = 0; // unsigned
    int end = start;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c >= '0' && c <= '9' && digits >= 0 && digits < 1_000_000_000_000_000_000L) {
        digits = 10 * digits + (c - '0');
      } else if (c == '.' && point < 0 && end > start) {
        point = end;
      } else {
        break;
      }
    }
    int exponent = end == text.length() ? 0 : exponent(text, end);
    if (end == start || exponent == NO_EXPONENT) {
      return null;
    }
    int scale = (point < 0 ? 0 : end - 1 - point) - exponent;
    if (digits >= 0) {
      return BigDecimal.valueOf(start == 0 ? digits : -digits, scale);
    }
    BigInteger large = BigInteger.valueOf(digits & Long.MAX_VALUE).setBit(63);
    return new BigDecimal(start == 0 ? large : large.negate(), scale);
  }

  /** The rest of the text, if it is an e, perhaps a sign, and one to three digits. */
  private static int exponent(String text, int at) {
    boolean negative = text.startsWith("-", at + 1);
    int from = at + (negative || text.startsWith("+", at + 1) ? 2 : 1);
    if ("eE".indexOf(text.charAt(at)) < 0 || from >= text.length() || from + 3 < text.length()) {
      return NO_EXPONENT;
    }
    int value = 0;
    for (int k = from; k < text.length(); k++) {
      if (text.charAt(k) < '0' || text.charAt(k) > '9') {
        return NO_EXPONENT;
      }
      value = 10 * value + (text.charAt(k) - '0');
    }
    return negative ? -value : value;
  }

  /**
   * One of the two doubles next to the value, and the value itself if it is a double.
   *
   * <p>The value is carried as {@code high + low} through at most ten divisions. The remainder of
   * each is a double, which the fused product finds exactly, so only {@code low} is ever rounded.
   * It stays below 2⁻⁴⁹ of the value, so the sum is within 2⁻⁹⁵ of it before the last rounding.
   */
  static double toDouble(BigDecimal value) {
    BigInteger digits = value.unscaledValue();
    if (digits.bitLength() > 2 * HALF_BITS || value.scale() < 0 || value.scale() > MAX_SCALE) {
      // BigDecimal keeps the text that it converts through; a throwaway copy spares the memory.
      return -value.negate().doubleValue();
    }
    // Both halves are doubles, and so is the error of their sum (Dekker's fast two-sum).
    long top =
        digits.bitLength() < Long.SIZE
            ? digits.longValue() >> HALF_BITS
            : digits.shiftRight(HALF_BITS).longValue();
    double upper = 0x1p48 * (double) top;
    double lower = (double) (digits.longValue() & ((1L << HALF_BITS) - 1));
    double high = upper + lower;
    double low = lower - (high - upper);
    for (int left = value.scale(); left > 0; left -= POWERS.length - 1) {
      double power = POWERS[Math.min(left, POWERS.length - 1)];
      double quotient = high / power;
      low = (Math.fma(-quotient, power, high) + low) / power;
      high = quotient;
    }
    return high + low;
  }
}
