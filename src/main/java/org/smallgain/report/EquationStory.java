package org.smallgain.report;

import org.smallgain.proof.EquationStep;
import org.smallgain.proof.Facts;

/** Puts a checked {@link EquationStep} into words. */
final class EquationStory {
  private EquationStory() {}

  static Telling tell(EquationStep step, Facts before, Facts after) {
    return Telling.of(step.rule() + ": " + before.conclusion() + ", " + after.conclusion());
  }
}
