package org.smallgain.search.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.Fraction;
import org.apache.commons.math3.fraction.FractionConversionException;
import org.smallgain.exact.LinearSystem;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Rejection;
import org.smallgain.proof.RestPoints;

/** Saturated equilibria in exact numbers. */
public final class SaturatedSearch {
  /** The most species for which exact elimination takes no more than a few seconds. */
  public static final int LARGEST_EXACT = 60;

  private static final double FRACTION_TOLERANCE = 1e-11;

  private SaturatedSearch() {}

  /**
   * A saturated equilibrium of a model with growth rates. Up to {@link #LARGEST_EXACT} species, one
   * is found if it exists and the matrix is diagonally semistable, and often otherwise. In larger
   * models it is found if it has few survivors, or its values are simple fractions.
   */
  public static Optional<List<Rational>> exact(LotkaVolterra model) {
    ScaledModel scaled = ScaledModel.of(model);
    return Complementarity.solve(scaled)
        .flatMap(x -> near(model, scaled, x))
        .or(() -> lemke(model));
  }

  /**
   * Every isolated saturated equilibrium, from the list of all rest points. If that list is too
   * long to make, the one that {@link #exact} finds.
   */
  public static List<List<Rational>> all(LotkaVolterra model) {
    try {
      return RestPoints.of(model, false).stream()
          .filter(face -> face.isolated() && !face.hasInvader())
          .flatMap(face -> restPoint(model, Vectors.where(model.size(), face::has)).stream())
          .filter(x -> isSaturated(model, x))
          .toList();
    } catch (Rejection tooMany) {
      return exact(model).stream().toList();
    }
  }

  static Optional<List<Rational>> lemke(LotkaVolterra model) {
    return model.size() <= LARGEST_EXACT
        ? Lemke.solve(model.interactions().toArray(), model.rates())
        : Optional.empty();
  }

  /** The saturated equilibrium that a floating-point one stands for. */
  static Optional<List<Rational>> near(LotkaVolterra model, ScaledModel scaled, double[] x) {
    int[] support = Vectors.support(x);
    Optional<List<Rational>> point =
        support.length <= LARGEST_EXACT ? restPoint(model, support) : simpleFractions(scaled, x);
    return point.filter(values -> isSaturated(model, values));
  }

  /** The one point at which these species are at rest and all others absent, whatever its signs. */
  public static Optional<List<Rational>> restPoint(LotkaVolterra model, int[] support) {
    LotkaVolterra face = model.restrict(support);
    return LinearSystem.solveUniquely(
            face.interactions().toArray(), face.rates().stream().map(Rational::negate).toList())
        .map(values -> spread(values, support, model.size()));
  }

  /** A vector with these values at these positions, and zeros elsewhere. */
  public static List<Rational> spread(List<Rational> values, int[] positions, int size) {
    List<Rational> whole = new ArrayList<>(Collections.nCopies(size, Rational.ZERO));
    for (int k = 0; k < positions.length; k++) {
      whole.set(positions[k], values.get(k));
    }
    return whole;
  }

  private static Optional<List<Rational>> simpleFractions(ScaledModel scaled, double[] x) {
    try {
      return Optional.of(
          Arrays.stream(Vectors.of(x.length, i -> x[i] * scaled.unit()[i]))
              .mapToObj(value -> new Fraction(value, FRACTION_TOLERANCE, 20))
              .map(fraction -> Rational.of(fraction.getNumerator(), fraction.getDenominator()))
              .toList());
    } catch (FractionConversionException e) {
      return Optional.empty();
    }
  }

  private static boolean isSaturated(LotkaVolterra model, List<Rational> x) {
    return IntStream.range(0, x.size())
        .allMatch(
            i -> {
              int growth = model.interactions().row(i).signOfAffine(model.rates().get(i), x);
              return x.get(i).isZero() ? growth <= 0 : x.get(i).signum() > 0 && growth == 0;
            });
  }
}
