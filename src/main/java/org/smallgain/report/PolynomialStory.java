package org.smallgain.report;

import org.smallgain.proof.Facts;
import org.smallgain.proof.PolynomialStep;

/** Puts a checked {@link PolynomialStep} into words. */
final class PolynomialStory {
  private PolynomialStory() {}

  static Telling tell(PolynomialStep step, Facts before, Facts after) {
    return Telling.of(step.rule() + ": " + before.conclusion() + ", " + after.conclusion());
  }
}
