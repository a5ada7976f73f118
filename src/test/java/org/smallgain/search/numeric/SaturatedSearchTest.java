package org.smallgain.search.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.vector;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.smallgain.exact.Rational;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.testing.Fixtures;

class SaturatedSearchTest {
  /** A skew matrix with some damping, and growth rates that make a chosen point saturated. */
  @Property(tries = 200, seed = "1")
  void lemkeCopesWithZeroDiagonalsAndTies(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int n) {
    Random random = new Random(seed);
    double[][] a = new double[n][n];
    for (int i = 0; i < n; i++) {
      a[i][i] = -random.nextInt(2);
      for (int j = 0; j < i; j++) {
        a[i][j] = random.nextInt(5) - 2;
        a[j][i] = -a[i][j];
      }
    }
    double[] x = Vectors.of(n, i -> random.nextInt(3));
    LotkaVolterra model =
        Fixtures.model(
            Vectors.of(n, i -> -Vectors.dot(a[i], x) - (x[i] == 0 ? random.nextInt(2) : 0)), a);
    List<Rational> found = SaturatedSearch.lemke(model).orElseThrow();
    for (int i = 0; i < n; i++) {
      assertThat(found.get(i).min(model.growthAt(i, found).negate())).isEqualTo(Rational.ZERO);
    }
  }

  @Example
  void aSystemOfInequalitiesWithOneSolutionOrNone() {
    Rational[][] rows = matrix("1 1 0; -1 0 0; 0 -1 0").toArray();
    assertThat(Lemke.feasible(rows, vector("1 -1/3 -2/3"))).contains(vector("1/3 2/3 0"));
    assertThat(Lemke.feasible(rows, vector("1 -1/3 -0.666666666666666666666"))).isEmpty();
  }
}
