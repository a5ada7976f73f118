package org.smallgain.search.polynomial;

import static org.ejml.dense.row.CommonOps_DDRM.add;
import static org.ejml.dense.row.CommonOps_DDRM.addEquals;
import static org.ejml.dense.row.CommonOps_DDRM.identity;
import static org.ejml.dense.row.CommonOps_DDRM.mult;
import static org.ejml.dense.row.CommonOps_DDRM.trace;
import static org.ejml.dense.row.CommonOps_DDRM.transpose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.smallgain.exact.Cancellation;

/**
 * Looks for positive definite matrices X_b and free numbers p with {@code Σ 𝒜_b(X_b) + B p = 0}.
 *
 * <p>It maximises the margin t for which X + t I is a solution, with X positive semidefinite and of
 * trace 1, by a primal-dual interior-point method: the direction of Helmberg, Kojima and Monteiro,
 * with Mehrotra's corrector. The trace is one more equation, and t one more free unknown; both come
 * last. A step costs about m³/6 multiplications for m equations.
 */
final class SemidefiniteSolver {
  private static final int MOST_STEPS = 45;
  private static final double SMALLEST_MARGIN = 1e-14;
  private static final double SHORTEST_STEP = 1e-3;
  private static final double TO_BOUNDARY = 0.92;

  /** A solution, none of whose matrices has an eigenvalue below the positive margin. */
  record Solution(List<DMatrixRMaj> matrices, List<Double> free, double margin) {}

  private final int last;
  private final List<Block> blocks;
  private final List<Column> free;
  private final int order;
  private final double[] v;
  private final double[] y;
  private List<DMatrixRMaj> x;
  private boolean dualFeasible;

  private SemidefiniteSolver(int equations, List<Block> blocks, List<Column> columns) {
    this.last = equations;
    this.blocks = blocks;
    order = blocks.stream().mapToInt(Block::size).sum();
    free = new ArrayList<>(columns);
    double[] ofIdentity = apply(each(b -> identity(blocks.get(b).size())));
    free.add(new Column(IntStream.range(0, last).toArray(), Arrays.copyOf(ofIdentity, last)));
    x = each(b -> shifted(new DMatrixRMaj(size(b), size(b)), 1.0 / order));
    v = new double[free.size()];
    v[columns.size()] = -1.0 / order;
    y = new double[last + 1];
    y[last] = 1;
  }

  /** Empty if there is no solution, or none that double precision can tell from a singular one. */
  static Optional<Solution> solve(int equations, List<Block> blocks, List<Column> free) {
    SemidefiniteSolver solver = new SemidefiniteSolver(equations, blocks, free);
    int steps = 0;
    while (steps < MOST_STEPS && !solver.settled() && solver.step()) {
      steps++;
    }
    double margin = solver.margin();
    List<Double> p = Arrays.stream(solver.v, 0, free.size()).boxed().toList();
    return margin > SMALLEST_MARGIN
        ? Optional.of(new Solution(solver.each(b -> shifted(solver.x.get(b), margin)), p, margin))
        : Optional.empty();
  }

  private double margin() {
    return v[v.length - 1];
  }

  /** The dual variable of the trace bounds the margin. A third of the best margin is enough. */
  private boolean settled() {
    return dualFeasible && (y[last] < SMALLEST_MARGIN || margin() > y[last] / 3);
  }

  private boolean step() {
    List<DMatrixRMaj> z = adjoint(y);
    List<DMatrixRMaj> w =
        z.stream().flatMap(m -> Cholesky.of(m).stream()).map(Cholesky::inverse).toList();
    Optional<SaddleSystem> system =
        w.size() == z.size() ? SaddleSystem.of(schurComplement(w), free) : Optional.empty();
    if (system.isEmpty()) {
      return false;
    }
    Direction guess = direction(system.get(), w, moved(x, -2, x), 1);
    double gap = inner(x, z);
    double left = inner(moved(x, guess.primal, guess.dx), moved(z, guess.dual, guess.dz)) / gap;
    double target = Math.max(left * left, 0.02) * gap / order;
    List<DMatrixRMaj> aim =
        each(
            b -> {
              DMatrixRMaj sum = add(target, w.get(b), -1, x.get(b), null);
              addEquals(sum, -1, symmetricProduct(guess.dx.get(b), guess.dz.get(b), w.get(b)));
              return sum;
            });
    Direction next = direction(system.get(), w, aim, 3);
    x = moved(x, next.primal, next.dx);
    Arrays.setAll(v, j -> v[j] + next.primal * next.dv[j]);
    Arrays.setAll(y, i -> y[i] + next.dual * next.dy[i]);
    dualFeasible |= next.dual == 1;
    return next.primal > 0 || next.dual > 0;
  }

