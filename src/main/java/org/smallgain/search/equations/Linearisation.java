package org.smallgain.search.equations;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Rational;
import org.smallgain.model.VectorField;
import org.smallgain.proof.StableSteadyState;
import org.smallgain.proof.SteadyState;
import org.smallgain.proof.UnstableSteadyState;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.search.numeric.Dense;
import org.smallgain.search.numeric.Vectors;

/** The Jacobian at an equilibrium, in floating point, and witnesses of its stability or not. */
public final class Linearisation {
  /** What the Jacobian proves. It proves nothing where the largest real part is zero. */
  public enum Stability {
    STABLE,
    UNSTABLE,
    UNDECIDED
  }

  private final VectorField field;
  private final SteadyState state;
  private final int n;
  private final double[][] jacobian;

  /** A size for each species, in which the Jacobian's entries are comparable. */
  private final double[] units;

  public Linearisation(VectorField field, SteadyState state) {
    this.field = field;
    this.state = state;
    n = field.size();
    jacobian = matrix((i, j) -> estimate(state.enclose(field.jacobian(i, j))));
    units = IntStream.range(0, n).mapToDouble(this::unit).toArray();
  }

  /** The middle of an enclosure, or zero if it may be zero. */
  public static double estimate(Interval value) {
    return value.contains(0) ? 0 : value.mid();
  }

  private double unit(int j) {
    if (!state.isAbsent(j)) {
      return state.point().get(j).approximate();
    }
    double pace = jacobian[j][j] == 0 ? 1 : Math.abs(jacobian[j][j]);
    return IntStream.range(0, n)
        .filter(i -> !state.isAbsent(i) && jacobian[i][j] != 0)
        .mapToDouble(i -> pace * unit(i) / Math.abs(jacobian[i][j]))
        .min()
        .orElse(1);
  }

  public double entry(int i, int j) {
    return jacobian[i][j];
  }

  private double[][] matrix(ToDoubleBiFunction<Integer, Integer> entry) {
    return IntStream.range(0, n)
        .mapToObj(i -> Vectors.of(n, j -> entry.applyAsDouble(i, j)))
        .toArray(double[][]::new);
  }

  private double[][] scaled(double[] scale, double shift) {
    return matrix((i, j) -> jacobian[i][j] * scale[j] / scale[i] - (i.equals(j) ? shift : 0));
  }

  /** Estimates, each as its real and imaginary part, by falling real part. */
  public List<List<Double>> eigenvalues() {
    return eigen(scaled(units, 0), false).stream()
        .flatMap(eigen -> IntStream.range(0, n).mapToObj(eigen::getEigenvalue))
        .map(value -> List.of(value.real + 0.0, value.imaginary + 0.0))
        .sorted(Comparator.comparing(value -> -value.get(0)))
        .toList();
  }

  private Optional<EigenDecomposition_F64<DMatrixRMaj>> eigen(double[][] m, boolean symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(n, symmetric, symmetric);
    return Arrays.stream(m).allMatch(Vectors::isFinite) && eigen.decompose(new DMatrixRMaj(m))
        ? Optional.of(eigen)
        : Optional.empty();
  }

  /** The solution of {@code MᵀQ + Q M = -I}. It is not finite if there is none. */
  private double[][] lyapunov(double[][] m) {
    double[][] operator = new double[n * n][n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        for (int k = 0; k < n; k++) {
          operator[i * n + j][k * n + j] += m[k][i];
          operator[i * n + j][i * n + k] += m[k][j];
        }
      }
    }
    double[] q = Dense.solve(operator, Vectors.of(n * n, k -> k % (n + 1) == 0 ? -1 : 0));
    return matrix((i, j) -> (q[i * n + j] + q[j * n + i]) / 2);
  }

  private List<List<Rational>> unscaled(double[][] q, double[] scale) {
    return Arrays.stream(matrix((i, j) -> q[i][j] / (scale[i] * scale[j])))
        .map(row -> Decimals.of(row, Decimals.FULL))
        .toList();
  }

  /**
   * Matrices P that prove stability: from {@code JᵀP + P J = -I} in the model's own units, and then
   * in units of the equilibrium.
   */
  public Stream<List<List<Rational>>> lyapunovMatrices() {
    return Stream.of(Vectors.of(n, i -> 1), units)
        .map(scale -> unscaled(lyapunov(scaled(scale, 0)), scale))
        .filter(state::isHurwitz);
  }

  Optional<StableSteadyState> stable() {
    return lyapunovMatrices()
        .findFirst()
        .filter(p -> state.keepsFaces())
        .map(p -> new StableSteadyState(state.point(), p));
  }

  /** The shifts are odd shares of the growth, so that no two eigenvalues then sum to zero. */
  Optional<UnstableSteadyState> unstable() {
    double growth = eigenvalues().stream().mapToDouble(value -> value.get(0)).max().orElse(0);
    return Stream.of(0.43, 0.71)
        .filter(share -> growth > 0)
        .flatMap(share -> unstable(Decimals.of(share * growth, 3)).stream())
        .filter(step -> state.grows(step.matrix(), step.shift(), step.direction()))
        .findFirst();
  }

  private Optional<UnstableSteadyState> unstable(Rational shift) {
    double[][] q = lyapunov(scaled(units, shift.doubleValue()));
    return eigen(q, true)
        .flatMap(
            eigen ->
                IntStream.range(0, n)
                    .boxed()
                    .min(Comparator.comparingDouble(k -> eigen.getEigenvalue(k).real))
                    .map(eigen::getEigenVector))
        .map(lowest -> Decimals.of(Vectors.of(n, i -> lowest.get(i) * units[i]), Decimals.FULL))
        .map(v -> new UnstableSteadyState(state.point(), unscaled(q, units), shift, v));
  }

  /** Stability within the orthant, as far as the checker's tests confirm it. */
  public Stability stability() {
    if (!state.keepsFaces()) {
      return Stability.UNDECIDED;
    }
    boolean invaded =
        IntStream.range(0, n)
            .anyMatch(i -> state.isAbsent(i) && state.sign(field.jacobian(i, i)) > 0);
    if (invaded || unstable().isPresent()) {
      return Stability.UNSTABLE;
    }
    return stable().isPresent() ? Stability.STABLE : Stability.UNDECIDED;
  }
}
