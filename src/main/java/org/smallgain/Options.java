package org.smallgain;

import java.time.Duration;
import java.util.Optional;

/** How to search. Immutable. */
public final class Options {
  private static final Options DEFAULTS = new Options(Optional.empty(), Duration.ofSeconds(60), 0);

  private final Optional<Method> method;
  private final Duration timeout;
  private final double uncertainty;

  private Options(Optional<Method> method, Duration timeout, double uncertainty) {
    this.uncertainty = uncertainty;
    this.method = method;
    this.timeout = timeout;
  }

  /** Every method that applies, cheapest first, for at most a minute. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Runs one method, with what it needs to finish. */
  public Options withMethod(Method only) {
    return new Options(Optional.of(only), timeout, uncertainty);
  }

  /** Stops after this positive time, and keeps what has been proved by then. */
  public Options withTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive");
    }
    return new Options(method, limit, uncertainty);
  }

  /**
   * Asks about every Lotka-Volterra model whose coefficients each lie within this share of the
   * given ones: 0.05 for 5%. It is at least 0 and below 1.
   */
  public Options withUncertainty(double share) {
    if (!(share >= 0 && share < 1)) {
      throw new IllegalArgumentException("the uncertainty must be at least 0 and below 100%");
    }
    return new Options(method, timeout, share);
  }

  public double uncertainty() {
    return uncertainty;
  }

  public Optional<Method> method() {
    return method;
  }

  public Duration timeout() {
    return timeout;
  }
}
