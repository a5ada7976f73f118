package org.smallgain.search.polynomial;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Sums;
import org.smallgain.model.LotkaVolterra;

/**
 * Units in which r and each column of A have about length 1. They do not depend on the units that
 * the model came in. Shares in these units need a lower degree than shares of the equilibrium's
 * values do: on the three-species example at k = 56.5, degree 4 in place of 7.
 *
 * @param scale the unit of each species
 * @param time the unit of time
 */
record Units(List<Rational> scale, Rational time) {
  static Units of(LotkaVolterra model) {
    Rational rate = length(model.rates());
    return new Units(
        Arrays.stream(model.interactions().transpose().toArray())
            .map(column -> rate.divide(length(List.of(column))).round(2, RoundingMode.HALF_EVEN))
            .toList(),
        Rational.ONE.divide(rate).round(1, RoundingMode.HALF_EVEN));
  }

  /** The Euclidean length, or 1 if that is zero. */
  private static Rational length(List<Rational> vector) {
    Rational square = Sums.dot(vector, vector);
    return square.isZero()
        ? Rational.ONE
        : Rational.of(square.toBigDecimal(MathContext.DECIMAL32).sqrt(MathContext.DECIMAL32));
  }

  /** The matrix B of the shares' dynamics, in these units. Row and column 0 are for share 0. */
  double[][] shareMatrix(LotkaVolterra model) {
    int n = model.size();
    double[][] b = new double[n + 1][n + 1];
    for (int i = 0; i < n; i++) {
      b[i + 1][0] = model.rates().get(i).multiply(time).doubleValue();
      for (int j = 0; j < n; j++) {
        Rational effect = model.interactions().get(i, j).multiply(scale.get(j));
        b[i + 1][j + 1] = effect.multiply(time).doubleValue();
      }
    }
    return b;
  }
}
