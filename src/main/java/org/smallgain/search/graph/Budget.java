package org.smallgain.search.graph;

import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Rational;

/** Bounds the work on exact weights, whose length can grow with every branch. */
final class Budget {
  private static final long UNITS = 50_000_000;
  private static final long UNITS_PER_NUMBER = 20;

  /** A number this long still fits in a certificate. */
  private static final long MOST_BITS = 60_000;

  private long left = UNITS;

  /** Charges for a number just computed, by the cost of a gcd. False once nothing is left. */
  boolean allows(Rational number) {
    Cancellation.check();
    long bits = number.bitLength();
    long words = bits / Long.SIZE;
    left -= UNITS_PER_NUMBER + words * words;
    return left >= 0 && bits <= MOST_BITS;
  }
}
