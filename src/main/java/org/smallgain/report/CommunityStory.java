package org.smallgain.report;

import org.smallgain.proof.CommunityStep;
import org.smallgain.proof.Facts;

/** Puts a checked {@link CommunityStep} into words. */
final class CommunityStory {
  private CommunityStory() {}

  static Telling tell(CommunityStep step, Facts before, Facts after) {
    return Telling.of(step.rule() + ": " + before.conclusion() + ", " + after.conclusion());
  }
}
