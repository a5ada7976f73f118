package org.smallgain.search.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.Matrix;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.AlwaysGrowing;
import org.smallgain.search.numeric.Decimals;
import org.smallgain.search.numeric.Dense;
import org.smallgain.search.numeric.Lemke;
import org.smallgain.search.numeric.MatrixGame;
import org.smallgain.search.numeric.SaturatedSearch;
import org.smallgain.search.numeric.ScaledModel;

/** Looks for {@code p ≥ 0} with {@code pᵀA ≥ 0} and {@code pᵀr > 0}. */
final class GrowthWitness {
  private static final int ALWAYS_EXACT = 12;
  private static final int LARGEST_PROGRAM = 400;

  private GrowthWitness() {}

  /** A linear program finds the species that take part; ties among them need exact numbers. */
  static Optional<AlwaysGrowing> find(LotkaVolterra model) {
    int n = model.size();
    if (n <= ALWAYS_EXACT) {
      return exactly(model, IntStream.range(0, n).toArray());
    }
    if (n > LARGEST_PROGRAM) {
      return Optional.empty();
    }
    ScaledModel scaled = ScaledModel.of(model);
    List<double[]> rows = new ArrayList<>(Arrays.asList(Dense.transpose(scaled.a().toDense())));
    rows.add(scaled.r());
    return MatrixGame.solve(rows, n, -1e-9)
        .filter(game -> game.value() > -1e-9)
        .flatMap(
            game ->
                game.value() > 1e-9
                    ? Optional.of(new AlwaysGrowing(Decimals.of(game.weights(), Decimals.FULL)))
                    : exactly(
                        model,
                        IntStream.range(0, n)
                            .filter(i -> n <= 2 * ALWAYS_EXACT || game.weights()[i] > 1e-9)
                            .toArray()));
  }

  private static Optional<AlwaysGrowing> exactly(LotkaVolterra model, int[] members) {
    Matrix a = model.interactions();
    List<Rational[]> rows = new ArrayList<>();
    for (int j = 0; j < model.size(); j++) {
      int column = j;
      Rational[] row =
          Arrays.stream(members).mapToObj(i -> a.get(i, column)).toArray(Rational[]::new);
      if (Arrays.stream(row).anyMatch(value -> value.signum() < 0)) {
        rows.add(row);
      }
    }
    rows.add(Arrays.stream(members).mapToObj(model.rates()::get).toArray(Rational[]::new));
    if (members.length + rows.size() > SaturatedSearch.LARGEST_EXACT) {
      return Optional.empty();
    }
    List<Rational> least =
        SaturatedSearch.spread(List.of(Rational.ONE), new int[] {rows.size() - 1}, rows.size());
    return Lemke.feasible(rows.toArray(Rational[][]::new), least)
        .map(p -> new AlwaysGrowing(SaturatedSearch.spread(p, members, model.size())));
  }
}
