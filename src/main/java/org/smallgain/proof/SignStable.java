package org.smallgain.proof;

import java.util.List;

/**
 * The remaining species form a predator-prey forest and all limit themselves. That rests on signs
 * alone, so it holds for every member of a family. See {@code proofs/uncertainty.md}.
 */
@Rule("sign-stable")
public record SignStable() implements CommunityStep {
  @Override
  public Facts check(Facts known) {
    new GraphSelfLimited(List.of()).check(new Facts(Obligations.remainingFamily(known).centre()));
    return known.provedByDiagonalStability();
  }
}
