package org.smallgain.proof;

/**
 * Locates the attractor of a diagonally stable community: it is the one saturated equilibrium. See
 * {@code proofs/goh.md}.
 */
@Rule("attractor")
public record Attractor(Location equilibrium) implements CommunityStep {
  @Override
  public Facts check(Facts known) {
    Obligations.require(
        known.diagonallyStable(),
        "diagonally-stable",
        "no earlier step shows that the remaining species are diagonally stable");
    return known.proved(
        equilibrium.saturated(Obligations.growing(Obligations.remainingFamily(known)).centre()));
  }
}
