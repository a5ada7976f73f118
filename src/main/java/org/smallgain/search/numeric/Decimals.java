package org.smallgain.search.numeric;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.smallgain.exact.Rational;

/** Turns the doubles of a search into the short exact numbers of a witness. */
public final class Decimals {
  /** The most digits that are worth keeping. */
  public static final int FULL = 15;

  private Decimals() {}

  /**
   * A value to about so many significant digits, at most {@link #FULL}. What is not finite becomes
   * zero, which leaves it to the checker to turn the witness down.
   */
  public static Rational of(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return Rational.ZERO;
    }
    int scale = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    double shifted =
        scale <= 300 ? value * Math.pow(10, scale) : value * 1e300 * Math.pow(10, scale - 300);
    return Rational.of(BigDecimal.valueOf(Math.round(shifted), scale));
  }

  public static List<Rational> of(double[] values, int digits) {
    List<Rational> exact = new ArrayList<>(values.length);
    for (double value : values) {
      exact.add(of(value, digits));
    }
    return exact;
  }
}
