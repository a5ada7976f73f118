package org.smallgain.model;

import java.util.Collection;
import java.util.List;
import org.smallgain.exact.Rational;

/**
 * Every Lotka-Volterra model whose growth rates and interactions each lie within a share of the
 * centre's. The share is below 1, so all members have the same signs and the same zeros.
 */
public record ModelFamily(LotkaVolterra centre, Rational share) implements Model {
  public ModelFamily {
    if (share.signum() < 0 || share.compareTo(Rational.ONE) >= 0) {
      throw new IllegalArgumentException("the uncertainty must be at least 0 and below 100%");
    }
  }

  @Override
  public String name() {
    return centre.name();
  }

  @Override
  public List<String> species() {
    return centre.species();
  }

  @Override
  public ModelFamily only(Collection<String> kept) {
    return new ModelFamily(centre.only(kept), share);
  }

  /** The sub-community at these rising positions. */
  public ModelFamily restrict(int[] kept) {
    return new ModelFamily(centre.restrict(kept), share);
  }

  /** Whether the centre is the only member. */
  public boolean isCertain() {
    return share.isZero();
  }

  /** The member whose every coefficient is the highest. */
  public LotkaVolterra highest() {
    return moved(share);
  }

  /** The member whose every coefficient is the lowest. */
  public LotkaVolterra lowest() {
    return moved(share.negate());
  }

  private LotkaVolterra moved(Rational by) {
    return isCertain()
        ? centre
        : new LotkaVolterra(
            name(),
            species(),
            centre.growth().map(r -> r.stream().map(rate -> moved(rate, by)).toList()),
            centre.interactions().map((i, j, value) -> moved(value, by)));
  }

  /** A value raised by a share of its size. */
  public static Rational moved(Rational value, Rational by) {
    return value.add(value.abs().multiply(by));
  }
}
