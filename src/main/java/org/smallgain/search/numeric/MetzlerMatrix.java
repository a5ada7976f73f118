package org.smallgain.search.numeric;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.smallgain.exact.Cancellation;

/**
 * A matrix M with no negative entry off its diagonal, in floating point. Its problems are solved
 * one strongly connected component at a time, sources first, so a food web costs linear time.
 */
public final class MetzlerMatrix {
  /** The share of the diagonal by which a witness clears zero, so that it survives rounding. */
  private static final double MARGIN = 1e-7;

  private static final int RELAX_FROM = 64;
  private static final int LARGEST_DENSE = 1_500;

  private final SparseMatrix matrix;
  private final List<int[]> components;

  private MetzlerMatrix(SparseMatrix matrix, List<int[]> components) {
    this.matrix = matrix;
    this.components = components;
  }

  private static MetzlerMatrix of(SparseMatrix matrix) {
    return new MetzlerMatrix(matrix, Components.of(matrix));
  }

  /** The M of {@code A = M − N}: the diagonal and the positive entries. */
  public static MetzlerMatrix cooperative(SparseMatrix a) {
    return of(a.map((i, j, value) -> i == j ? value : Math.max(0, value)));
  }

  /** {@code M + N}: the diagonal, and the size of every other entry; all raised by a share. */
  public static MetzlerMatrix comparison(SparseMatrix a, double share) {
    return of(a.map((i, j, value) -> (i == j ? value : Math.abs(value)) + share * Math.abs(value)));
  }

  /** Some {@code d > 0} with {@code M d < 0} that stays so when rounded to nine digits. */
  public Optional<double[]> hurwitzWitness() {
    return witness(1 - MARGIN);
  }

  /** Whether the matrix is Hurwitz, or so nearly that floating point cannot tell. */
  public boolean mayBeHurwitz() {
    return witness(1 + MARGIN).isPresent();
  }

  private Optional<double[]> witness(double diagonalFactor) {
    SparseMatrix changed = matrix.map((i, j, value) -> i == j ? value * diagonalFactor : value);
    return new MetzlerMatrix(changed, components)
        .quasiCharacteristic(Vectors.of(matrix.size(), i -> 1));
  }

  /**
   * The one {@code x ≥ 0} with {@code M x + b ≤ 0} and {@code xᵀ(M x + b) = 0}. Empty if M proves
   * not to be Hurwitz.
   */
  public Optional<double[]> quasiCharacteristic(double[] b) {
    Cancellation.check();
    double[] x = new double[b.length];
    for (int[] members : components) {
      if (members.length == 1) {
        int i = members[0];
        double self = matrix.get(i, i);
        x[i] = self < 0 ? Math.max(0, b[i] + matrix.times(i, x)) / -self : Double.NaN;
        continue;
      }
      double[] input = Vectors.of(members.length, k -> b[members[k]] + matrix.times(members[k], x));
      Optional<double[]> part = solveComponent(matrix.principal(members), input);
      if (part.isEmpty()) {
        return Optional.empty();
      }
      for (int k = 0; k < members.length; k++) {
        x[members[k]] = part.get()[k];
      }
    }
    return Vectors.isFinite(x) ? Optional.of(x) : Optional.empty();
  }

  private static Optional<double[]> solveComponent(SparseMatrix m, double[] b) {
    if (b.length < RELAX_FROM) {
      return growSupport(m, b);
    }
    return Complementarity.relax(m, b)
        .or(() -> b.length > LARGEST_DENSE || runsAway(m) ? Optional.empty() : growSupport(m, b));
  }

  /** Whether a few power steps find {@code v ≥ 0} with {@code M v ≥ 0}, which rules out Hurwitz. */
  private static boolean runsAway(SparseMatrix m) {
    double[] diagonal = m.diagonal();
    double[] v = Vectors.of(m.size(), i -> 1);
    for (int step = 0; step < 20; step++) {
      double[] last = v;
      if (Vectors.where(last.length, i -> diagonal[i] < 0 && m.times(i, last) < 0).length == 0) {
        return true;
      }
      v = Vectors.of(last.length, i -> last[i] - m.times(i, last) / diagonal[i] / 2);
    }
    return false;
  }

  /** Lets in every species that can grow, solves for those, and repeats. None ever leaves. */
  private static Optional<double[]> growSupport(SparseMatrix m, double[] b) {
    double[] x = new double[b.length];
    int size = 0;
    while (true) {
      Cancellation.check();
      double[] last = x;
      int[] support = Vectors.where(b.length, i -> last[i] > 0 || b[i] + m.times(i, last) > 0);
      if (support.length <= size) {
        return Optional.of(x);
      }
      size = support.length;
      double[] solution =
          solve(m.principal(support).toDense(), Vectors.of(size, k -> -b[support[k]]));
      double noise = 1e-14 * Vectors.largest(solution);
      if (Vectors.where(size, k -> !(solution[k] >= -noise)).length > 0) {
        return Optional.empty();
      }
      x = Vectors.spread(Vectors.of(size, k -> Math.max(0, solution[k])), support, b.length);
    }
  }

  /** A time limit cannot stop EJML, so it gets only the small systems. */
  private static double[] solve(double[][] a, double[] b) {
    if (b.length >= RELAX_FROM) {
      return Dense.solve(a, b);
    }
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(b.length);
    DMatrixRMaj solution = new DMatrixRMaj(b.length, 1);
    solver.setA(new DMatrixRMaj(a));
    solver.solve(new DMatrixRMaj(b), solution);
    return solution.data;
  }
}
