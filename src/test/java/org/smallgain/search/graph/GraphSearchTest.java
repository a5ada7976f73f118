package org.smallgain.search.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.smallgain.search.graph.Webs.search;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.model;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.exact.Range;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Conclusion;
import org.smallgain.proof.Facts;
import org.smallgain.simulation.Simulator;

class GraphSearchTest {
  @ParameterizedTest
  @CsvSource({
    // Twin predators, alone and with nothing to damp them.
    "UNDECIDED, true, 3 -1 -1, -1 -1 -1; 1 0 0; 1 0 0",
    "NEUTRAL, true, 2 -1 -1, 0 -1 -1; 1 0 0; 1 0 0",
    "NEUTRAL, true, 2 -1 -2, 0 -1 -1; 1 0 0; 1 0 0",
    // An undamped chain of three whose ends grow without bound.
    "UNDECIDED, false, 2 -1 -1, 0 -1 0; 1 0 -1; 0 1 0",
    // Loops of irreversible branches: the product of the effects must stay below 1.
    "PROVED, true, 1 1 1, -1 0 99; 0.1 -1 0; 0 0.1 -1",
    "UNDECIDED, false, 1 1 1, -1 0 100; 0.1 -1 0; 0 0.1 -1",
    "PROVED, true, 1 1 1, -1 0 0; 50 -1 0; 50 50 -1",
    // The one cut with two self-limited ends, in an unbalanced loop.
    "PROVED, true, 3 1 -3, -1 -1 -1; 1 -1 -1; 2 1 0",
    // A cyclic loop is bounded up to equality in (7), and an acyclic one always.
    "UNDECIDED, true, 1 -1 -1, -1 -1 1.9; 0.5 0 -1; -1 1 0",
    "PROVED, true, 1 -1 -1, -1 -1 2; 0.5 0 -1; -1 1 0",
    "UNDECIDED, false, 1 -1 -1, -1 -1 2.1; 0.5 0 -1; -1 1 0",
    "UNDECIDED, true, 1 -1 -1, -1 -1 -1; 70 0 -1; 90 80 0",
    "UNDECIDED, true, 1 1, -1 -2; -2 -1",
    "UNDECIDED, false, 1 1, -1 2; 2 -1"
  })
  void reachesWhatTheCriteriaGive(Conclusion verdict, boolean bounded, String growth, String rows) {
    Facts facts = search(model(growth, rows));
    assertThat(facts.conclusion()).isEqualTo(verdict);
    assertThat(facts.bounded()).isEqualTo(bounded);
  }

  @Test
  void theCentreOfALineOfEquilibriaHasEverySpecies() {
    Facts facts = search(model("2 -1 -1", "0 -1 -1; 1 0 0; 1 0 0"));
    assertThat(IntStream.range(0, 3)).allMatch(facts::persists);
  }

  @Test
  void aTieAtOneEndOfALineOfCentresDoesNotHideThem() {
    // The self-limited x3 ties at x1 = 1, and declines all along the rest of the line.
    LotkaVolterra model = model("-2 2 -2 -1", "0 2 -1 0; -1 0 0 -1; 2 0 -2 0; 0 1 0 0");
    Random random = new Random(3);
    for (int trial = 0; trial < 30; trial++) {
      assertThat(search(Webs.disguised(model, random)).conclusion()).isEqualTo(Conclusion.NEUTRAL);
    }
  }

  @Test
  void everyGrowthRateNeedsEverySpeciesSelfLimited() {
    Facts facts = search(everyGrowth(matrix("-1 -9; 9 -1")));
    assertThat(facts.conclusion()).isEqualTo(Conclusion.PROVED);
    assertThat(facts.equilibrium()).isEmpty();
    assertThat(search(everyGrowth(matrix("-1 -9; 9 0"))).conclusion())
        .isEqualTo(Conclusion.UNDECIDED);
  }

