package org.smallgain.search.refutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.smallgain.testing.Fixtures.everyGrowth;
import static org.smallgain.testing.Fixtures.matrix;
import static org.smallgain.testing.Fixtures.model;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.smallgain.model.LotkaVolterra;
import org.smallgain.proof.Proof;
import org.smallgain.search.Draft;
import org.smallgain.search.numeric.Vectors;
import org.smallgain.testing.RandomModels;

class RefutationSearchTest {
  private static final int LARGE = 60;

  private static List<String> rules(LotkaVolterra model) {
    Draft draft = new Draft(model);
    new RefutationSearch().extend(draft);
    return draft.proof().links().stream().map(Proof.Link::step).map(step -> step.rule()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "alternative-states, 1 1, -1 -2; -2 -1",
    "alternative-states, 3 -1 -1, -1 -1 -1; 1 0 0; 1 0 0",
    "alternative-states, 0, 0",
    "unstable-equilibrium, -1 1 60.000000000000000001, -1 1 1; 1 -2 0; 0 -57.000000000000000001 -3",
    "blow-up, -1 -1, -1 2; 2 -1",
    "always-growing, 1 1, -0.1 0.3; 0.7 -2.1",
    "boundary-cycle, 1 5 5, -1 -0.9 -2.1; -7.5 -5 -1.5; -3 -5.5 -5",
  })
  void eachKindOfWitnessIsFoundInAnyUnits(String rule, String growth, String rows) {
    assertThat(rules(model(growth, rows))).containsExactly(rule);
    assertThat(rules(RandomModels.disguised(model(growth, rows), new Random(1))))
        .containsExactly(rule);
  }

  @ParameterizedTest
  @CsvSource({
    "0.3 0.09, -1 -0.2; -0.3 -1",
    "1 1, -1 -1; -2 -1",
    "-1 1 60, -1 1 1; 1 -2 0; 0 -57 -3",
  })
  void aTieIsNeverRoundedIntoAWitness(String growth, String rows) {
    assertThat(rules(model(growth, rows))).isEmpty();
  }

  /** A small system at the corner of a large, weakly competing one, in which all can coexist. */
  private static LotkaVolterra embedded(double[][] corner) {
    Random random = new Random(5);
    double[][] a = new double[LARGE][];
    for (int i = 0; i < LARGE; i++) {
      a[i] = Vectors.of(LARGE, j -> -1e-3 * random.nextDouble());
      a[i][i] = -1;
      if (i < corner.length) {
        System.arraycopy(corner[i], 0, a[i], 0, corner.length);
      }
    }
    double[] r = Vectors.of(LARGE, i -> Math.abs(Arrays.stream(a[i]).sum()));
    return RandomModels.disguised(model(r, a), random);
  }

  @Test
  void witnessesAreFoundAmongTooManySupportsToList() {
    assertThat(rules(embedded(new double[][] {{-1, -2}, {-2, -1}})))
        .containsExactly("alternative-states");
    assertThat(rules(embedded(new double[][] {{-1, 2}, {2, -1}}))).containsExactly("blow-up");
    assertThat(
            rules(embedded(new double[][] {{-1, -0.8, -1.5}, {-1.5, -1, -0.8}, {-0.8, -1.5, -1}})))
        .containsExactly("unstable-equilibrium");
    assertThat(rules(embedded(new double[0][]))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "1",
    "0 -1; 1 0",
    "-1 -2; -2 -1",
    "-1 1; 1 -1",
    "-1 0 -2.1; -2.1 -1 0; 0 -2.1 -1",
    // Hurwitz, with every minor of the right sign, but not D-stable.
    "-1 0 -9; -1 -20 0; 0 -20 -1",
  })
  void aMatrixThatFailsForSomeGrowthRatesIsRefuted(String rows) {
    assertThat(rules(everyGrowth(matrix(rows)))).containsExactly("failing-growth");
  }
}
