package org.smallgain;

import java.time.Duration;
import java.util.Optional;

/** How to search. Immutable. */
public final class Options {
  private static final Options DEFAULTS = new Options(Optional.empty(), Duration.ofSeconds(60));

  private final Optional<Method> method;
  private final Duration timeout;

  private Options(Optional<Method> method, Duration timeout) {
    this.method = method;
    this.timeout = timeout;
  }

  /** Every method that applies, cheapest first, for at most a minute. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /** Runs one method, with what it needs to finish. */
  public Options withMethod(Method only) {
    return new Options(Optional.of(only), timeout);
  }

  /** Stops after this positive time, and keeps what has been proved by then. */
  public Options withTimeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive");
    }
    return new Options(method, limit);
  }

  public Optional<Method> method() {
    return method;
  }

  public Duration timeout() {
    return timeout;
  }
}
