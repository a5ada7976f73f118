package org.smallgain.search.smallgain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.smallgain.exact.LinearSystem;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.search.numeric.Lemke;
import org.smallgain.search.numeric.MatrixGame;
import org.smallgain.search.numeric.MetzlerMatrix;
import org.smallgain.search.numeric.SaturatedSearch;
import org.smallgain.search.numeric.ScaledModel;
import org.smallgain.search.numeric.SparseMatrix;
import org.smallgain.search.numeric.Vectors;

/**
 * Why a Metzler matrix M is or is not Hurwitz.
 *
 * @param vector if it is, {@code d > 0} with {@code M d < 0}; if not, {@code p ≥ 0}, not zero, with
 *     {@code pᵀM ≥ 0}
 */
public record HurwitzWitness(boolean hurwitz, List<Rational> vector) {
  private static final int LARGEST_PROGRAM = 300;

  /** A d for the proof, by a sparse solve, or an exact one if floating point cannot tell. */
  static Optional<List<Rational>> find(
      MetzlerMatrix metzler, ScaledModel scaled, Supplier<Matrix> exact) {
    return metzler
        .hurwitzWitness()
        .map(d -> scaled.abundances(d, 9))
        .or(
            () ->
                scaled.size() <= SaturatedSearch.LARGEST_EXACT && metzler.mayBeHurwitz()
                    ? solveExactly(exact.get())
                    : Optional.empty());
  }

  private static Optional<List<Rational>> solveExactly(Matrix m) {
    return LinearSystem.solveUniquely(
            m.toArray(), Collections.nCopies(m.size(), Rational.ONE.negate()))
        .filter(d -> d.stream().allMatch(value -> value.signum() > 0));
  }

  /**
   * A witness either way, by linear programming, verified in exact numbers. It is always found for
   * up to 60 species.
   */
  public static Optional<HurwitzWitness> of(Matrix m) {
    SparseMatrix rough = SparseMatrix.of(m);
    List<Supplier<Optional<HurwitzWitness>>> ways = new ArrayList<>();
    ways.add(() -> unchecked(m));
    if (m.size() <= LARGEST_PROGRAM) {
      ways.add(() -> program(rough.map((i, j, value) -> -value), true));
      ways.add(() -> program(SparseMatrix.of(m.transpose()), false));
    }
    ways.add(
        () ->
            MetzlerMatrix.cooperative(rough)
                .hurwitzWitness()
                .map(d -> new HurwitzWitness(true, Decimals.of(d, 9))));
    if (m.size() <= SaturatedSearch.LARGEST_EXACT) {
      ways.add(() -> solveExactly(m).map(d -> new HurwitzWitness(true, d)));
      ways.add(() -> exactlyUnstable(m));
    }
    return ways.stream().flatMap(way -> way.get().stream()).filter(w -> w.holds(m)).findFirst();
  }

  /** A species that does not limit itself is a witness on its own. */
  private static Optional<HurwitzWitness> unchecked(Matrix m) {
    return IntStream.range(0, m.size())
        .filter(i -> m.get(i, i).signum() >= 0)
        .mapToObj(i -> SaturatedSearch.spread(List.of(Rational.ONE), new int[] {i}, m.size()))
        .map(p -> new HurwitzWitness(false, p))
        .findFirst();
  }

  private static Optional<HurwitzWitness> program(SparseMatrix payoff, boolean hurwitz) {
    return MatrixGame.solve(Arrays.asList(payoff.toDense()), payoff.size(), -1e-9)
        .map(MatrixGame::weights)
        .map(w -> Vectors.of(w.length, i -> w[i] / Vectors.largest(w)))
        .map(w -> new HurwitzWitness(hurwitz, Decimals.of(w, 6)));
  }

  private static Optional<HurwitzWitness> exactlyUnstable(Matrix m) {
    int n = m.size();
    Rational[][] rows = Arrays.copyOf(m.transpose().toArray(), n + 1);
    rows[n] = Collections.nCopies(n, Rational.ONE).toArray(Rational[]::new);
    return Lemke.feasible(rows, SaturatedSearch.spread(List.of(Rational.ONE), new int[] {n}, n + 1))
        .map(p -> new HurwitzWitness(false, p));
  }

  private boolean holds(Matrix m) {
    Matrix rows = hurwitz ? m : m.transpose();
    return vector.stream().anyMatch(value -> !value.isZero())
        && IntStream.range(0, m.size())
            .allMatch(
                i -> {
                  int product = rows.row(i).signOfAffine(Rational.ZERO, vector);
                  int own = vector.get(i).signum();
                  return hurwitz ? own > 0 && product < 0 : own >= 0 && product >= 0;
                });
  }
}
