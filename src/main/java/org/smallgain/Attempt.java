package org.smallgain;

import java.util.Locale;

/** What one method came to. */
public final class Attempt {
  /** How a method ended. */
  public enum Outcome {
    /** It reached the verdict. */
    DECIDED,
    /** It ran to its end without a verdict. It may have proved some facts. */
    INCONCLUSIVE,
    /** It does not take a model of this kind or size. */
    DECLINED,
    /** The time limit stopped it, or kept it from starting. */
    TIMED_OUT;

    /** The word used in JSON. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Method method;
  private final Outcome outcome;
  private final String reason;

  Attempt(Method method, Outcome outcome, String reason) {
    this.method = method;
    this.outcome = outcome;
    this.reason = reason;
  }

  public Method method() {
    return method;
  }

  public Outcome outcome() {
    return outcome;
  }

  /** Why it stopped, for people to read. The wording may change. */
  public String reason() {
    return reason;
  }

  @Override
  public String toString() {
    return method + ": " + reason;
  }
}
