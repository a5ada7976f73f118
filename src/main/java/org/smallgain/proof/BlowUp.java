package org.smallgain.proof;

import java.util.Collections;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;

/**
 * Some trajectory grows without bound, whatever the growth rates are.
 *
 * @param direction {@code v ≠ 0} with {@code (A v)_i = 1} on its support and {@code < 1} off it:
 *     that is, a strictly saturated equilibrium for growth rates of −1
 */
@Rule("blow-up")
public record BlowUp(Location direction) implements RefutationStep {
  /** The model of which a direction of blow-up is an equilibrium. */
  public static LotkaVolterra atInfinity(LotkaVolterra model) {
    return model.withGrowth(Collections.nCopies(model.size(), Rational.ONE.negate()));
  }

  @Override
  public Facts check(Facts known) {
    direction.strictlySaturated(atInfinity(Obligations.lotkaVolterra(known)));
    Obligations.require(direction.support().length > 0, "non-zero", "the direction is zero");
    return known.refuted();
  }
}
