package org.smallgain.proof;

import java.util.List;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.ModelFamily;

/**
 * The loop gain of the remaining species is below 1: {@code (M + N) d < 0}. See {@code
 * proofs/small-gain.md}.
 */
@Rule("small-gain")
public record Dominance(List<Rational> d) implements CommunityStep {
  public Dominance {
    d = List.copyOf(d);
  }

  /** The largest {@code M + N} of any member. */
  public static Matrix comparison(ModelFamily family) {
    return family
        .centre()
        .interactions()
        .map((i, j, value) -> ModelFamily.moved(i == j ? value : value.abs(), family.share()));
  }

  @Override
  public Facts check(Facts known) {
    ModelFamily model = Obligations.remainingFamily(known);
    Matrix comparison = comparison(model);
    Obligations.requirePositive(d, model.species(), "d");
    for (int i = 0; i < d.size(); i++) {
      Obligations.require(
          comparison.row(i).signOfAffine(Rational.ZERO, d) < 0,
          "gain",
          "(M + N) d is not negative for %s",
          model.species().get(i));
    }
    return known.provedByDiagonalStability();
  }
}
