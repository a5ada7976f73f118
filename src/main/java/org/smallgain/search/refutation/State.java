package org.smallgain.search.refutation;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.LinearSystem;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Location;
import org.smallgain.search.numeric.Complementarity;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.search.numeric.Lemke;
import org.smallgain.search.numeric.SaturatedSearch;
import org.smallgain.search.numeric.ScaledModel;
import org.smallgain.search.numeric.SparseMatrix;
import org.smallgain.search.numeric.Spectrum;
import org.smallgain.search.numeric.Vectors;

/** An equilibrium that seems to be strictly saturated. */
record State(LotkaVolterra model, Location location) {
  /** The most species present for exact values and Routh's test. */
  static final int EXACT_UP_TO = 12;

  private static final int MOST_HALVINGS = 200;

  /** The one equilibrium with this support, if it seems to be strictly saturated. */
  static Optional<State> at(LotkaVolterra model, int[] support) {
    if (support.length <= EXACT_UP_TO) {
      return SaturatedSearch.restPoint(model, support)
          .filter(x -> isStrict(model, support, x))
          .map(x -> new State(model, Location.exactly(x)));
    }
    ScaledModel scaled = ScaledModel.of(model);
    double[] x = Complementarity.restPoint(scaled, support);
    return Arrays.equals(Vectors.support(x), support)
        ? Optional.of(
            new State(model, Location.near(scaled.abundances(x, Decimals.FULL), Optional.empty())))
        : Optional.empty();
  }

  /** Two strictly saturated points of a singular face's continuum, or none. */
  static List<State> among(LotkaVolterra model, int[] support) {
    return strictPoint(model, support).map(x -> withNeighbour(model, support, x)).orElse(List.of());
  }

  /** A strictly saturated point of a singular face, and another one near it. */
  static List<State> withNeighbour(LotkaVolterra model, int[] support, List<Rational> x) {
    List<State> states = new ArrayList<>(List.of(new State(model, Location.exactly(x))));
    LotkaVolterra face = model.restrict(support);
    List<List<Rational>> flat =
        LinearSystem.solve(
                face.interactions().toArray(),
                face.rates().stream().map(Rational::negate).toList(),
                support.length)
            .map(LinearSystem.Solutions::directions)
            .orElse(List.of());
    for (int halvings = 0; halvings < MOST_HALVINGS && !flat.isEmpty(); halvings++) {
      List<Rational> v = SaturatedSearch.spread(flat.get(0), support, model.size());
      Rational length = reach(x, v).multiply(Rational.of(1, 2).pow(halvings + 1));
      List<Rational> other =
          IntStream.range(0, x.size())
              .mapToObj(i -> x.get(i).add(v.get(i).multiply(length)))
              .toList();
      if (isStrict(model, support, other)) {
        states.add(new State(model, Location.exactly(other)));
        break;
      }
    }
    return states;
  }

  /** Roughly how far x can move along v before some species changes by its whole size. */
  private static Rational reach(List<Rational> x, List<Rational> v) {
    return IntStream.range(0, x.size())
        .filter(i -> !v.get(i).isZero())
        .mapToObj(i -> x.get(i).divide(v.get(i).abs()))
        .reduce(Rational::min)
        .orElseThrow()
        .round(1, RoundingMode.DOWN);
  }

  /** Strict inequalities become {@code ≥ 1} once the point is written as {@code z / z_0}. */
  private static Optional<List<Rational>> strictPoint(LotkaVolterra model, int[] support) {
    int size = support.length;
    if (model.size() > SaturatedSearch.LARGEST_EXACT) {
      return Optional.empty();
    }
    List<Rational[]> rows = new ArrayList<>();
    List<Rational> least = new ArrayList<>();
    for (int species = 0; species < model.size(); species++) {
      int i = species;
      Rational[] row = new Rational[size + 1];
      Arrays.setAll(
          row, k -> k < size ? model.interactions().get(i, support[k]) : model.rates().get(i));
      boolean present = Arrays.binarySearch(support, i) >= 0;
      rows.add(Arrays.stream(row).map(Rational::negate).toArray(Rational[]::new));
      least.add(present ? Rational.ZERO : Rational.ONE);
      if (present) {
        rows.add(row);
        least.add(Rational.ZERO);
      }
    }
    for (int k = 0; k <= size; k++) {
      rows.add(
          SaturatedSearch.spread(List.of(Rational.ONE), new int[] {k}, size + 1)
              .toArray(Rational[]::new));
      least.add(Rational.ONE);
    }
    return Lemke.feasible(rows.toArray(Rational[][]::new), least)
        .map(z -> z.subList(0, size).stream().map(value -> value.divide(z.get(size))).toList())
        .map(x -> SaturatedSearch.spread(x, support, model.size()));
  }

  private static boolean isStrict(LotkaVolterra model, int[] support, List<Rational> x) {
    return IntStream.range(0, model.size())
        .allMatch(
            i ->
                Arrays.binarySearch(support, i) >= 0
                    ? x.get(i).signum() > 0
                    : model.interactions().row(i).signOfAffine(model.rates().get(i), x) < 0);
  }

  /** {@code A diag(x)} on the species present: the Jacobian in the logarithms of the abundances. */
  double[][] jacobian() {
    int[] support = location.support();
    return SparseMatrix.of(model.interactions().principal(support))
        .map((i, j, value) -> value * location.values().get(support[j]).doubleValue())
        .toDense();
  }

  /** The largest real part of an eigenvalue of that matrix, in floating point. */
  double abscissa() {
    return Spectrum.abscissa(jacobian());
  }
}