  /** A change in every unknown, and how much of it each side may take. */
  private record Direction(
      List<DMatrixRMaj> dx,
      double[] dv,
      double primal,
      List<DMatrixRMaj> dz,
      double[] dy,
      double dual) {}

  /** Newton's direction with {@code ΔX + sym(X ΔZ W) = aim}. Later passes mend rounding errors. */
  private Direction direction(
      SaddleSystem system, List<DMatrixRMaj> w, List<DMatrixRMaj> aim, int passes) {
    List<DMatrixRMaj> dx = aim;
    double[] dv = new double[v.length];
    double[] dy = new double[y.length];
    for (int pass = 0; pass < passes; pass++) {
      double[] excess = apply(moved(x, 1, dx));
      excess[last] -= 1;
      double[] shortfall = new double[v.length];
      for (int j = 0; j < v.length; j++) {
        free.get(j).addTo(excess, v[j] + dv[j]);
        shortfall[j] = (j == v.length - 1 ? 1 : 0) - free.get(j).dot(y) - free.get(j).dot(dy);
      }
      SaddleSystem.Answer change = system.solve(excess, shortfall);
      Arrays.setAll(dv, j -> dv[j] - change.v()[j]);
      Arrays.setAll(dy, i -> dy[i] + change.y()[i]);
      List<DMatrixRMaj> dz = adjoint(change.y());
      dx = moved(dx, -1, each(b -> symmetricProduct(x.get(b), dz.get(b), w.get(b))));
    }
    List<DMatrixRMaj> dz = adjoint(dy);
    return new Direction(dx, dv, longestStep(x, dx), dz, dy, longestStep(adjoint(y), dz));
  }

  private double[][] schurComplement(List<DMatrixRMaj> w) {
    double[][] schur = new double[last + 1][last + 1];
    for (int b = 0; b < blocks.size(); b++) {
      Cancellation.check();
      blocks.get(b).addSchurComplement(x.get(b), w.get(b), schur);
    }
    double[] ofTrace = apply(each(b -> mult(x.get(b), w.get(b), null)));
    for (int i = 0; i <= last; i++) {
      schur[i][last] = ofTrace[i];
    }
    return schur;
  }

  private double[] apply(List<DMatrixRMaj> matrices) {
    double[] sums = new double[last + 1];
    for (int b = 0; b < blocks.size(); b++) {
      blocks.get(b).apply(matrices.get(b), sums);
      sums[last] += trace(matrices.get(b));
    }
    return sums;
  }

  private List<DMatrixRMaj> adjoint(double[] dual) {
    return each(b -> shifted(blocks.get(b).adjoint(dual), dual[last]));
  }

  private int size(int b) {
    return blocks.get(b).size();
  }

  private List<DMatrixRMaj> each(IntFunction<DMatrixRMaj> ofBlock) {
    return IntStream.range(0, blocks.size()).mapToObj(ofBlock).toList();
  }

  private List<DMatrixRMaj> moved(List<DMatrixRMaj> from, double length, List<DMatrixRMaj> along) {
    return each(b -> add(from.get(b), length, along.get(b), null));
  }

  private static double longestStep(List<DMatrixRMaj> from, List<DMatrixRMaj> along) {
    double length = 1;
    for (int b = 0; b < from.size(); b++) {
      while (Cholesky.of(add(from.get(b), length / TO_BOUNDARY, along.get(b), null)).isEmpty()) {
        length *= 0.9;
        if (length < SHORTEST_STEP) {
          return 0;
        }
      }
    }
    return length;
  }

  private static double inner(List<DMatrixRMaj> left, List<DMatrixRMaj> right) {
    return IntStream.range(0, left.size())
        .mapToDouble(b -> VectorVectorMult_DDRM.innerProd(left.get(b), right.get(b)))
        .sum();
  }

  private static DMatrixRMaj shifted(DMatrixRMaj matrix, double shift) {
    return add(matrix, shift, identity(matrix.numRows), null);
  }

  private static DMatrixRMaj symmetricProduct(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {
    DMatrixRMaj product = mult(mult(a, b, null), c, null);
    return add(0.5, product, 0.5, transpose(product, null), null);
  }
}
