package org.smallgain.search.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.smallgain.exact.LinearSystem;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.search.numeric.SaturatedSearch;

/**
 * Where there are many saturated equilibria, pivoting ends at a corner of their set, with absent
 * species whose growth rate is zero. A point further inside proves more.
 */
final class Ties {
  private Ties() {}

  /** Takes each tied species in turn, and makes it present or declining if it can. */
  static List<Rational> broken(LotkaVolterra model, List<Rational> corner) {
    List<Rational> x = corner;
    for (int t = 0; t < model.size() && model.size() <= SaturatedSearch.LARGEST_EXACT; t++) {
      x = moved(model, x, t, Rational.ONE, Rational.ZERO);
      x = moved(model, x, t, Rational.ZERO, Rational.ONE.negate());
    }
    return x;
  }

  /** If t is tied, changes its abundance and growth in this ratio, with the survivors at rest. */
  private static List<Rational> moved(
      LotkaVolterra model, List<Rational> x, int t, Rational abundance, Rational growth) {
    if (!x.get(t).isZero() || !model.growthAt(t, x).isZero()) {
      return x;
    }
    int[] face = IntStream.range(0, x.size()).filter(i -> i == t || !x.get(i).isZero()).toArray();
    int m = face.length;
    Rational[][] rows = Arrays.copyOf(model.interactions().principal(face).toArray(), m + 1);
    rows[m] =
        Arrays.stream(face).mapToObj(i -> Rational.of(i == t ? 1 : 0)).toArray(Rational[]::new);
    List<Rational> right =
        IntStream.rangeClosed(0, m)
            .mapToObj(k -> k == m ? abundance : face[k] == t ? growth : Rational.ZERO)
            .toList();
    return LinearSystem.solve(rows, right, m)
        .map(d -> halfway(model, x, SaturatedSearch.spread(d.point(), face, x.size())))
        .orElse(x);
  }

  /** Half as far along d as the point stays saturated, or one unit if it always does. */
  private static List<Rational> halfway(LotkaVolterra model, List<Rational> x, List<Rational> d) {
    Rational step =
        IntStream.range(0, model.size())
            .boxed()
            .flatMap(i -> room(model, x, d, i).stream())
            .reduce(Rational::min)
            .map(room -> room.divide(Rational.of(2)))
            .orElse(Rational.ONE);
    return IntStream.range(0, x.size())
        .mapToObj(i -> x.get(i).add(step.multiply(d.get(i))))
        .toList();
  }

  private static Optional<Rational> room(
      LotkaVolterra model, List<Rational> x, List<Rational> d, int i) {
    if (d.get(i).signum() < 0) {
      return Optional.of(x.get(i).divide(d.get(i)).negate());
    }
    Rational rise = model.interactions().row(i).affine(Rational.ZERO, d);
    return rise.signum() > 0
        ? Optional.of(model.growthAt(i, x).divide(rise).negate())
        : Optional.empty();
  }
}
