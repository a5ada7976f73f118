package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.VerifiedSolve;
import org.smallgain.model.LotkaVolterra;

/**
 * Where a saturated equilibrium is said to be. See {@code proofs/goh.md}.
 *
 * @param exact whether the values are the equilibrium itself, or only near it with the same support
 * @param dominance for a large sparse enclosure, a d for the comparison matrix of the support
 */
public record Location(boolean exact, List<Rational> values, Optional<List<Rational>> dominance) {
  public Location {
    values = List.copyOf(values);
    dominance = dominance.map(List::copyOf);
  }

  public static Location exactly(List<Rational> values) {
    return new Location(true, values, Optional.empty());
  }

  public static Location near(List<Rational> values, Optional<List<Rational>> dominance) {
    return new Location(false, values, dominance);
  }

  /** The rising positions of the species present. */
  public int[] support() {
    return IntStream.range(0, values.size()).filter(i -> !values.get(i).isZero()).toArray();
  }

  /**
   * Proves that there is a saturated equilibrium with this support, and encloses it. Values that
   * are not exact are only a starting point, and may lie far outside the enclosure.
   *
   * @throws Rejection if an obligation fails
   */
  public List<Range> saturated(LotkaVolterra model) {
    if (exact) {
      Obligations.requireSaturated(model, values);
      return values.stream().map(Range::of).toList();
    }
    Obligations.requireNonNegative(values, model.species(), "the equilibrium");
    Interval[] x = enclose(model);
    for (int i = 0; i < x.length; i++) {
      String name = model.species().get(i);
      if (values.get(i).isZero()) {
        Interval growth = model.interactions().row(i).affine(Interval.of(model.rates().get(i)), x);
        require(growth.isNegative(), "saturated", "%s may be able to invade", name);
      } else {
        require(x[i].isPositive(), "equilibrium", "%s may not be present", name);
      }
    }
    return Arrays.stream(x).map(Range::of).toList();
  }

  /** The same, where no absent species has a growth rate of zero. */
  List<Range> strictlySaturated(LotkaVolterra model) {
    List<Range> point = saturated(model);
    for (int i = 0; exact && i < values.size(); i++) {
      require(
          !values.get(i).isZero()
              || model.interactions().row(i).signOfAffine(model.rates().get(i), values) < 0,
          "strict",
          "the growth rate of %s is zero",
          model.species().get(i));
    }
    return point;
  }

  private Interval[] enclose(LotkaVolterra model) {
    int[] support = support();
    Interval[] residual = new Interval[support.length];
    for (int k = 0; k < support.length; k++) {
      int i = support[k];
      residual[k] = model.interactions().row(i).encloseAffine(model.rates().get(i), values);
    }
    Matrix face = model.interactions().principal(support);
    dominance.ifPresent(d -> Obligations.requireLength(d, support.length, "dominance"));
    Interval[] error =
        dominance
            .map(d -> VerifiedSolve.byDominance(face, residual, d))
            .orElseGet(() -> VerifiedSolve.enclose(face, residual));
    Interval[] x = new Interval[values.size()];
    Arrays.fill(x, Interval.ZERO);
    for (int k = 0; k < support.length; k++) {
      x[support[k]] = Interval.of(values.get(support[k])).subtract(error[k]);
      require(x[support[k]].isFinite(), "enclosure", "the equilibrium cannot be enclosed");
    }
    return x;
  }
}
