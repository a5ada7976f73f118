package org.smallgain.proof;

import java.util.Objects;

/**
 * One use of a proof rule, with its witness. Anyone may propose one; it proves nothing unchecked.
 */
public sealed interface Step permits CommunityStep, GraphStep, PolynomialStep, EquationStep {
  /**
   * Verifies every obligation of the rule, and returns the facts with its conclusion added.
   *
   * @throws Rejection naming the first obligation that fails
   */
  Facts check(Facts known);

  /** The rule's name in certificates. */
  default String rule() {
    return Objects.requireNonNull(getClass().getAnnotation(Rule.class)).value();
  }
}
