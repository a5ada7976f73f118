package org.smallgain.proof;

import static org.smallgain.proof.Obligations.require;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.smallgain.exact.Cancellation;
import org.smallgain.exact.Definiteness;
import org.smallgain.exact.Integers;
import org.smallgain.exact.Interval;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Range;
import org.smallgain.exact.Rational;
import org.smallgain.exact.Routh;
import org.smallgain.exact.Sums;
import org.smallgain.model.LotkaVolterra;

/**
 * A strictly saturated equilibrium at which {@code J = A diag(x)}, on the species present, has an
 * eigenvalue with a real part of at least {@code rate}.
 *
 * @param inertia the witness; without it the equilibrium must be exact, for Routh's test
 */
@Rule("unstable-equilibrium")
public record UnstableEquilibrium(Location equilibrium, Rational rate, Optional<Inertia> inertia)
    implements RefutationStep {
  /** The most species present for Routh's test. */
  public static final int LARGEST_ROUTH = 20;

  /**
   * A symmetric P for which {@code P J + JᵀP − 2 rate P} is positive definite, and {@code vᵀP v >
   * 0}.
   *
   * @param p the rows of P, each up to the diagonal
   */
  public record Inertia(List<List<Rational>> p, List<Rational> v) {
    public Inertia {
      p = p.stream().map(List::copyOf).toList();
      v = List.copyOf(v);
    }

    private Rational at(int i, int j) {
      return p.get(Math.max(i, j)).get(Math.min(i, j));
    }
  }

  @Override
  public Facts check(Facts known) {
    LotkaVolterra model = Obligations.withGrowth(known);
    List<Range> point = equilibrium.strictlySaturated(model);
    require(rate.signum() > 0, "positive", "the rate is not positive");
    int[] support = equilibrium.support();
    Matrix a = model.interactions().principal(support);
    List<Range> x = Arrays.stream(support).mapToObj(point::get).toList();
    if (inertia.isPresent()) {
      checkInertia(a, x, inertia.get());
    } else {
      require(
          equilibrium.exact() && support.length <= LARGEST_ROUTH,
          "size",
          "Routh's test needs a small, exact equilibrium");
      Rational[][] shifted =
          Matrix.of(
                  support.length,
                  (i, j) ->
                      a.get(i, j)
                          .multiply(x.get(j).lower())
                          .subtract(i == j ? rate : Rational.ZERO))
              .toArray();
      require(
          Integers.work(shifted) <= Integers.MOST_WORK,
          "size",
          "the numbers are too long for Routh's test");
      require(!Routh.isHurwitz(shifted), "unstable", "no eigenvalue grows at that rate");
    }
    return known.refuted();
  }

  private void checkInertia(Matrix a, List<Range> x, Inertia witness) {
    int n = a.size();
    Obligations.requireLength(witness.p, n, "p");
    Obligations.requireLength(witness.v, n, "v");
    for (int i = 0; i < n; i++) {
      Obligations.requireLength(witness.p.get(i), i + 1, "a row of p");
    }
    Matrix columns = a.transpose();
    Interval[][] half = new Interval[n][n];
    Interval form = Interval.ZERO;
    for (int row = 0; row < n; row++) {
      Cancellation.check();
      int i = row;
      for (int j = 0; j < n; j++) {
        Matrix.Row column = columns.row(j);
        Interval entry = Interval.of(witness.at(i, j));
        half[i][j] =
            Sums.enclose(
                    Rational.ZERO,
                    column.count(),
                    column::value,
                    k -> witness.at(i, column.column(k)))
                .multiply(x.get(j).toInterval())
                .subtract(Interval.of(rate).multiply(entry));
        form =
            form.add(
                entry
                    .multiply(Interval.of(witness.v.get(i)))
                    .multiply(Interval.of(witness.v.get(j))));
      }
    }
    require(form.isPositive(), "direction", "v'P v is not shown to be positive");
    require(
        Definiteness.surelyPositiveDefinite(n, (i, j) -> half[i][j].add(half[j][i])),
        "unstable",
        "P J + J'P - 2 rate P is not shown positive definite");
  }
}
