package org.smallgain.proof;

import org.smallgain.model.LotkaVolterra;

/** No equilibrium is saturated: the checker lists them all, and finds an invader for each. */
@Rule("always-invaded")
public record AlwaysInvaded() implements RefutationStep {
  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.withGrowth(known);
    for (Face face : RestPoints.of(model, false)) {
      Obligations.require(
          face.hasInvader(), "invader", "%s may resist invasion", face.members(model.species()));
    }
    return known.refuted();
  }
}
