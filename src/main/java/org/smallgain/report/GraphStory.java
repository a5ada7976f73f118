package org.smallgain.report;

import org.smallgain.proof.Facts;
import org.smallgain.proof.GraphStep;

/** Puts a checked {@link GraphStep} into words. */
final class GraphStory {
  private GraphStory() {}

  static Telling tell(GraphStep step, Facts before, Facts after) {
    return Telling.of(step.rule() + ": " + before.conclusion() + ", " + after.conclusion());
  }
}
