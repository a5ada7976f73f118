package org.smallgain.search.refutation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.smallgain.exact.Rational;
import org.smallgain.exact.VerifiedSolve;
import org.smallgain.proof.Step;
import org.smallgain.proof.UnstableEquilibrium;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.search.numeric.Dense;
import org.smallgain.search.numeric.Spectrum;
import org.smallgain.search.numeric.Vectors;

/** Witnesses that an equilibrium is linearly unstable. */
final class Instability {
  private static final double NOISE = 1e-9;
  private static final int MOST_ITERATIONS = 60;

  /** The checker multiplies two matrices of this size in intervals. */
  private static final int LARGEST = 1_000;

  private Instability() {}

  /** Proposes steps until one is accepted. */
  static boolean offer(State state, Predicate<Step> accepts) {
    double[][] jacobian = state.jacobian();
    if (jacobian.length > LARGEST) {
      return false;
    }
    double size = Arrays.stream(jacobian).mapToDouble(Vectors::largest).max().orElse(0);
    double abscissa = Spectrum.abscissa(jacobian);
    if (!(abscissa > -NOISE * size)) {
      return false;
    }
    if (state.location().exact() && jacobian.length <= State.EXACT_UP_TO) {
      return (abscissa > NOISE * size && accepts.test(byRouth(state, 0.95 * abscissa)))
          || accepts.test(byRouth(state, 1e-40 * size));
    }
    for (double share : new double[] {0.9, 0.53}) {
      Rational rate = Decimals.of(share * abscissa, 2);
      if (abscissa > 0
          && inertia(jacobian, rate.doubleValue())
              .map(p -> new UnstableEquilibrium(state.location(), rate, Optional.of(p)))
              .filter(accepts)
              .isPresent()) {
        return true;
      }
    }
    return false;
  }

  private static Step byRouth(State state, double rate) {
    return new UnstableEquilibrium(state.location(), Decimals.of(rate, 2), Optional.empty());
  }

  /**
   * Roberts's iteration takes {@code J − rate} to its sign S, and the identity to a Q that is
   * positive definite on the growing and on the shrinking subspace. Then P is {@code Q S}.
   */
  private static Optional<UnstableEquilibrium.Inertia> inertia(double[][] jacobian, double rate) {
    int n = jacobian.length;
    double[][] q = new double[n][n];
    double[][] s = new double[n][];
    for (int i = 0; i < n; i++) {
      s[i] = jacobian[i].clone();
      s[i][i] -= rate;
      q[i][i] = 1;
    }
    for (int step = 0; step < MOST_ITERATIONS; step++) {
      double[][] inverse = VerifiedSolve.approximateInverse(s);
      if (!Arrays.stream(inverse).allMatch(Vectors::isFinite)) {
        break;
      }
      double[][] pulled =
          Dense.multiplyToSymmetric(Dense.transpose(inverse), Dense.multiply(q, inverse));
      double scale = Math.sqrt(norm(inverse) / norm(s));
      double change = 0;
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          change = Math.max(change, Math.abs(s[i][j] - inverse[i][j]));
          s[i][j] = (scale * s[i][j] + inverse[i][j] / scale) / 2;
          q[i][j] = (scale * q[i][j] + pulled[i][j] / scale) / 2;
        }
      }
      if (change < 1e-9 * norm(s)) {
        return Optional.of(witness(Dense.multiplyToSymmetric(q, s), s));
      }
    }
    return Optional.empty();
  }

  /** Every column of {@code I + S} lies in the growing subspace; v is the longest. */
  private static UnstableEquilibrium.Inertia witness(double[][] p, double[][] sign) {
    double[][] columns = Dense.transpose(sign);
    int longest = 0;
    for (int j = 0; j < p.length; j++) {
      columns[j][j] += 1;
      longest = Vectors.largest(columns[j]) > Vectors.largest(columns[longest]) ? j : longest;
    }
    List<List<Rational>> rows =
        IntStream.range(0, p.length)
            .mapToObj(i -> Decimals.of(Arrays.copyOf(p[i], i + 1), Decimals.FULL))
            .toList();
    return new UnstableEquilibrium.Inertia(rows, Decimals.of(columns[longest], Decimals.FULL));
  }

  private static double norm(double[][] matrix) {
    return Math.sqrt(Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, row)).sum());
  }
}