  @Test
  void aLoopIsProvedExactlyIfSomeCutMeetsThePapersInequality() {
    Random random = new Random(5);
    int proved = 0;
    for (int trial = 0; trial < 300; trial++) {
      int m = 3 + random.nextInt(4);
      double[][] a = new double[m][m];
      for (int i = 0; i < m; i++) {
        int sign = random.nextBoolean() ? 1 : -1;
        a[i][i] = -0.1 - random.nextDouble();
        a[i][(i + 1) % m] = sign * (0.1 + 3 * random.nextDouble());
        a[(i + 1) % m][i] = -sign * (0.1 + 3 * random.nextDouble());
      }
      boolean expected = IntStream.range(0, m).anyMatch(first -> inequalityFive(a, first));
      LotkaVolterra model = everyGrowth(model(new double[m], a).interactions());
      assertThat(search(model).conclusion() == Conclusion.PROVED).isEqualTo(expected);
      assertThat(new GraphStructure(model.interactions()).loops().get(0).cutHolds())
          .isEqualTo(expected);
      proved += expected ? 1 : 0;
    }
    assertThat(proved).isBetween(50, 250);
  }

  private static boolean inequalityFive(double[][] a, int first) {
    int m = a.length;
    int last = (first + m - 1) % m;
    double c = 1;
    for (int i = first; i != last; i = (i + 1) % m) {
      c *= Math.abs(a[i][(i + 1) % m] / a[(i + 1) % m][i]);
    }
    return a[first][first] * a[last][last] * c
        > Math.pow(c * a[last][first] + a[first][last], 2) / 4;
  }

  @Test
  void verdictsIgnoreOrderAndUnitsAndAgreeWithTheJacobian() {
    Random random = new Random(7);
    Set<Conclusion> seen = EnumSet.noneOf(Conclusion.class);
    for (int trial = 0; trial < 1000; trial++) {
      LotkaVolterra model = Webs.small(random);
      Facts facts = search(model);
      Facts again = search(Webs.disguised(model, random));
      assertThat(again.conclusion()).as("%s", model).isEqualTo(facts.conclusion());
      assertThat(again.bounded()).as("%s", model).isEqualTo(facts.bounded());
      seen.add(facts.conclusion());
      if (facts.conclusion() != Conclusion.UNDECIDED) {
        double rate = largestRateAmongSurvivors(model, facts.equilibrium().orElseThrow());
        if (facts.conclusion() == Conclusion.PROVED) {
          assertThat(rate).as("%s", model).isLessThan(-1e-7);
        } else {
          assertThat(rate).as("%s", model).isCloseTo(0, within(1e-7));
        }
      }
    }
    assertThat(seen).contains(Conclusion.PROVED, Conclusion.NEUTRAL, Conclusion.UNDECIDED);
  }

  @Test
  void provedModelsSettleInSimulation() {
    Random random = new Random(9);
    int proved = 0;
    for (int trial = 0; trial < 150; trial++) {
      LotkaVolterra model = Webs.small(random);
      Facts facts = search(model);
      if (facts.conclusion() == Conclusion.PROVED) {
        proved++;
        double[] start = random.doubles(model.size(), -2, 2).map(Math::exp).toArray();
        double[] x =
            facts.equilibrium().orElseThrow().stream().mapToDouble(Range::approximate).toArray();
        // At a tie the approach is algebraic, so the margin is wide.
        assertThat(new Simulator(model, 5_000_000).after(start, 3000).orElseThrow())
            .as("%s", model)
            .containsExactly(x, within(0.1));
      }
    }
    assertThat(proved).isGreaterThan(50);
  }

  private static double largestRateAmongSurvivors(LotkaVolterra model, List<Range> x) {
    int n = model.size();
    double[][] jacobian = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        jacobian[i][j] = x.get(i).approximate() * model.interactions().get(i, j).doubleValue();
      }
      jacobian[i][i] -= x.get(i).equals(Range.ZERO) ? 1 : 0;
    }
    return Arrays.stream(
            new EigenDecomposition(new Array2DRowRealMatrix(jacobian)).getRealEigenvalues())
        .max()
        .orElseThrow();
  }
}
