package org.smallgain.benchmark;

import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.smallgain.search.numeric.Vectors;

/** Seeded dense matrices whose verdict is known from their construction. */
final class Matrices {
  private static final double MARGIN = 0.01;

  private Matrices() {}

  /** {@code D1 (K − S − 0.01 diag S) D2}, which has the weights {@code D2/D1}. */
  static double[][] hard(int n, Random random) {
    SimpleMatrix g = factor(n, random);
    return shifted(skew(n, random), g, -MARGIN, random);
  }

  /**
   * The same with {@code + 0.01 diag S}, and K changed so that {@code diag(K P) = 0}, where P
   * projects on the kernel of S. P is then a witness that there are no weights, and any negative
   * multiple of {@code diag S} would leave some.
   */
  static double[][] outside(int n, Random random) {
    SimpleMatrix g = factor(n, random);
    SimpleMatrix k = skew(n, random);
    SimpleMatrix p =
        SimpleMatrix.identity(n).minus(g.mult(g.transpose().mult(g).solve(g.transpose())));
    // diag((L P − P L) P) is a Laplacian times diag L; adding ones makes it regular.
    SimpleMatrix laplacian = p.diag().diag().minus(p.elementMult(p)).plus(1);
    SimpleMatrix lp = laplacian.solve(k.mult(p).diag()).diag().mult(p);
    return shifted(k.minus(lp).plus(lp.transpose()), g, MARGIN, random);
  }

  /** Any signs, with each row's diagonal entry outweighing the rest. */
  static double[][] dominant(int n, Random random) {
    return entries(n, n, (i, j) -> i == j ? -1 : random.nextDouble(-1, 1) / n);
  }

  /** Random interactions, a fifth stronger than May's limit of stability. */
  static double[][] strong(int n, Random random) {
    return entries(n, n, (i, j) -> i == j ? -1 : 1.2 * random.nextGaussian() / Math.sqrt(n));
  }

  /** Competitors so alike that most subsets coexist, and too strong for the bracket to close. */
  static double[][] competitive(int n, Random random) {
    return entries(n, n, (i, j) -> i == j ? -1 : -random.nextDouble(0.2, 0.4));
  }

  /** Growth rates of which about five in six are positive. */
  static double[] growth(int n, Random random) {
    return Vectors.of(n, i -> random.nextGaussian() + 1);
  }

  private static SimpleMatrix factor(int n, Random random) {
    double[] scale = logNormal(n, random);
    return new SimpleMatrix(
        entries(n, n / 2, (i, j) -> scale[i] * random.nextGaussian() / Math.sqrt(n)));
  }

  private static SimpleMatrix skew(int n, Random random) {
    SimpleMatrix lower =
        new SimpleMatrix(entries(n, n, (i, j) -> j < i ? random.nextGaussian() / Math.sqrt(n) : 0));
    return lower.minus(lower.transpose());
  }

  private static double[][] shifted(SimpleMatrix k, SimpleMatrix g, double shift, Random random) {
    int n = k.getNumRows();
    SimpleMatrix s = g.mult(g.transpose());
    double[] left = logNormal(n, random);
    double[] right = logNormal(n, random);
    return entries(
        n,
        n,
        (i, j) -> left[i] * (k.get(i, j) - s.get(i, j) * (i == j ? 1 - shift : 1)) * right[j]);
  }

  private static double[] logNormal(int n, Random random) {
    return Vectors.of(n, i -> Math.exp(random.nextGaussian()));
  }

  private interface Entry {
    double at(int row, int column);
  }

  private static double[][] entries(int rows, int columns, Entry entry) {
    double[][] values = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        values[i][j] = entry.at(i, j);
      }
    }
    return values;
  }
}
